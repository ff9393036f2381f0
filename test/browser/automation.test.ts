import { expect, test } from "vitest";
import { clientFor } from "../support/client.ts";
import { DEVICES, expectCount, expectText, expectValue } from "./support/browser.ts";
import {
  button,
  choose,
  confirm,
  expectTitles,
  follow,
  GROUP,
  notices,
  slider,
  startSite,
  submit,
  titles,
} from "./support/remote.ts";

test.each(DEVICES)(
  "on %s, a scene is saved, applied after a question, and seen elsewhere at once",
  async (_, device) => {
    const { open, simulator, expectRoom } = await startSite();
    const [page, other] = [await open("/#/scenes", device), await open("/#/scenes")];
    await expectText(other.getByRole("main")).toContain("No scenes yet");

    await button(page, "New scene").click();
    await page.getByRole("checkbox", { name: "Patio" }).uncheck();
    await submit(page, "Scene name", "Dinner");
    await expectTitles(other).toEqual(["Dinner"]);

    simulator.turnKnob("Patio", 70);
    simulator.turnKnob("Kitchen", 70);
    await expectValue(slider(page, GROUP)).toBe("45");
    await button(page, "New scene").click();
    await submit(page, "Scene name", "dinner");
    await expectText(notices(page)).toContain("The name “Dinner” is taken.");
    await button(page, "Close").click();

    await titles(page).click();
    await confirm(page, "Apply");
    await expectText(notices(page)).toContain("Applied “Dinner”.");
    await expectRoom("Kitchen", ({ volume }) => volume).toBe(30);
    expect(simulator.player("Patio").volume).toBe(70);

    await choose(other, "Dinner", "Delete");
    await confirm(other, "Delete");
    await expectText(page.getByRole("main")).toContain("No scenes yet");
  },
);

test.each(DEVICES)("%s announces a chime, and a text, in the chosen rooms", async (_, device) => {
  const { open, simulator, expectRoom } = await startSite({ quirks: { fetchesUrls: true, clipMs: 1000 } });
  simulator.standBy("Living Room");
  const page = await open("/#/announce", device);
  const room = (name: string) => page.getByRole("checkbox", { name });
  await expectCount(page.getByRole("checkbox", { checked: true })).toBe(4);
  for (const name of ["Bedroom", GROUP, "Patio"]) await room(name).uncheck();

  await button(page, "Announce").click();
  await expectText(notices(page)).toContain("Type a message, or choose a sound.");
  await button(page, "Dismiss").click();
  await page.getByLabel("Sound").selectOption("chime");
  await page.getByRole("combobox", { name: "Volume" }).selectOption("10");
  await button(page, "Announce").click();
  await expectText(notices(page)).toContain("Announced.");
  expect(simulator.fetchedUrls).toHaveLength(1);
  expect(simulator.traffic.all("player/set_volume").map(({ args }) => args.level)).toEqual(["10", "25"]);
  await button(page, "Dismiss").click();

  await page.getByLabel("Sound").selectOption({ label: "None" });
  await submit(page, "Message", "Dinner is ready");
  await expectText(notices(page)).toContain("Announced.");
  expect(new Set(simulator.fetchedUrls).size).toBe(2);
  await expectRoom("Office", ({ nowPlaying }) => nowPlaying?.name).toBe("Lighthouse FM 98.4");
});

test.each(DEVICES)("on %s, a schedule is made, turned off, edited, renamed and deleted", async (_, device) => {
  const { open, url } = await startSite();
  const page = await open("/#/schedules", { ...device, timezoneId: "Asia/Tokyo" });
  const api = clientFor(url);
  const query = "{ schedules { name time timeZone days fadeInSeconds stopAfterMinutes enabled } }";
  const expectSchedules = () => expect.poll(async () => (await api.send(query)).data.schedules);

  await button(page, "New schedule").click();
  await expectText(page.getByRole("dialog")).toContain("A schedule needs a scene");
  await api.send('mutation { saveScene(name: "Morning", players: ["Bedroom"]) { id } }');
  await page.getByLabel("Time").fill("06:45");
  await page.getByRole("combobox", { name: "Scene" }).selectOption({ label: "Morning" });
  for (const day of ["Sun", "Sat"]) await page.getByRole("checkbox", { name: day }).check();
  await page.getByLabel("Stop after").fill("20");
  await submit(page, "Name", "Alarm");
  const alarm = {
    name: "Alarm",
    time: "06:45",
    timeZone: "Asia/Tokyo",
    days: ["SATURDAY", "SUNDAY"],
    fadeInSeconds: 30,
    stopAfterMinutes: 20,
    enabled: true,
  };
  await expectSchedules().toEqual([alarm]);
  await expectText(page.getByRole("main")).toMatch(/Weekends · Morning · Next\sS.*06:45/);

  await page.getByLabel("Alarm is on").uncheck();
  await expectSchedules().toEqual([{ ...alarm, enabled: false }]);
  await titles(page).click();
  await page.getByLabel("Time").fill("08:15");
  await submit(page, "Name", "Lie-in");
  await expectSchedules().toEqual([{ ...alarm, name: "Lie-in", time: "08:15" }]);

  await api.send('mutation { deleteScene(scene: "Morning") }');
  await expectText(page.getByRole("main")).toContain("Its scene has been deleted.");
  await choose(page, "Lie-in", "Delete");
  await confirm(page, "Delete");
  await expectText(page.getByRole("main")).toContain("No schedules yet");
});

test.each(DEVICES)("on %s, a trigger is made, works, and stops working when it is deleted", async (_, device) => {
  const { open, expectRoom } = await startSite();
  const page = await open("/", device);
  await follow(page, "Automation", "Triggers");

  await button(page, "New trigger").click();
  await page.getByRole("textbox", { name: "Mutation" }).fill("mutation { explode }");
  await submit(page, "Name", "Bedside button");
  await expectText(notices(page)).toContain('Cannot query field "explode"');
  await page.getByLabel("What it does").selectOption({ label: "Play or pause Bedroom" });
  await confirm(page, "Create");
  const address = await page.getByLabel("Address", { exact: true }).inputValue();
  expect((await fetch(address)).ok).toBe(true);
  await expectRoom("Bedroom", ({ state }) => state).toBe("play");

  await page.reload();
  await expectText(page.getByRole("main")).toMatch(/Bedside button\s+Last called/);
  await choose(page, "Bedside button", "Delete");
  await confirm(page, "Delete");
  await expectText(page.getByRole("main")).toContain("No triggers yet");
  expect((await fetch(address)).status).toBe(404);
});
