import { expect, test } from "vitest";
import { expectCount, expectText } from "./support/browser.ts";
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

const HOME_SERVER = ["Local Music", "Home Server"];

test("what is browsed can be played now, next or last", async () => {
  const { open, queueOf, expectRoom } = await startSite();
  const page = await open("/#/browse");
  await controlRoom(page, "Patio");
  await follow(page, ...HOME_SERVER, "Albums", "100% Voltage");

  await titles(page).getByText("A + B = C").click();
  await expectText(region(page, "Player")).toContain("A + B = C");
  await choose(page, "Rock & Pop", "Play last");
  await expectText(notices(page)).toContain("Added “Rock & Pop” to the queue of Patio.");
  await choose(page, "100% Awake", "Play next");
  await expect.poll(() => queueOf("Patio")).toEqual(["A + B = C", "100% Awake", "Rock & Pop"]);

  await follow(page, "Albums", "Glasshouse");
  await button(page, "Play now").click();
  await expectRoom("Patio", ({ nowPlaying }) => nowPlaying?.name).toBe("Seedlings");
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
