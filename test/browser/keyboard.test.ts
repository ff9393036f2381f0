import { expect, test } from "vitest";
import { expectCount, expectFocus, expectText, expectValue } from "./support/browser.ts";
import { button, controlRoom, follow, GROUP, region, slider, startSite } from "./support/remote.ts";

test("keys play, pause, skip, turn and mute the chosen room from any view", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open("/#/browse");
  const bar = region(page, "Player");
  await controlRoom(page, "Bedroom");

  await page.getByRole("main").press("Space");
  await button(bar, "Pause").waitFor();
  await page.keyboard.press("n");
  await expectText(bar).toContain("Weightless Hours");
  await page.keyboard.press("p");
  await expectText(bar).toContain("Perigee");
  await follow(page, "Automation");
  for (const key of ["+", "+", "=", "-"]) await page.keyboard.press(key);
  await expectRoom("Bedroom", ({ volume }) => volume).toBe(19);
  await page.keyboard.press("m");
  await page.keyboard.press("k");
  await expectRoom("Bedroom", ({ muted, state }) => [muted, state]).toEqual([true, "pause"]);

  await controlRoom(page, GROUP);
  await page.keyboard.press("-");
  await expectValue(slider(bar, GROUP)).toBe("23");
});

test("a key that is held down turns a room up only once", async () => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open();
  await controlRoom(page, "Office");

  for (let repeats = 0; repeats < 20; repeats++) await page.keyboard.down("=");
  await page.keyboard.up("=");
  await page.keyboard.press("m");
  await expectRoom("Office", ({ muted }) => muted).toBe(true);
  await expectRoom("Office", ({ volume }) => volume).toBe(27);
  expect(simulator.traffic.count("player/volume_up")).toBe(1);
});

test("the slash goes to the search field, where keys are only text", async () => {
  const page = await (await startSite()).open();
  const field = page.getByRole("searchbox");
  const mutations: string[] = [];
  page.on(
    "request",
    (request) => /mutation (\w+)/.test(request.postData() ?? "") && mutations.push(request.postData()),
  );
  await region(page, "Patio").waitFor();

  await page.keyboard.press("/");
  await expectFocus(field);
  await page.keyboard.type("m+n p/k?");
  await expectText(page.getByRole("main")).toContain("Nothing found for “m+n p/k?”");
  await page.getByRole("main").press("/");
  await page.keyboard.type("owl");
  await expectValue(field).toBe("owl");
  expect(mutations).toEqual([]);
});

test("the question mark lists the keys, which can be turned off there", async () => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open();
  await region(page, "Patio").waitFor();

  await page.keyboard.press("?");
  await expectText(page.getByRole("dialog")).toMatch(/Play or pause\s+Space\s*K.*Search\s+\//s);
  await page.getByLabel("Use these keys").uncheck();
  await page.reload();
  await region(page, "Patio").waitFor();
  await page.keyboard.press("k");

  await page.keyboard.press("?");
  await page.getByLabel("Use these keys").check();
  await page.keyboard.press("Escape");
  await expectCount(page.getByRole("dialog")).toBe(0);
  await page.keyboard.press("m");
  await expectRoom("Kitchen", ({ muted }) => muted).toBe(true);
  expect(simulator.player("Kitchen").state).toBe("play");
});
