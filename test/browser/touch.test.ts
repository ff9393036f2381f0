import { expect, test } from "vitest";
import { expectValue, PHONE, swipe } from "./support/browser.ts";
import { GROUP, openRoom, region, slider, startSite } from "./support/remote.ts";

/** The Office, at 25, on a short phone. `touch` puts a real finger on its slider, `along` of the way, and moves it. */
async function startPhone() {
  const site = await startSite();
  const page = await site.open("/", { ...PHONE, viewport: { width: 390, height: 480 } });
  const patio = slider(await openRoom(page, "Patio"), "Patio");
  const volume = slider(await openRoom(page, "Office"), "Office");
  await volume.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = async () => (await volume.boundingBox()) ?? expect.unreachable();
  const touch = (along: number, across: number, down: number) => swipe(volume, { along, across, down });
  const levelsSent = () => site.simulator.traffic.all("player/set_volume").map(({ args }) => Number(args.level));
  return { ...site, patio, volume, box, touch, levelsSent };
}

test.each([
  ["scrolls the page from", -0.03, -120],
  ["taps", 0, 0],
])("a finger that %s the far end of a slider changes nothing", async (_, across, down) => {
  const { patio, volume, box, touch, levelsSent, expectRoom } = await startPhone();
  const top = (await box()).y;
  await touch(0.95, across, down);
  if (down) await expect.poll(async () => (await box()).y).toBeLessThan(top - 50);
  // A change by the finger would have been sent before this one.
  await patio.fill("7");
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

test("a swipe across the whole slider raises the level by 20 and no more", async () => {
  const { touch, patio, levelsSent, expectRoom } = await startPhone();
  await touch(0.05, 0.95, 0);
  await expectRoom("Office", ({ volume }) => volume).toBe(45);
  await patio.fill("7");
  await expectRoom("Patio", ({ volume }) => volume).toBe(7);
  expect(Math.max(...levelsSent())).toBe(45);
});

test("so does a click at its far end, and the End key", async () => {
  const { open, expectRoom } = await startSite();
  const volume = slider(await open(), "Office");
  const { width, height } = (await volume.boundingBox()) ?? expect.unreachable();

  // Firefox sets the value once more as the button comes up.
  await volume.evaluate((input) =>
    input.addEventListener("mouseup", () => {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set?.call(input, "99");
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }),
  );

  await volume.click({ position: { x: width - 2, y: height / 2 } });
  await expectValue(volume).toBe("45");
  await expectRoom("Office", (room) => room.volume).toBe(45);
  await volume.press("End");
  await expectRoom("Office", (room) => room.volume).toBe(65);
});

test("a group's slider stops where its loudest room has risen by 20", async () => {
  const { open, simulator, expectRoom } = await startSite();
  simulator.turnKnob("Kitchen", 36);
  simulator.turnKnob("Dining Room", 4);
  const volume = slider(region(await open(), GROUP), GROUP);
  await expectValue(volume).toBe("20");

  await volume.press("End");
  await expectRoom("Kitchen", (room) => room.volume).toBe(56);
});
