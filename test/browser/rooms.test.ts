import { expect, test } from "vitest";
import { MIXED_MODELS } from "../../src/simulator/device-models.ts";
import { DEVICES, expectCount, expectText, expectValue, PHONE } from "./support/browser.ts";
import { button, confirm, GROUP, notices, openRoom, region, slider, startSite } from "./support/remote.ts";

test("two pages stay in step with each other, and with the speakers", async () => {
  const { open, simulator } = await startSite();
  const [desktop, phone] = [await open(), await open("/", PHONE)];

  await button(region(desktop, "Bedroom"), "Play").click();
  await expectText(region(phone, "Bedroom")).toContain("Playing");
  await button(await openRoom(phone, "Bedroom"), "Next").tap();
  await expectText(region(desktop, "Bedroom")).toContain("Weightless Hours");
  await slider(await openRoom(phone, "Patio"), "Patio").fill("12");
  await expectValue(slider(desktop, "Patio")).toBe("12");
  await button(desktop, "Mute Patio").click();
  await expect.poll(() => button(region(phone, "Patio"), "Mute Patio").getAttribute("aria-pressed")).toBe("true");

  simulator.turnKnob("Office", 61);
  for (const page of [desktop, phone]) await expectValue(slider(await openRoom(page, "Office"), "Office")).toBe("61");
});

test("six rooms fit on what a small phone's browser shows, and each opens for detail", async () => {
  const { open, simulator } = await startSite({ models: MIXED_MODELS });
  simulator.run(`heos://group/set_group?pid=${simulator.player("Kitchen").pid}`);
  const page = await open("/", { ...PHONE, viewport: { width: 390, height: 664 } });
  const cards = page.getByRole("main").getByRole("region");
  await expectCount(cards).toBe(6);
  const [last, bar] = [await cards.last().boundingBox(), await region(page, "Player").boundingBox()];
  expect(last.y + last.height).toBeLessThanOrEqual(bar.y);
  await expectText(region(page, "Bedroom")).toMatch(/Paused · Perigee\s+Volume\s+15/);
  expect(await cards.getByRole("slider").count()).toBe(0);

  await expectValue(slider(await openRoom(page, "Bedroom"), "Bedroom")).toBe("15");
  await expectText(region(page, "Player")).toContain("Perigee");
});

test.each(DEVICES)("on %s, the steps move the volume by two, and none of them is lost", async (_, device) => {
  const { open, expectRoom } = await startSite({ quirks: { lateReplies: { "player/set_volume": 300 } } });
  const patio = await openRoom(await open("/", device), "Patio");

  await button(patio, "Turn Patio up").click({ clickCount: 3 });
  await expectRoom("Patio", ({ volume }) => volume).toBe(46);
  await button(patio, "Turn Patio down").click();
  await expectRoom("Patio", ({ volume }) => volume).toBe(44);
});

test.each(DEVICES)("on %s, everything is paused, and then played everywhere but in standby", async (_, device) => {
  const { open, simulator, expectRoom } = await startSite();
  simulator.standBy("Living Room");
  const page = await open("/", device);
  await expectText(region(page, "Living Room")).toContain("Standby");

  await button(page, "Pause all").click();
  await expectRoom("Kitchen", ({ state }) => state).toBe("pause");
  await expectRoom("Office", ({ state }) => state).toBe("stop");
  await expectText(region(page, GROUP)).toContain("Paused");

  await button(page, "Play everywhere").click();
  await expectText(page.getByRole("dialog")).toMatch(
    /Bedroom, Office and Patio will play along with Kitchen. Living Room will stay in standby.\s+Turn Patio down to 25/,
  );
  await confirm(page, "Play everywhere");
  await expectRoom("Patio", ({ state, leader }) => [state, leader.name]).toEqual(["play", "Kitchen"]);
  expect(simulator.players.map(({ volume }) => volume)).toEqual([0, 30, 20, 15, 25, 25]);
  expect(simulator.player("Kitchen").together).toHaveLength(5);
});

test("a room that could not be turned down does not join in", async () => {
  const { open, simulator } = await startSite();
  simulator.override("player/set_volume", (exchange) => exchange.fail(7));
  const page = await open();

  await button(page, "Play everywhere").click();
  await confirm(page, "Play everywhere");
  await expectText(notices(page)).toContain("The speaker refused");
  await expectCount(
    button(page.getByRole("dialog"), "Play everywhere").and(page.locator("[aria-disabled=false]")),
  ).toBe(1);
  expect(simulator.traffic.count("group/set_group")).toBe(0);
});

test.each(DEVICES)("on %s, a receiver shows its power, and a speaker has none", async (_, device) => {
  const { open, expectRoom } = await startSite();
  const page = await open("/", device);
  const power = button(page, "Power of Living Room");

  await power.click();
  await expectRoom("Living Room", (room) => room.power.isInStandby).toBe(true);
  await expectText(region(page, "Living Room")).toContain("Standby");
  expect(await power.getAttribute("aria-pressed")).toBe("false");
  await power.click();
  await confirm(page, "Turn on");
  await expectText(region(page, "Living Room")).toContain("Stopped");
  expect(await page.getByRole("button", { name: /^Power of/ }).count()).toBe(1);
});

test("only the controls that the source allows can be used", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open();
  const radio = region(page, "Office");

  expect(await button(radio, "Next").isDisabled()).toBe(true);
  expect(await button(region(page, "Patio"), "Play").isDisabled()).toBe(true);
  await button(radio, "Stop").click();
  await expectRoom("Office", ({ state }) => state).toBe("stop");
});

test("repeat goes round its three modes, and shuffle turns on", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open("/#/playing");

  await button(page, "Shuffle").click();
  await expectRoom("Kitchen", ({ shuffle }) => shuffle).toBe(true);
  for (const [shown, next] of [
    ["off", "on_all"],
    ["all", "on_one"],
    ["one", "off"],
  ]) {
    await button(page, `Repeat: ${shown}`).click();
    await expectRoom("Kitchen", ({ repeat }) => repeat).toBe(next);
  }
});

test("progress runs between reports and holds over a pause, whatever the browser's clock says", async () => {
  const { open, simulator } = await startSite({ quirks: { losesEvents: true } });
  const page = await open();
  const bedroom = region(page, "Bedroom");
  const tell = (event: string, rest: string) => simulator.emit(event, `pid=${simulator.player("Bedroom").pid}&${rest}`);
  const setClock = (seconds: number) => page.clock.setFixedTime(Date.UTC(2001, 0, 1, 0, 0, seconds));
  const expectPosition = () => expect.poll(() => bedroom.getByRole("progressbar").getAttribute("aria-valuetext"));
  await bedroom.getByText("Paused").waitFor();

  await setClock(0);
  tell("player_state_changed", "state=play");
  tell("player_now_playing_progress", "cur_pos=60000&duration=200000");
  await expectPosition().toBe("1:00 of 3:20");
  await setClock(3);
  await expectPosition().toBe("1:03 of 3:20");

  tell("player_state_changed", "state=pause");
  await bedroom.getByText("Paused").waitFor();
  await setClock(50);
  tell("player_state_changed", "state=play");
  await bedroom.getByText("Playing").waitFor();
  await setClock(51);
  await expectPosition().toBe("1:04 of 3:20");
});

test("no bar is drawn for radio, an idle room or a position that is not known", async () => {
  const page = await (await startSite()).open();

  for (const room of ["Office", "Patio", "Bedroom"]) {
    const place = region(page, room).locator(".progress");
    const drawn = await place.evaluate((each) => [each.childElementCount, getComputedStyle(each, "::before").content]);
    expect(drawn).toEqual([0, "none"]);
  }
});

test("a slider follows the finger and never jumps back, though the speaker answers slowly", async () => {
  const { open, simulator, expectRoom } = await startSite({ quirks: { lateReplies: { "player/set_volume": 400 } } });
  const page = await open();
  const volume = slider(page, "Bedroom");
  await expectValue(volume).toBe("15");
  const shown = await volume.evaluateHandle((input: HTMLInputElement) => {
    const levels: number[] = [];
    const sample = () => {
      levels.push(input.valueAsNumber);
      requestAnimationFrame(sample);
    };
    sample();
    return levels;
  });

  const { x = 0, y = 0, width = 0, height = 0 } = (await volume.boundingBox()) ?? {};
  const slideTo = (share: number) => page.mouse.move(x + width * share, y + height / 2, { steps: 10 });
  await slideTo(0.18);
  await page.mouse.down();
  for (const share of [0.24, 0.3]) await Promise.all([page.waitForResponse("**/graphql"), slideTo(share)]);
  // Fingers stray, so it is let go well below the slider.
  await page.mouse.move(x + width * 0.35, y + 3 * height, { steps: 10 });
  await page.mouse.up();
  const last = Number(await volume.inputValue());

  expect(last).toBeGreaterThan(30);
  await expectRoom("Bedroom", (room) => room.volume).toBe(last);
  const levels = await shown.jsonValue();
  expect(levels).toEqual(levels.toSorted((a, b) => a - b));

  simulator.turnKnob("Bedroom", 5);
  await expectValue(volume).toBe("5");
});

test("a refused change is explained, and the slider goes back", async () => {
  const { open, simulator } = await startSite();
  simulator.override("player/set_volume", (exchange) => exchange.fail(7));
  const page = await open();

  await slider(page, "Patio").fill("90");
  await expectText(notices(page)).toContain("The speaker refused");
  await expectValue(slider(page, "Patio")).toBe("40");
});

test("rooms join and leave a group, whose volume moves them all", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open();
  const expectGroup = () => expectRoom("Kitchen", ({ together }) => together.map(({ name }) => name));

  await slider(region(page, GROUP), GROUP).fill("0");
  await expectValue(slider(page, "Dining Room")).toBe("0");

  await button(region(page, GROUP), "Group rooms").click();
  await page.getByRole("checkbox", { name: "Patio" }).check();
  await expectGroup().toEqual(["Kitchen", "Dining Room", "Patio"]);
  await page.getByRole("checkbox", { name: "Dining Room" }).uncheck();
  await expectGroup().toEqual(["Kitchen", "Patio"]);
  await button(page, "Close").click();

  await expectCount(region(page, "Dining Room")).toBe(1);
  await expectCount(slider(region(page, "Kitchen + Patio"), "Patio")).toBe(1);
});

test("a playback error is shown in words", async () => {
  const { open, simulator } = await startSite();
  const page = await open();
  await region(page, "Patio").waitFor();

  simulator.emit("player_playback_error", `pid=${simulator.player("Patio").pid}&error=Could Not Download`);
  await expectText(notices(page)).toContain("Patio: Could Not Download");
});
