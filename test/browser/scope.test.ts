import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { clientFor } from "../support/client.ts";
import { DEVICES, expectText } from "./support/browser.ts";
import {
  button,
  follow,
  GROUP,
  linkWith,
  openRoom,
  openRoomSettings,
  region,
  startSite,
  TOKEN_FLAGS,
  TOKENS,
} from "./support/remote.ts";

async function startWithRoutines() {
  const site = await startSite({ flags: TOKEN_FLAGS });
  await clientFor(site.url, TOKENS.admin).send(`mutation {
    setVolumeLimit(player: "Living Room", level: 50) { id }
    saveScene(name: "Dinner") { id }
    saveSchedule(schedule: { name: "Supper", scene: "Dinner", time: "19:00", enabled: false }) { id }
  }`);
  return site;
}

/** Waits for a text, and names every control in the view and the player bar, but for those that open a room. */
async function controlsWith(page: Page, text: string) {
  await expectText(page.getByRole("main")).toContain(text);
  return page
    .locator(".stage :is(button:not([aria-expanded]), input, select)")
    .evaluateAll((controls) => controls.map((each) => each.ariaLabel ?? each.textContent));
}

test.each(DEVICES)("on %s, the read token is offered nothing that changes the house", async (_, device) => {
  const page = await (await startWithRoutines()).open(linkWith(TOKENS.read), device);
  const picker = "Room to control";

  await openRoom(page, GROUP);
  expect(await controlsWith(page, "Low Tide Letters")).toEqual([picker]);
  await follow(page, "Playing");
  await expectText(region(page, "Player")).toContain("FLAC");
  expect(await controlsWith(page, "Northbound")).toEqual([picker, "Go to the present track"]);
  await follow(page, "Browse");
  expect(await controlsWith(page, "Night Owl Jazz")).toEqual([picker]);
  await follow(page, "Playlists", "Focus");
  expect(await controlsWith(page, "Salt on the Window")).toEqual([picker]);
  await follow(page, "Automation");
  expect(await controlsWith(page, "Dinner")).toEqual([picker]);
  await follow(page, "Schedules");
  expect(await controlsWith(page, "Supper")).toEqual([picker]);
  await expectText(page.getByRole("navigation", { name: "Automation" })).toMatch(/^Scenes\s+Schedules$/);
});

test.each(DEVICES)("on %s, the control token is offered nothing that needs the admin's", async (_, device) => {
  const { open, origin } = await startWithRoutines();
  const page = await open(linkWith(TOKENS.control), device);

  await openRoomSettings(page, "Living Room");
  await expectText(region(page, "Volume limit")).toContain("This room goes no higher than 50.");
  for (const panel of ["Volume limit", "Device"])
    expect(await region(page, panel).locator("button, select").count()).toBe(0);
  await page.goto(`${origin}/#/triggers`);
  await expectText(page.getByRole("main")).toMatch(/Schedules\s+Your token does not allow this/);
  await follow(page, "Rooms", "Settings");
  await expectText(region(page, "HEOS account")).toContain("signed in as");
  expect(await button(page, "Sign out").count()).toBe(0);
});
