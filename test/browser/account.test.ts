import { expect, test } from "vitest";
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

test.each(DEVICES)("on %s, a list that needs the account offers to sign in, and then loads", async (_, device) => {
  const { open, simulator } = await startSite();
  const page = await open("/#/settings", device);
  const favourites = region(page, "Favourites");
  await button(page, "Sign out").click();
  await confirm(page, "Sign out");
  await expectText(region(page, "HEOS account")).toContain("The speakers are signed out.");
  expect(simulator.account.signedIn).toBe(false);

  await follow(page, "Browse");
  await expectText(favourites).toContain("not signed in to a HEOS account");
  await button(favourites, "Sign in").click();
  await page.getByLabel("Email address").fill("demo@example.com");
  await submit(page, "Password", "wrong");
  await expectText(notices(page)).toMatch(/password/i);
  await submit(page, "Password", "demo");

  await expectCount(page.getByRole("dialog")).toBe(0);
  await expectText(favourites).toContain("Night Owl Jazz");
});

test("without the admin token it names the other ways, and follows a sign-in elsewhere", async () => {
  const { open, simulator } = await startSite({ flags: TOKEN_FLAGS });
  simulator.run("heos://system/sign_out");
  const page = await open(linkWith(TOKENS.control));
  await follow(page, "Browse");

  await button(region(page, "Favourites"), "Sign in").click();
  await expectText(page.getByRole("dialog")).toContain("Sign in with the HEOS app");
  expect(await page.getByLabel("Password").count()).toBe(0);
  simulator.run("heos://system/sign_in?un=demo@example.com&pw=demo");
  await expectText(region(page, "Favourites")).toContain("Night Owl Jazz");
  await expectCount(page.getByRole("dialog")).toBe(0);
});
