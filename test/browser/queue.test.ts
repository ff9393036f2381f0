import { expect, test } from "vitest";
import type { Exchange } from "../../src/simulator/network/exchange.ts";
import { DEVICES, expectCount, expectFocus, expectText } from "./support/browser.ts";
import {
  button,
  choose,
  controlRoom,
  expectTitles,
  follow,
  notices,
  region,
  startSite,
  submit,
  titles,
} from "./support/remote.ts";

/** The queue of the Bedroom, which is paused, so that nothing changes by itself. */
async function openQueue() {
  const site = await startSite();
  const page = await site.open("/#/playing");
  await controlRoom(page, "Bedroom");
  const tracks = site.queueOf("Bedroom");
  /** Both the speaker and the page must come to hold the first tracks in this order, counted from 1. */
  async function expectOrder(...positions: number[]) {
    const wanted = positions.map((position) => tracks[position - 1]);
    await expect.poll(() => site.queueOf("Bedroom")).toEqual(wanted);
    await expectTitles(page).toEqual(wanted);
  }
  await expectOrder(1, 2, 3, 4, 5, 6);
  return { ...site, page, expectOrder };
}

test("the queue can be played, edited, saved and cleared", async () => {
  const { page, expectOrder, expectRoom } = await openQueue();

  await titles(page).getByText("Blue Shift").click();
  await expectRoom("Bedroom", ({ nowPlaying }) => nowPlaying?.name).toBe("Blue Shift");
  await expectText(page.locator(".row [aria-current=true]")).toContain("Blue Shift");
  await choose(page, "Weightless Hours", "Remove");
  await expectOrder(1, 3, 4, 5, 6);
  await choose(page, "Night Side", "Move to the top");
  await expectOrder(4, 1, 3, 5, 6);

  await button(page, "Save").click();
  await submit(page, "Playlist name", "Bed & breakfast");
  await expectCount(page.getByRole("dialog")).toBe(0);
  await button(page, "Clear").click();
  await button(page, "Remove every track").click();
  await expectText(region(page, "Queue")).toContain("The queue is empty");

  await follow(page, "Browse", "Playlists", "Bed & breakfast");
  await expectTitles(page).toEqual(["Night Side", "Perigee", "Blue Shift", "Drift Correction", "Earthrise in Amber"]);
});

test("a track can be dragged as far as the last place, and stays there while the speaker is at it", async () => {
  const { page, simulator, expectOrder } = await openQueue();
  const [grip, lastGrip] = [button(page, "Reorder Weightless Hours"), button(page, "Reorder Earthrise in Amber")];
  const lastPlace = await lastGrip.boundingBox();
  const heldBack = new Promise<Exchange>((hold) => simulator.override("player/move_queue_item", hold, { times: 1 }));

  await grip.dragTo(lastGrip);
  const exchange = await heldBack;
  await expect.poll(() => grip.boundingBox()).toEqual(lastPlace);
  exchange.proceed();
  await expectOrder(1, 3, 4, 5, 6, 2);
});

test("the arrow keys move a track, and the focus goes with it", async () => {
  const { page, expectOrder } = await openQueue();
  const grip = button(page, "Reorder Perigee");

  await grip.press("ArrowDown");
  await expectOrder(2, 1, 3, 4, 5, 6);
  await expectFocus(grip);
  await page.keyboard.press("ArrowDown");
  await expectOrder(2, 3, 1, 4, 5, 6);
});

test("an edit of a queue that has changed meanwhile removes nothing, and says so", async () => {
  const { page, simulator, expectOrder } = await openQueue();

  await button(page, "More for Blue Shift").click();
  simulator.run(`heos://player/remove_from_queue?pid=${simulator.player("Bedroom").pid}&qid=2`);
  await expectOrder(1, 3, 4, 5, 6);
  await button(page, "Remove").click();

  await expectText(notices(page)).toContain("The queue had just changed");
  await expectOrder(1, 3, 4, 5, 6);
});

test("a long queue loads as it is scrolled, and its later pages are live too", async () => {
  const { page, simulator } = await openQueue();
  for (let number = 7; number <= 140; number++) simulator.enqueue("Bedroom", { name: `Track ${number}` });

  await expectText(region(page, "Queue").getByRole("heading")).toContain("1 of 140");
  for (const count of [50, 100]) {
    await expectCount(titles(page)).toBe(count);
    await titles(page).last().scrollIntoViewIfNeeded();
  }
  await expectCount(titles(page)).toBe(140);
  simulator.enqueue("Bedroom", { name: "Encore" });
  await expectText(titles(page).last()).toBe("Encore");
});

test.each(DEVICES)("on %s, the queue opens at track 300 of 500, and follows a jump back", async (_, device) => {
  const { open, simulator, queueOf } = await startSite();
  const play = (qid: number) =>
    simulator.run(`heos://player/play_queue?pid=${simulator.player("Kitchen").pid}&qid=${qid}`);
  for (let number = queueOf("Kitchen").length + 1; number <= 500; number++)
    simulator.enqueue("Kitchen", { name: `Track ${number}` });
  play(300);
  const page = await open("/#/playing", device);

  await expectText(region(page, "Queue").getByRole("heading")).toContain("300 of 500");
  await expectText(titles(page).first()).toBe("Track 298");
  await expectText(page.locator(".row [aria-current=true]")).toContain("Track 300");

  await button(page, "Show earlier tracks").click();
  await expect
    .poll(async () => (await titles(page).allInnerTexts()).slice(0, 100))
    .toEqual(queueOf("Kitchen").slice(247, 347));
  await button(page, "Reorder Track 298").press("ArrowUp");
  await expect.poll(() => queueOf("Kitchen").slice(296, 298)).toEqual(["Track 298", "Track 297"]);
  await expectFocus(button(page, "Reorder Track 298"));

  play(400);
  await expectText(region(page, "Queue").getByRole("heading")).toContain("400 of 500");
  await button(page, "Go to the present track").click();
  await expectText(titles(page).first()).toBe("Track 398");
  play(20);
  await expectText(titles(page).first()).toBe("Track 18");
});

test("a track named like markup stays text", async () => {
  const { page, simulator } = await openQueue();
  const name = `<img src=x onerror="document.body.dataset.ran=1">`;
  simulator.enqueue("Bedroom", { name, artist: name });

  await titles(page).getByText(name).click();
  await expectText(region(page, "Player")).toContain(name);
  await choose(page, name, "Move up");
  await expectText(notices(page)).toContain(name);
  await follow(page, "Rooms");
  await expectText(region(page, "Bedroom")).toContain(name);
  expect(await page.locator("img[onerror], body[data-ran]").count()).toBe(0);
});
