import { expect, test } from "vitest";
import { clientFor } from "../support/client.ts";
import { expectCount, expectText, expectValue } from "./support/browser.ts";
import { button, notices, region, slider, startSite, submit } from "./support/remote.ts";

const ADMIN = "admin-token-for-tests";
const READER = "reader-token-for-tests";
const flags = ["--token", ADMIN, "--read-token", READER];

test("the remote asks for a token, tries a wrong one once, and keeps the right one until told to forget it", async () => {
  const { open, expectRoom } = await startSite({ flags });
  const page = await open();
  await expectText(page.getByRole("heading")).toBe("This server needs a token");
  let sockets = 0;
  page.on("websocket", () => sockets++);

  await page.clock.install();
  await submit(page, "Token", "wrong");
  await expectText(page.getByRole("alert")).toBe("That token was not accepted.");
  await page.clock.runFor(60_000);
  await submit(page, "Token", ADMIN);
  await button(region(page, "Bedroom"), "Play").click();
  await expectRoom("Bedroom", ({ state }) => state).toBe("play");
  expect(sockets).toBe(2);

  await page.reload();
  await button(page, "Forget token").click();
  await expectCount(page.getByLabel("Token", { exact: true })).toBe(1);
});

test("a token that may only read is told so, and can be changed from there", async () => {
  const { open, expectRoom } = await startSite({ flags });
  const page = await open();
  await submit(page, "Token", READER);

  await slider(page, "Patio").fill("90");
  await expectText(notices(page)).toContain("Your token does not allow that.");
  await expectValue(slider(page, "Patio")).toBe("40");

  await button(notices(page), "Change token").click();
  await submit(page, "Token", ADMIN);
  await slider(page, "Patio").fill("50");
  await expectRoom("Patio", ({ volume }) => volume).toBe(50);
});

test("a lock-out is told apart from a wrong token", async () => {
  const { open, url } = await startSite({ flags });
  const page = await open();
  for (let attempt = 0; attempt < 20; attempt++) await clientFor(url, "wrong").send("{ __typename }");

  await submit(page, "Token", ADMIN);
  await expectText(page.getByRole("alert")).toContain("Wait a minute");
});
