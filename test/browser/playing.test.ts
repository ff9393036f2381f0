import { expect, test } from "vitest";
import { DEVICES, expectCount, expectText, expectValue, PHONE, swipe } from "./support/browser.ts";
import { button, controlRoom, follow, notices, region, slider, startSite } from "./support/remote.ts";

const positionOf = (page) => page.getByRole("slider", { name: "Position" });

test("a mouse seeks once, when it lets go", async () => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open("/#/playing");
  const { x, y, width, height } = (await positionOf(page).boundingBox()) ?? expect.unreachable();

  await page.mouse.move(x + width * 0.2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.6, y + height / 2, { steps: 10 });
  const seconds = Number(await positionOf(page).inputValue());
  expect(simulator.player("Kitchen").positionMs).toBeLessThan(30_000);
  await page.mouse.up();

  expect(seconds).toBeGreaterThan(90);
  await expectRoom("Kitchen", ({ positionMs }) => Math.abs(positionMs / 1000 - seconds)).toBeLessThan(5);
  await expect.poll(async () => Number(await positionOf(page).inputValue())).toBeGreaterThan(seconds);
});

test("a finger seeks by a sideways drag, also in a pause, and not by scrolling", async () => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open("/#/playing", PHONE);
  await positionOf(page).waitFor();
  await button(page, "Pause").tap();
  await button(page, "Play").waitFor();
  const before = Number(await positionOf(page).inputValue());
  const duration = Number(await positionOf(page).getAttribute("max"));

  await swipe(positionOf(page), { along: 0.95, down: -60 });
  await swipe(positionOf(page), { along: 0.1, across: 0.5 });
  const wanted = Math.round(before + duration / 2);
  await expectRoom("Kitchen", ({ positionMs }) => Math.abs(positionMs / 1000 - wanted)).toBeLessThanOrEqual(1);
  await page.reload();
  await expectValue(positionOf(page)).toBe(String(simulator.player("Kitchen").positionMs / 1000));
});

test.each(DEVICES)("%s shows the source, the format, and each room's volume in a group", async (_, device) => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open("/#/playing", device);

  await expectText(region(page, "Player")).toMatch(/(Local Music|Home Server) · FLAC · \d+-bit · [\d.]+ kHz/);
  await button(page, "Turn Dining Room down").click();
  await expectRoom("Dining Room", ({ volume }) => volume).toBe(18);
  expect(simulator.player("Kitchen").volume).toBe(30);
  expect(await button(page, "Thumbs up").count()).toBe(0);

  await controlRoom(page, "Office");
  await expectText(region(page, "Player")).toMatch(/TuneIn · \w+ · \d+ kbit\/s/);
  expect(await page.getByRole("slider").count()).toBe(1);
  await expectValue(slider(page, "Office")).toBe("25");
});

test.each(DEVICES)("on %s, a station's track gets thumbs, and the station becomes a favourite", async (_, device) => {
  const { open, simulator } = await startSite();
  const page = await open("/#/browse", device);
  await follow(page, "Pandora", "My Stations");
  await button(page, "Sunday Soul Radio").click();
  await follow(page, "Playing");

  await button(page, "Thumbs up").click();
  await expectText(notices(page)).toContain("Thumbs up sent.");
  await button(page, "Thumbs down").click();
  await expectText(notices(page)).toContain("Thumbs down sent.");
  expect(simulator.traffic.all("browse/set_service_option").map(({ args }) => args.option)).toEqual(["11", "12"]);

  await button(page, "Add to favourites").click();
  await expectText(notices(page)).toContain("Added the station");
  await follow(page, "Browse");
  await expectCount(region(page, "Favourites").getByText("Sunday Soul Radio")).toBe(1);
});
