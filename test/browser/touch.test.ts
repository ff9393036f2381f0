import { expect, test } from "vitest";
import { expectValue, PHONE } from "./support/browser.ts";
import { slider, startSite } from "./support/remote.ts";

/** The Office, at 25, on a short phone. `touch` puts a real finger on its slider, `along` of the way, and moves it. */
async function startPhone() {
  const site = await startSite();
  const page = await site.open("/", { ...PHONE, viewport: { width: 390, height: 600 } });
  const volume = slider(page, "Office");
  await volume.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const devtools = await page.context().newCDPSession(page);
  const box = async () => (await volume.boundingBox()) ?? expect.unreachable();

  async function touch(along: number, across: number, down: number) {
    const { x, y, width, height } = await box();
    const at = (share: number) => [{ x: x + width * (along + across * share), y: y + height / 2 + down * share }];
    await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (let step = 1; step <= 10 && (across || down); step++)
      await devtools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / 10) });
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  const levelsSent = () => site.simulator.traffic.all("player/set_volume").map(({ args }) => Number(args.level));
  return { ...site, page, volume, box, touch, levelsSent };
}

test.each([
  ["scrolls the page from", -0.03, -120],
  ["taps", 0, 0],
])("a finger that %s the far end of a slider changes nothing", async (_, across, down) => {
  const { page, volume, box, touch, levelsSent, expectRoom } = await startPhone();
  const top = (await box()).y;
  await touch(0.95, across, down);
  if (down) await expect.poll(async () => (await box()).y).toBeLessThan(top - 50);
  // A change by the finger would have been sent before this one.
  await slider(page, "Patio").fill("7");
  await expectRoom("Patio", ({ volume }) => volume).toBe(7);
  expect(levelsSent()).toEqual([7]);
  await expectValue(volume).toBe("25");
});

test("a sideways drag moves the level from where it is, wherever the finger lands", async () => {
  const { touch, levelsSent, expectRoom } = await startPhone();
  await touch(0.9, -0.2, 4);
  await expectRoom("Office", ({ volume }) => volume).toBe(5);
  expect(Math.max(...levelsSent())).toBeLessThan(25);
});
