import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Locator } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
// The last flag makes sure that no name leads off this machine.
const FLAGS = [
  "--disable-background-networking",
  "--disable-gpu",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 } };
/** For `describe.each` and `test.each`. */
export const DEVICES = [
  ["a phone", PHONE],
  ["a desktop", DESKTOP],
] as const;

let launching: Promise<Browser> | undefined;
afterAll(async () => (await launching)?.close());

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path =
    process.env.CHROMIUM ?? NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error("Install Chromium, or give its path in the CHROMIUM variable");
  return path;
}

/** A page with storage of its own. The test fails if it throws, breaks its content policy or asks another origin. */
export async function openPage(url: string, options: BrowserContextOptions = DESKTOP) {
  launching ??= chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const context = await (await launching).newContext({ locale: "en-GB", ...options });
  const page = await context.newPage();
  const faults: string[] = [];
  const checkHost = (address: string) => {
    if (/^(http|ws)/.test(address) && new URL(address).host !== new URL(url).host) faults.push(`Asked for ${address}`);
  };
  context.on("request", (request) => checkHost(request.url()));
  page.on("websocket", (socket) => checkHost(socket.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** An assertion on the text of an element, which is tried until it holds. */
export const expectText = (locator: Locator) => expect.poll(() => locator.innerText());
export const expectValue = (locator: Locator) => expect.poll(() => locator.inputValue());
export const expectCount = (locator: Locator) => expect.poll(() => locator.count());
export const expectFocus = (locator: Locator) => expectCount(locator.and(locator.page().locator(":focus"))).toBe(1);

/** Puts a real finger on an element, `along` of its width, and moves it `across` of its width and `down` pixels. */
export async function swipe(element: Locator, { along = 0.5, across = 0, down = 0 }) {
  const devtools = await element.page().context().newCDPSession(element.page());
  const { x, y, width, height } = (await element.boundingBox()) ?? expect.unreachable();
  const at = (share: number) => [{ x: x + width * (along + across * share), y: y + height / 2 + down * share }];
  await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let step = 1; step <= 10 && (across || down); step++)
    await devtools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / 10) });
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
