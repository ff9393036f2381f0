import { expect, test } from "vitest";
import { MIXED_MODELS } from "../../src/simulator/device-models.ts";
import { DEVICES, expectCount, expectText, expectValue } from "./support/browser.ts";
import {
  button,
  choose,
  confirm,
  follow,
  GROUP,
  notices,
  openRoomSettings,
  region,
  startSite,
  submit,
} from "./support/remote.ts";

test.each(DEVICES)("%s sets tone, night mode, light and sound mode", async (_, device) => {
  const { open, simulator } = await startSite({ models: MIXED_MODELS });
  const page = await open("/", device);
  const { state } = simulator.device("Patio");
  await openRoomSettings(page, "Patio");

  await page.getByLabel("Bass").fill("8");
  await page.getByLabel("Balance").fill("15");
  await page.getByLabel("Status light").fill("30");
  await page.getByLabel("Night mode").check();
  await page.getByLabel("Sound mode").selectOption("DIRECT");
  await expect
    .poll(() => state)
    .toMatchObject({ tones: { Bass: 8, Balance: 15 }, lights: { NETWORK: 30 }, nightMode: 1, soundMode: "DIRECT" });

  await page.reload();
  await expectText(region(page, "Sound and light")).toMatch(/Bass\s+\+3\s+Treble\s+0\s+Balance\s+Left 5.*30%/s);
});

test("each room offers only what its device has", async () => {
  const page = await (await startSite({ models: MIXED_MODELS })).open();
  const main = page.getByRole("main");
  const panels = () => expect.poll(() => main.getByRole("heading", { level: 2 }).allInnerTexts());
  const settings = () => expect.poll(() => main.locator(".level > span").allInnerTexts());

  await openRoomSettings(page, "Bedroom");
  await settings().toEqual(["Bass", "Treble"]);
  await panels().toEqual(["Sound", "Volume limit", "Device"]);
  expect(await main.getByRole("checkbox").count()).toBe(0);

  await page.goBack();
  await openRoomSettings(page, GROUP);
  await follow(page, "Dining Room");
  await expectText(region(page, "Device")).toContain("Denon Home 150");
  await settings().toEqual(["Bass", "Treble", "Status light"]);

  await follow(page, "Rooms");
  await openRoomSettings(page, "Living Room");
  await panels().toEqual(["Main zone", "Zone 2", "Sound", "Quick selects", "Volume limit", "Device"]);
  expect(await main.getByLabel("Sound mode").count()).toBe(1);
});

test.each(DEVICES)("%s works a receiver's zones, inputs, sound mode and quick selects", async (_, device) => {
  const { open, simulator, expectRoom } = await startSite();
  const page = await open("/", device);
  const zones = simulator.device("Living Room").state.zones ?? expect.unreachable();
  const [main, second] = [region(page, "Main zone"), region(page, "Zone 2")];
  await openRoomSettings(page, "Living Room");

  await button(second, "Turn on").click();
  await expectText(page.getByRole("dialog")).toContain("It was last at -40 dB.");
  expect(zones.all[1].isOn).toBe(false);
  await confirm(page, "Turn on");
  await button(second, "Turn Zone 2 up").click({ clickCount: 2 });
  await second.getByLabel("Input").selectOption({ label: "Turntable" });
  await expect.poll(() => zones.all[1]).toMatchObject({ isOn: true, volumeDb: -38, input: "PHONO" });
  await main.getByLabel("Sound mode").selectOption("DIRECT");
  await expect.poll(() => zones.soundMode).toMatch(/^direct$/i);

  await button(page, "2 Film Night").click();
  await confirm(page, "Switch");
  await expectValue(main.getByLabel("Input")).toBe("BD");
  await choose(page, "Games", "Replace with the present source");
  await expectRoom("Living Room", ({ quickSelects }) => quickSelects[2]?.media?.mid).toBe("inputs/bluray");
});

test.each(DEVICES)("%s renames a room, and keeps a name that was refused for another try", async (_, device) => {
  const { open, simulator } = await startSite();
  const page = await open("/", device);
  const office = simulator.player("Office");
  await openRoomSettings(page, "Office");

  await button(page, "Rename").click();
  await submit(page, "Room name", "Patio");
  await expectText(notices(page)).toContain("Patio");
  await expectValue(page.getByLabel("Room name")).toBe("Patio");
  await submit(page, "Room name", "Zoë’s <Study>");
  await expectCount(page.getByRole("dialog")).toBe(0);
  await expectText(page.getByRole("heading", { level: 1 })).toBe("Zoë’s <Study>");
  expect(office.name).toBe("Zoë’s <Study>");
});
