import { expect, test } from "vitest";
import { clientFor } from "../support/client.ts";
import { PLAYER } from "../support/documents.ts";
import { expectText, expectValue } from "./support/browser.ts";
import { button, openRoomSettings, region, slider, startSite } from "./support/remote.ts";

test("a sleep timer is set, shown and cancelled", async () => {
  const { open, url } = await startSite();
  const page = await open("/", { timezoneId: "UTC" });
  const office = region(page, "Office");
  const sleepsAt = async () => (await clientFor(url).run(PLAYER, { id: "Office" })).player?.sleepsAt;

  await button(office, "Sleep timer").click();
  await button(page, "30 min").click();
  await expectText(office).toContain("Sleeps at");
  const time = (await sleepsAt()) ?? "";
  expect((Date.parse(time) - Date.now()) / 60_000).toBeCloseTo(30, 0);
  await expectText(office).toContain(`Sleeps at ${time.slice(11, 16)}`);

  await button(page, "Off").click();
  await expectText(office).not.toContain("Sleeps at");
  expect(await sleepsAt()).toBeNull();
});

test("a volume limit turns the room down and stops its slider, until it is lifted", async () => {
  const { open, expectRoom } = await startSite();
  const page = await open();
  const volume = slider(page, "Patio");
  async function setLimit(label: string) {
    await openRoomSettings(page, "Patio");
    await page.getByLabel("Highest volume").selectOption({ label });
    await page.goBack();
  }

  await setLimit("20");
  await expectValue(volume).toBe("20");
  await volume.press("End");
  expect(await volume.getAttribute("aria-valuetext")).toBe("20, limited to 20");

  await setLimit("No limit");
  await expect.poll(() => volume.getAttribute("aria-valuetext")).toBeNull();
  await volume.press("End");
  await expectRoom("Patio", (room) => room.volume).toBe(40);
});
