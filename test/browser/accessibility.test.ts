import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { clientFor } from "../support/client.ts";
import { DESKTOP, expectCount, expectFocus, PHONE } from "./support/browser.ts";
import {
  button,
  confirm,
  controlRoom,
  follow,
  GROUP,
  openRoom,
  openRoomSettings,
  region,
  slider,
  startSite,
  submit,
  titles,
} from "./support/remote.ts";

const TOKEN = "admin-token-for-tests";

/** Waits for `landmark`. Then the page must have no fault of any weight, and must not scroll sideways. */
async function audit(page: Page, landmark: Locator) {
  await landmark.first().waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(faults, `at ${landmark}`).toEqual([]);
  expect.soft(await page.evaluate("document.documentElement.scrollWidth")).toBe(page.viewportSize()?.width);
}

test.each([
  ["a desktop", "light", DESKTOP],
  ["a desktop", "dark", DESKTOP],
  ["a phone", "light", PHONE],
  ["a phone", "dark", PHONE],
] as const)("axe finds no fault in any view on %s, %s", { timeout: 300_000 }, async (_name, colorScheme, device) => {
  const { open, url, killServer } = await startSite({ flags: ["--token", TOKEN] });
  const page = await open("/", { ...device, colorScheme });
  async function auditDialog(opener: Locator, landmark = page.getByRole("dialog")) {
    await opener.click();
    await audit(page, landmark);
    await page.keyboard.press("Escape");
  }

  await submit(page, "Link or token", "wrong");
  await audit(page, page.getByRole("alert"));
  await submit(page, "Link or token", TOKEN);
  await audit(page, await openRoom(page, GROUP));
  await auditDialog(button(page, "Play everywhere"));
  await auditDialog(button(region(page, GROUP), "Group rooms"));
  await auditDialog(button(region(page, GROUP), "Sleep timer"));
  await openRoomSettings(page, "Living Room");
  await audit(page, region(page, "Main zone"));
  await auditDialog(button(page, "Rename"));
  await controlRoom(page, GROUP);
  await follow(page, "Playing");
  await audit(page, titles(page));
  await auditDialog(button(page, "More for Northbound"));
  await follow(page, "Browse");
  await audit(page, region(page, "Inputs"));
  await follow(page, "Local Music", "Home Server", "Albums");
  await audit(page, titles(page).getByText("Glasshouse"));
  await follow(page, "Glasshouse");
  await titles(page).getByText("Ivy").click();
  await audit(page, button(page, "Dismiss"));
  await follow(page, "Search");
  await submit(page, "Music or radio", "light");
  await audit(page, titles(page));
  await follow(page, "Browse", "Local Music", "Home Server", "Folders", "Mixtapes");
  await audit(page, page.getByLabel("Filter"));
  await follow(page, "Automation");
  await audit(page, page.getByText("No scenes yet"));
  await auditDialog(button(page, "New scene"));
  await clientFor(url, TOKEN).send(`mutation {
    saveScene(name: "Dinner") { id }
    saveSchedule(schedule: { name: "Supper", scene: "Dinner", time: "19:00", enabled: false }) { id }
    createTrigger(name: "Door", mutation: "mutation { pauseAll { id } }") { path }
  }`);
  await auditDialog(titles(page).getByText("Dinner"));
  await follow(page, "Announce");
  await audit(page, page.getByLabel("Message"));
  await follow(page, "Schedules");
  await audit(page, titles(page).getByText("Supper"));
  await auditDialog(button(page, "New schedule"), page.getByLabel("Time"));
  await follow(page, "Triggers");
  await audit(page, titles(page).getByText("Door"));
  await auditDialog(button(page, "New trigger"));
  await page.keyboard.press("?");
  await audit(page, page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  await follow(page, "Rooms", "Settings");
  await audit(page, region(page, "HEOS account"));
  await auditDialog(button(page, "Show the code"));
  await button(page, "Sign out").click();
  await confirm(page, "Sign out");
  await auditDialog(button(page, "Sign in"));
  await killServer();
  await audit(page, page.getByText("The server cannot be reached"));
});

test("the remote works by keyboard alone", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open();
  const bedroom = region(page, "Bedroom");
  async function tabTo(target: Locator, key = "Tab") {
    await target.waitFor();
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press(key);
      if (await target.evaluate((element) => element.matches(":focus-visible"))) return;
    }
    throw new Error(`${key} never reached ${target}`);
  }

  await tabTo(button(bedroom, "Play"));
  await page.keyboard.press("Space");
  await expectFocus(button(bedroom, "Pause"));
  await tabTo(slider(bedroom, "Bedroom"));
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowRight");
  await expectRoom("Bedroom", ({ volume }) => volume).toBe(18);

  await tabTo(button(bedroom, "Group rooms"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("checkbox", { name: "Patio" }));
  await page.keyboard.press("Space");
  await expectRoom("Patio", ({ leader }) => leader.name).toBe("Bedroom");
  await page.keyboard.press("Escape");
  await expectCount(page.getByRole("dialog")).toBe(0);
  await expectFocus(button(region(page, "Bedroom + Patio"), "Group rooms"));

  await tabTo(page.getByRole("link", { name: "Browse" }), "Shift+Tab");
  await page.keyboard.press("Enter");
  await expectFocus(page.getByRole("main"));
  await tabTo(button(page, "Night Owl Jazz"));
  await page.keyboard.press("Enter");
  await expectRoom("Kitchen", ({ nowPlaying }) => nowPlaying?.name).toBe("Night Owl Jazz");
});
