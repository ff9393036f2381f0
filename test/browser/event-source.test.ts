import { readFile } from "node:fs/promises";
import { transform } from "esbuild";
import { expect, test } from "vitest";
import { startSite, TOKEN_FLAGS, TOKENS } from "./support/remote.ts";

const QUERY = 'subscription { player(id: "Patio") { volume } }';

/** Runs the guide's `watch` in an empty page of the server's origin. */
async function watchWith(token: string) {
  const site = await startSite({ flags: TOKEN_FLAGS });
  const page = await site.open("/healthz");
  const addresses: string[] = [];
  page.on("request", (request) => addresses.push(request.url()));

  const source = await readFile(new URL("../../examples/event-source.ts", import.meta.url), "utf8");
  const { code } = await transform(source, { loader: "ts", format: "iife", globalName: "guide" });
  const args = [site.url, token, QUERY].map((text) => JSON.stringify(text));
  await page.evaluate(`${code}; window.results = []; void guide.watch(${args}, (result) => results.push(result));`);
  return { site, addresses, expectLatest: () => expect.poll(() => page.evaluate("results.at(-1)")) };
}

test("the guide's EventSource follows a room across a restart, with the token in no address", async () => {
  const { site, addresses, expectLatest } = await watchWith(TOKENS.read);
  const volumeOf = (volume: number) => ({ data: { player: { volume } } });
  await expectLatest().toEqual(volumeOf(40));
  site.simulator.turnKnob("Patio", 11);
  await expectLatest().toEqual(volumeOf(11));

  await site.killServer();
  site.simulator.turnKnob("Patio", 12);
  await site.startServerAgain();
  await expectLatest().toEqual(volumeOf(12));

  expect(addresses.filter((address) => address.includes("ticket=")).length).toBeGreaterThan(1);
  expect(addresses.join()).not.toContain(TOKENS.read);
});

test("the guide's EventSource reports a wrong token, and opens no stream", async () => {
  const { site, addresses, expectLatest } = await watchWith("wrong");
  await expectLatest().toMatchObject({ errors: [{ extensions: { code: "UNAUTHENTICATED" } }] });
  expect(addresses).toEqual([`${site.origin}/ticket`]);
});
