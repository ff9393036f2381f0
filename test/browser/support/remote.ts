import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { type SimulatorOptions, startSimulator } from "../../../src/simulator/simulator.ts";
import { temporaryFolder } from "../../support/folders.ts";
import { launchServer } from "../../support/process.ts";
import { openPage } from "./browser.ts";

/** The built server, in a process of its own, and a simulator in this one. Both run in real time. */
export async function startSite({ flags = [], ...options }: SimulatorOptions & { flags?: string[] } = {}) {
  const simulator = await startSimulator(options);
  onTestFinished(() => simulator.close());
  const args = ["--speaker", simulator.address, "--data-dir", await temporaryFolder(), ...flags];
  let server = await launchServer(args);
  const { origin, url } = server;

  return {
    simulator,
    origin,
    url,
    /** The server's flags, for starting it again on the same port. */
    sameArgs: [...args, "--port", new URL(origin).port],
    open: (path = "/", pageOptions?: BrowserContextOptions) => openPage(origin + path, pageOptions),
    async killServer() {
      server.child.kill("SIGKILL");
      await server.exited;
    },
    async startServerAgain() {
      server = await launchServer(this.sameArgs);
    },
    /** The titles in a room's queue, as the speaker has them. */
    queueOf: (room: string) => simulator.player(room).queue.map(({ name }) => name),
    /** An assertion on a room as the speaker has it, which is tried until it holds. */
    expectRoom: <T>(room: string, read: (player: ReturnType<typeof simulator.player>) => T) =>
      expect.poll(() => read(simulator.player(room))),
  };
}

export const TOKENS = {
  admin: "admin-token-for-tests",
  control: "control/token+for=tests",
  read: "read-token-for-tests",
};
export const TOKEN_FLAGS = ["--token", TOKENS.admin, "--control-token", TOKENS.control, "--read-token", TOKENS.read];
export const linkWith = (token: string) => `/#token=${encodeURIComponent(token)}`;

export const GROUP = "Kitchen + Dining Room";

export const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const button = (scope: Page | Locator, name: string) => scope.getByRole("button", { name, exact: true });
export const slider = (scope: Page | Locator, room: string) =>
  scope.getByRole("slider", { name: `Volume of ${room}`, exact: true });
export const notices = (page: Page) => page.getByRole("log", { name: "Notices" });
/** The first lines of the rows in the view. */
export const titles = (page: Page) => page.locator("main .row strong");
export const expectTitles = (page: Page) => expect.poll(() => titles(page).allInnerTexts());

/** A room's card with all its controls, which a phone shows only once it is opened. */
export async function openRoom(page: Page, name: string) {
  const card = region(page, name);
  await card.waitFor();
  const opener = card.getByRole("button", { expanded: false });
  if ((await opener.count()) > 0) await opener.click();
  return card;
}

export async function openRoomSettings(page: Page, name: string) {
  await (await openRoom(page, name)).getByRole("link", { name: "Room settings" }).click();
  await region(page, "Device").waitFor();
}

/** Follows links by the start of their names, one after the other. */
export async function follow(page: Page, ...names: string[]) {
  for (const name of names)
    await page
      .getByRole("link", { name: new RegExp(`^${name}`) })
      .first()
      .click();
}

export async function choose(page: Page, subject: string, choice: string) {
  await button(page, `More for ${subject}`).click();
  await confirm(page, choice);
}

/** Presses a button of the dialog that is open. */
export const confirm = (page: Page, action: string) => button(page.getByRole("dialog"), action).click();

export async function controlRoom(page: Page, label: string) {
  await page.getByLabel("Room to control").selectOption({ label });
}

export async function submit(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}
