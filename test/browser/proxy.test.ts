import { expect, test } from "vitest";
import { PROXY_PATH, startProxy } from "../support/proxy.ts";
import { expectValue, openPage } from "./support/browser.ts";
import { button, follow, linkWith, slider, startSite, submit, TOKEN_FLAGS, TOKENS } from "./support/remote.ts";

test("the remote and GraphiQL work under a proxy's path", async () => {
  const proxy = await startProxy({ stripsPath: true });
  const base = proxy.origin + PROXY_PATH;
  const { origin, simulator } = await startSite({ flags: [...TOKEN_FLAGS, "--public-url", base] });
  proxy.target = origin;

  const remote = await openPage(base + linkWith(TOKENS.control));
  await expectValue(slider(remote, "Patio")).toBe("40");
  simulator.turnKnob("Patio", 11);
  await expectValue(slider(remote, "Patio")).toBe("11");
  const loadedCovers = "[...document.images].filter((image) => image.naturalWidth > 0).map(({ src }) => src)";
  await expect.poll(() => remote.evaluate(loadedCovers)).toContainEqual(expect.stringContaining(`${base}/artwork/`));

  await remote.goto(base + linkWith(TOKENS.admin));
  await follow(remote, "Automation", "Triggers");
  await button(remote, "New trigger").click();
  await submit(remote, "Name", "Door");
  const address = await remote.getByLabel("Address", { exact: true }).inputValue();
  expect((await fetch(address, { method: "HEAD" })).status).toBe(200);

  const graphiql = await openPage(`${base}/graphql`);
  const introspection = await graphiql.waitForResponse((response) => response.request().method() === "POST");
  expect([introspection.url().split("?")[0], introspection.status()]).toEqual([`${base}/graphql`, 401]);
  expect(proxy.refused).toEqual([]);
});
