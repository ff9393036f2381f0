import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { TOUR } from "../../src/transport/pages/tour.ts";
import { expectText } from "./support/browser.ts";
import { button, startSite } from "./support/remote.ts";

// `openPage` fails each of these tests if a request goes anywhere but to the server, which is on loopback.

const TOKEN = "admin-token-for-tests";

const editor = (page: Page) => page.locator(".graphiql-query-editor .view-lines");

async function showTab(page: Page, name: string) {
  await editor(page).waitFor();
  await button(page.getByRole("tablist"), name).click();
  // For a moment GraphiQL would run the last tab's operation name. The address changes when it has caught up.
  await page.waitForURL(({ searchParams }) => searchParams.get("query")?.includes(` ${name} {`) === true);
}

const execute = (page: Page) => page.getByRole("button", { name: /^Execute query/ }).click();

const expectResult = (page: Page) =>
  expect.poll(async () => (await page.locator(".result-window").innerText()).replace(/\s+/g, " "));

test("a tab stays under the mouse when it is pressed, and opens though the hand shakes", async () => {
  const page = await (await startSite()).open("/graphql");
  await editor(page).waitFor();
  const tab = button(page.getByRole("tablist"), "Browse");
  const names = await page.getByRole("tab").allInnerTexts();
  const { x = 0, y = 0 } = (await tab.boundingBox()) ?? {};

  await page.mouse.move(x + 15, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 21, y + 10, { steps: 6 });
  expect(await tab.boundingBox()).toMatchObject({ x, y });
  await page.mouse.up();
  await expectText(page.getByRole("tab", { selected: true })).toBe("Browse");
  expect(await page.getByRole("tab").allInnerTexts()).toEqual(names);
});

test("the subscription tab shows changes as they happen", async () => {
  const { open, simulator } = await startSite();
  const page = await open("/graphql");

  await showTab(page, "Watch");
  await execute(page);
  await expectResult(page).toContain('"volume": 30');
  simulator.turnKnob("Kitchen", 47);
  await expectResult(page).toContain('"volume": 47');
});

test.each(TOUR.flatMap((text) => /^(?:query|mutation) (\w+)/m.exec(text)?.[1] ?? []))(
  "the tab %s runs without errors",
  async (name) => {
    const page = await (await startSite()).open("/graphql");
    await showTab(page, name);

    const [response] = await Promise.all([
      page.waitForResponse((each) => each.request().postDataJSON()?.operationName === name),
      execute(page),
    ]);
    expect(Object.keys(await response.json())).toEqual(["data"]);
    await expectResult(page).toContain('{ "data": {');
  },
);

test.each([
  ["Rooms", '"status": "CONNECTED"'],
  ["Watch", '"volume": 30'],
])("the tab %s uses a token from the Headers editor", async (name, result) => {
  const page = await (await startSite({ flags: ["--token", TOKEN] })).open("/graphql");
  await showTab(page, name);

  await button(page, "Headers").click();
  await page.locator(".graphiql-editor-tool .monaco-editor:visible").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(JSON.stringify({ authorization: `Bearer ${TOKEN}` }));
  await execute(page);
  await expectResult(page).toContain(result);
});
