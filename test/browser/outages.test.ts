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

test.each(["server", "speaker"])("a queue opened while the %s is away says so, and loads afterwards", async (away) => {
  const site = await startSite();
  const page = await site.open();
  const [speaker, queue] = [site.simulator.speaker("Living Room"), region(page, "Queue")];
  await region(page, "Bedroom").waitFor();

  if (away === "server") await site.killServer();
  else speaker.refuseConnections();
  speaker.dropSockets();
  await expectText(page.getByRole("alert")).toContain("cannot be reached");
  await follow(page, "Playing");
  await button(queue, "Try again").click();
  await expectText(queue).toContain("The queue will appear when the connection is back.");

  await (away === "server" ? site.startServerAgain() : speaker.acceptConnections());
  await expectTitles(page).toEqual(site.queueOf("Kitchen"));
  await expectText(queue.getByRole("heading")).toContain("1 of");
});

test("a queue that the speaker refused can be tried again", async () => {
  const { open, simulator, queueOf } = await startSite();
  const relent = simulator.override("player/get_queue", (exchange) => exchange.fail(7));
  const page = await open("/#/playing");
  await expectText(region(page, "Queue")).toContain("The speaker refused");

  relent();
  await button(page, "Try again").click();
  await expectTitles(page).toEqual(queueOf("Kitchen"));
});

test("a room that is offline goes last, without controls, until it is back", async () => {
  const { open, simulator } = await startSite();
  const page = await open();
  const [bedroom, names] = [region(page, "Bedroom"), page.getByRole("heading", { level: 2 })];
  await expectText(names.first()).toBe("Bedroom");

  simulator.dropOut("Bedroom");
  await expectText(names.last()).toBe("Bedroom");
  await expectText(bedroom).toMatch(/^Bedroom\s+Offline$/);

  simulator.bringBack("Bedroom");
  await expectText(names.first()).toBe("Bedroom");
  await expectCount(slider(bedroom, "Bedroom")).toBe(1);
});

test("a page opened before any speaker has answered waits for one", async () => {
  const { open, simulator, killServer, sameArgs } = await startSite();
  const speaker = simulator.speaker("Living Room");
  await killServer();
  speaker.refuseConnections();
  await launch(sameArgs).printed(/\/graphql/);

  const page = await open();
  await expectText(page.getByRole("heading")).toBe("Looking for the speakers…");
  await expectText(page.getByRole("code")).toBe("--speaker");
  await speaker.acceptConnections();
  await expectCount(region(page, "Bedroom")).toBe(1);
});
