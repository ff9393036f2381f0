import { expect, test } from "vitest";
import { DEVICES, expectCount, expectFocus, expectText, expectValue } from "./support/browser.ts";
import {
  button,
  choose,
  confirm,
  controlRoom,
  expectTitles,
  follow,
  notices,
  region,
  startSite,
  submit,
  titles,
} from "./support/remote.ts";

const HOME_SERVER = ["Local Music", "Home Server"];

test("what is browsed can be played now, next or last", async () => {
  const { open, queueOf, expectRoom } = await startSite();
  const page = await open("/#/browse");
  await controlRoom(page, "Patio");
  await follow(page, ...HOME_SERVER, "Albums", "100% Voltage");

  await choose(page, "A + B = C", "Play now");
  await expectText(region(page, "Player")).toContain("A + B = C");
  await choose(page, "Rock & Pop", "Play last");
  await expectText(notices(page)).toContain("Added “Rock & Pop” to the queue of Patio.");
  await choose(page, "100% Awake", "Play next");
  await expect.poll(() => queueOf("Patio")).toEqual(["A + B = C", "100% Awake", "Rock & Pop"]);

  await follow(page, "Albums", "Glasshouse");
  await button(page, "Play now").click();
  await expectRoom("Patio", ({ nowPlaying }) => nowPlaying?.name).toBe("Seedlings");
});

test.each(DEVICES)("on %s, tapping a track plays its album from there", async (_, device) => {
  const { open, queueOf, expectRoom } = await startSite();
  const page = await open("/#/browse", device);
  await follow(page, ...HOME_SERVER, "Albums", "Glasshouse");

  await titles(page).getByText("Ivy").click();
  await expectText(notices(page)).toContain("Playing “Ivy”");
  await expectRoom("Kitchen", ({ nowPlaying }) => nowPlaying?.name).toBe("Ivy");
  expect(queueOf("Kitchen")).toEqual(await titles(page).allInnerTexts());
});

test.each(DEVICES)("on %s, a long folder shows its size, and its filter reaches the last item", async (_, device) => {
  const page = await (await startSite()).open("/#/browse", device);
  await follow(page, ...HOME_SERVER, "Folders");
  await expectTitles(page).toContain("The Archive");
  expect(await page.getByLabel("Filter").count()).toBe(0);
  await follow(page, "The Archive");
  await expectText(page.getByRole("main")).toContain("5,000 items");

  await page.getByLabel("Filter").fill("5000 NÓ.");
  await expectTitles(page).toEqual([expect.stringMatching(/No\. 5000$/)]);
  await page.getByLabel("Filter").fill("no such track");
  await expectText(page.getByRole("main")).toContain("Nothing in here matches “no such track”");
  await page.getByLabel("Filter").fill("");
  await expectCount(titles(page)).toBe(50);
});

test.each(DEVICES)("on %s, playlists are renamed and deleted, in their list and on their page", async (_, device) => {
  const { open, simulator } = await startSite();
  const page = await open("/#/browse", device);
  await follow(page, "Playlists");

  await choose(page, "Focus", "Rename");
  await submit(page, "Playlist name", "Work & 100%");
  await expectTitles(page).toEqual(["Sunday Morning", "Dinner & Friends", "Work & 100%"]);
  await choose(page, "Sunday Morning", "Delete");
  await confirm(page, "Delete");
  await expectTitles(page).toEqual(["Dinner & Friends", "Work & 100%"]);

  await follow(page, "Dinner & Friends");
  await expectText(page.getByRole("heading", { level: 1 })).toBe("Dinner & Friends");
  await choose(page, "Dinner & Friends", "Rename");
  await submit(page, "Playlist name", "Supper");
  await choose(page, "Supper", "Delete");
  await confirm(page, "Delete");
  await expectTitles(page).toEqual(["Work & 100%"]);
  expect([...simulator.library.accountLibrary.playlists.values()].map(({ name }) => name)).toEqual(["Work & 100%"]);
});

test("a service's playlist cannot be renamed, but can be added to its library and removed", async () => {
  const page = await (await startSite()).open("/#/browse");
  await follow(page, "Napster", "Playlists");
  await button(page, "More for Rainy Day").click();
  await expectText(page.getByRole("dialog")).not.toContain("Rename");
  await confirm(page, "Add to library");
  await expectText(notices(page)).toContain("Added “Rainy Day” to the library.");

  await follow(page, "Napster", "My Music", "Playlists");
  await choose(page, "Rainy Day", "Remove from library");
  await expectText(page.getByRole("main")).toContain("There is nothing in here");
});

test.each(DEVICES)("on %s, search follows the typing, and Back returns to its results", async (_, device) => {
  const page = await (await startSite()).open("/", device);
  const field = page.getByRole("searchbox");
  await follow(page, "Search");
  await expectFocus(field);

  await page.keyboard.type("light");
  await expectText(region(page, "Station in TuneIn")).toContain("Lighthouse FM");
  await page.keyboard.type("s ");
  await expectCount(region(page, "Station in TuneIn")).toBe(0);
  await expectValue(field).toBe("lights ");

  await region(page, "Album in Home Server").getByText("Harbour Lights").click();
  await expectTitles(page).toContain("Northbound");
  await page.goBack();
  await expectValue(field).toBe("lights");
  await expectText(region(page, "Album in Home Server")).toContain("Harbour Lights");
  await page.goBack();
  await expectText(page.getByRole("heading", { level: 1 })).toBe("Rooms");
});

test("a browse address survives a reload, with its breadcrumbs and the chosen room", async () => {
  const { open } = await startSite();
  const page = await open("/#/browse");
  await controlRoom(page, "Patio");
  await follow(page, ...HOME_SERVER, "Albums", "夜の図書館");

  await page.reload();
  await expectText(page.getByRole("heading", { level: 1 })).toBe("夜の図書館");
  await expectTitles(page).toContain("月曜日の猫");
  const breadcrumbs = page.getByRole("navigation", { name: "Breadcrumbs" }).getByRole("link");
  expect(await breadcrumbs.allInnerTexts()).toEqual(["Browse", ...HOME_SERVER, "Albums"]);
  expect(await page.getByLabel("Room to control").locator(":checked").innerText()).toBe("Patio");

  await breadcrumbs.getByText("Home Server").click();
  await expectTitles(page).toEqual(["Artists", "Albums", "Genres", "Folders"]);
});

test("a long folder loads as it is scrolled, each track once and in order", async () => {
  const page = await (await startSite()).open("/#/browse");
  await follow(page, ...HOME_SERVER, "Folders", "The Archive");

  for (const count of [50, 100, 150]) {
    await expectCount(titles(page)).toBe(count);
    await titles(page).last().scrollIntoViewIfNeeded();
  }
  await expectCount(titles(page)).toBe(200);
  const numbers = (await titles(page).allInnerTexts()).map((title) => Number(title.split("No. ")[1]));
  expect(numbers).toEqual(Array.from({ length: 200 }, (_, index) => index + 1));
});

test("Back returns to the place in a long folder, and a link starts at its top", async () => {
  const page = await (await startSite()).open("/#/browse");
  const folder = [...HOME_SERVER, "Folders", "The Archive"];
  const scrolled = () => page.evaluate(() => scrollY);
  await follow(page, ...folder);
  for (const index of [49, 99, 120]) await titles(page).nth(index).scrollIntoViewIfNeeded();
  const place = await scrolled();

  await follow(page, "Rooms");
  await region(page, "Patio").waitFor();
  await page.goBack();
  await expect.poll(scrolled).toBe(place);

  await follow(page, "Browse", ...folder);
  await expectCount(titles(page)).toBe(50);
  expect(await scrolled()).toBe(0);
});

test("an empty folder, a source that is not linked and a wrong address are each explained", async () => {
  const { open } = await startSite();
  const page = await open("/#/browse");

  await follow(page, ...HOME_SERVER, "Folders", "Inbox");
  await expectText(page.getByRole("main")).toContain("There is nothing in here");
  await follow(page, "Browse", "Deezer");
  await expectText(page.getByRole("main")).toContain("not linked to this HEOS account");
  const astray = (await open("/#/browse/nonsense")).getByRole("main");
  await expectText(astray).toMatch(/Unknown folder\s+This address leads nowhere/);
});

test("favourites and inputs play, and a favourite can be removed", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open("/#/browse");
  const expectPlaying = () => expectRoom("Patio", ({ nowPlaying }) => nowPlaying?.name);
  await controlRoom(page, "Patio");

  await expectText(region(page, "Sources")).toContain("TuneIn");
  await expectText(region(page, "Sources")).not.toContain("Favorites");
  await region(page, "Favourites").getByText("Night Owl Jazz").click();
  await expectPlaying().toBe("Night Owl Jazz");
  const input = region(page, "Inputs").locator("strong").first();
  await input.click();
  await expectPlaying().toBe(await input.innerText());

  await choose(page, "Night Owl Jazz", "Remove from favourites");
  await expectCount(region(page, "Favourites").getByText("Night Owl Jazz")).toBe(0);
});

test("search asks every source, and shows all hits of one on request", async () => {
  const page = await (await startSite()).open("/#/search");
  const field = "Music or radio";

  await submit(page, field, "light");
  await expectText(region(page, "Station in TuneIn")).toContain("Lighthouse FM");
  await region(page, "Track in Home Server").getByRole("link", { name: "Show all" }).click();
  await expectCount(region(page, "Results").locator(".row")).toBe(10);

  await submit(page, field, "100% / #?");
  await expectText(page.getByRole("main")).toContain("Nothing found for “100% / #?”");
});

test("a source that fails does not hide what the others found", async () => {
  const { open, simulator } = await startSite({ quirks: { multiSearch: false } });
  simulator.override(
    ({ command, args }) => command === "browse/search" && args.sid === "3",
    (exchange) => exchange.fail(7),
  );
  const page = await open("/#/search/light");

  await expectText(region(page, "Album in Home Server")).toContain("Harbour Lights");
  await expectText(page.getByRole("main")).toContain("Some results are missing.");
});
