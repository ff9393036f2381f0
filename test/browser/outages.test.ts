import { expect, test } from "vitest";
import { launch } from "../support/process.ts";
import { expectCount, expectText, expectValue } from "./support/browser.ts";
import { button, expectTitles, follow, region, slider, startSite } from "./support/remote.ts";

test("a speaker outage is told plainly, and the page catches up afterwards", async () => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open();
  const [speaker, bedroom] = [simulator.speaker("Living Room"), region(page, "Bedroom")];
  await bedroom.waitFor();

  speaker.refuseConnections();
  speaker.dropSockets();
  await expectText(page.getByRole("alert")).toContain("The speakers cannot be reached");
  await expectText(bedroom).toContain("Offline");
  expect(await button(bedroom, "Play").isDisabled()).toBe(true);

  simulator.turnKnob("Bedroom", 33);
  await speaker.acceptConnections();
  await expectText(page.getByRole("alert")).toBe("");
  await expectValue(slider(page, "Bedroom")).toBe("33");
  await button(bedroom, "Play").click();
  await expectRoom("Bedroom", ({ state }) => state).toBe("play");
});

test("the page outlasts a restart of the server, and loads what it could not meanwhile", async () => {
  const site = await startSite();
  const page = await site.open("/#/browse");
  await follow(page, "Local Music", "Home Server");
  await expectTitles(page).toContain("Albums");

  await site.killServer();
  await expectText(page.getByRole("alert")).toContain("The server cannot be reached");
  await follow(page, "Albums");
  await expectText(page.getByRole("main")).toContain("This could not be loaded");

  await site.startServerAgain();
  await expectText(page.getByRole("alert")).toBe("");
  await expectTitles(page).toContain("Slow Orbit");
  for (const place of [page.getByRole("main"), region(page, "Player")]) {
    const cover = place.locator("img").first();
    await expect.poll(() => cover.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  }
});

test("a page opened before any speaker has answered waits for one", async () => {
  const { open, simulator, killServer, sameArgs } = await startSite();
  const speaker = simulator.speaker("Living Room");
  await killServer();
  speaker.refuseConnections();
  await launch(sameArgs).printed(/\/graphql/);

  const page = await open();
  await expectText(page.getByRole("heading")).toBe("Looking for the speakers…");
  await speaker.acceptConnections();
  await expectCount(region(page, "Bedroom")).toBe(1);
});
