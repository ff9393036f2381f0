import { encode } from "uqr";
import { expect, test } from "vitest";
import { clientFor } from "../support/client.ts";
import { DEVICES, expectCount, expectText } from "./support/browser.ts";
import {
  button,
  confirm,
  follow,
  linkWith,
  notices,
  region,
  startSite,
  submit,
  TOKEN_FLAGS,
  TOKENS,
} from "./support/remote.ts";

const FIELD = "Link or token";
const flags = TOKEN_FLAGS;

test("the remote asks for a token, tries a wrong one once, and keeps the right one until told to forget it", async () => {
  const { open, expectRoom } = await startSite({ flags });
  const page = await open();
  await expectText(page.getByRole("heading")).toBe("This server needs a token");
  let sockets = 0;
  page.on("websocket", () => sockets++);

  await page.clock.install();
  await submit(page, FIELD, "wrong");
  await expectText(page.getByRole("alert")).toBe("That token was not accepted.");
  await page.clock.runFor(60_000);
  await submit(page, FIELD, TOKENS.admin);
  await button(region(page, "Bedroom"), "Play").click();
  await expectRoom("Bedroom", ({ state }) => state).toBe("play");
  expect(sockets).toBe(2);

  await page.reload();
  await follow(page, "Settings");
  await button(page, "Forget token").click();
  await confirm(page, "Forget");
  await expectCount(page.getByLabel(FIELD, { exact: true })).toBe(1);
});

test.each(DEVICES)("a link lets %s in, and leaves no token in the address or the history", async (_, device) => {
  const { open, origin, expectRoom } = await startSite({ flags });
  const page = await open(linkWith(TOKENS.control), device);
  expect(await page.evaluate("location.href")).toBe(`${origin}/`);

  await follow(page, "Browse");
  await page.goBack();
  expect(page.url()).toBe(`${origin}/`);
  await page.reload();
  await button(region(page, "Bedroom"), "Play").click();
  await expectRoom("Bedroom", ({ state }) => state).toBe("play");
});

test("a link that is opened in a running remote changes its token, unless it is wrong", async () => {
  const { open, origin } = await startSite({ flags });
  const page = await open(linkWith(TOKENS.read));
  async function expectScope(scope: string) {
    await follow(page, "Settings");
    await expectText(region(page, "This remote")).toContain(`It has the ${scope} token`);
  }
  await expectScope("read");

  await page.goto(origin + linkWith(TOKENS.admin));
  await expect.poll(() => page.url()).toBe(`${origin}/`);
  await expectScope("admin");

  await page.goto(`${origin}/#token=cut-short%2`);
  await expectText(notices(page)).toContain("That token was not accepted, so the remote keeps the one it had.");
  await page.reload();
  await expectScope("admin");
});

test.each(DEVICES)("%s shows a code for another phone, and says what it grants", async (_, device) => {
  const { open, origin } = await startSite({ flags });
  const page = await open(linkWith(TOKENS.admin), { ...device, permissions: ["clipboard-read"] });
  const dialog = page.getByRole("dialog");
  await follow(page, "Settings");
  await button(page, "Show the code").click();
  await expectText(dialog).toMatch(/can do everything.*holds the admin token.*Only this computer can reach/s);
  await button(page, "Close").click();

  await submit(page, "Another link or token", TOKENS.control);
  await expectText(region(page, "This remote")).toContain("control token");
  await button(page, "Show the code").click();
  await expectText(dialog).toContain("Whoever has this code can play music");
  await confirm(page, "Copy");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(origin + linkWith(TOKENS.control));
  const { data } = encode(link, { ecc: "M", border: 4 });
  const drawn = await dialog
    .locator(".qr-code path")
    .evaluate(
      (path: SVGPathElement, rows) =>
        rows.map((row, y) => row.map((_, x) => path.isPointInFill(new DOMPoint(x + 0.5, y + 0.5)))),
      data,
    );
  expect(drawn).toEqual(data);

  // An app on an iPhone's home screen has storage of its own, and no address bar.
  const other = await open("/", device);
  await submit(other, FIELD, link);
  await expectCount(region(other, "Bedroom")).toBe(1);
});

test("a lock-out is told apart from a wrong token", async () => {
  const { open, url } = await startSite({ flags });
  const page = await open();
  await page.getByLabel(FIELD).waitFor();
  for (let attempt = 0; attempt < 20; attempt++) await clientFor(url, "wrong").send("{ __typename }");

  await submit(page, FIELD, TOKENS.admin);
  await expectText(page.getByRole("alert")).toContain("Wait a minute");
});

test("the manifest and the icons for the home screen load without a token", async () => {
  const page = await (await startSite({ flags })).open();
  const devtools = await page.context().newCDPSession(page);
  const { url, errors, data = "" } = await devtools.send("Page.getAppManifest");
  const { icons, display } = JSON.parse(data);
  const sizeOf = (address: string | null) =>
    page.evaluate(
      async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        return `${image.naturalWidth}x${image.naturalHeight}`;
      },
      new URL(address ?? "", url).href,
    );

  expect([errors, display]).toEqual([[], "standalone"]);
  const pictures = icons.filter(({ type }) => type === "image/png");
  expect(await Promise.all(pictures.map(({ src }) => sizeOf(src)))).toEqual(["192x192", "512x512", "512x512"]);
  expect(await sizeOf(await page.locator("link[rel=apple-touch-icon]").getAttribute("href"))).toBe("180x180");
});
