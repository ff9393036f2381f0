import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectText, PHONE } from "./support/browser.ts";
import { button, follow, region, startSite } from "./support/remote.ts";

const scriptsOf = (page: Page) =>
  page.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => (name.endsWith(".js") ? name : [])),
  );

test("the first screen needs at most 150 KB of gzipped script, and the rest loads on demand", async () => {
  const page = await (await startSite()).open("/", PHONE);
  await region(page, "Patio").waitFor();
  const scripts = await scriptsOf(page);
  let bytes = 0;
  for (const script of scripts) bytes += gzipSync(await (await page.request.get(script)).body()).length;

  expect(scripts).not.toEqual([]);
  expect(bytes).toBeLessThanOrEqual(150_000);
  await follow(page, "Browse");
  await region(page, "Sources").waitFor();
  expect((await scriptsOf(page)).length).toBeGreaterThan(scripts.length);
});

test("a view whose script could not be fetched appears when the server is back", async () => {
  const site = await startSite();
  const page = await site.open();
  await region(page, "Patio").waitFor();

  await site.killServer();
  await expectText(page.getByRole("alert")).toContain("The server cannot be reached");
  await follow(page, "Browse");
  await expectText(page.getByRole("main")).toBe("This will appear when the connection is back");
  await site.startServerAgain();
  await expectText(region(page, "Sources")).toContain("TuneIn");
});

test("a view whose script an update has removed offers to load the page again", async () => {
  const page = await (await startSite()).open();
  await region(page, "Patio").waitFor();

  await page.route("**/library-view-*.js", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await follow(page, "Browse");
  await button(page, "Try again").click();
  await expectText(region(page, "Sources")).toContain("TuneIn");
});
