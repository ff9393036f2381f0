import { describe, expect, it } from "vitest";
import { clientFor } from "../support/client.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { launchServer } from "../support/process.ts";

const COMPILED = /Compiled a query/;
const ROOM = `query Room($id: ID!, $n: Int) {
  system { status }
  player(id: $id) { ...Fields group { name leader { ...Fields } } }
  queue: player(id: "Nowhere") { queue { items(first: $n) { totalCount } } }
}
fragment Fields on Player { __typename id name playState volume nowPlaying { title imageUrl(proxied: true) } }`;

/** `n` makes each request a new one, so that no response is reused. */
async function repeat(send: TestHouse["send"], query: string, variables = {}) {
  await Promise.all(Array.from({ length: 101 }, (_, n) => send(query, { ...variables, n })));
}

describe("a query that keeps being run", () => {
  it("is compiled, and gives what it gave before: data, changes and errors", async () => {
    const { send, logs, simulator, clock } = await startHouse();
    // Another text is another document, which has not been compiled.
    const expectSame = async (id: string) =>
      expect(JSON.stringify(await send(ROOM, { id }))).toBe(JSON.stringify(await send(`${ROOM} `, { id })));
    await repeat(send, ROOM, { id: "Kitchen" });
    await expect.poll(() => logs.join()).toMatch(COMPILED);

    for (const id of ["Kitchen", "Patio", "Attic", "\u0000", "Office"]) await expectSame(id);
    expect((await send(ROOM, { id: "\u0000" })).errors?.[0]?.extensions.code).toBe("BAD_INPUT");
    for (const volume of [3, 4, 5]) {
      simulator.turnKnob("Patio", volume);
      await clock.settle();
      expect((await send(ROOM, { id: "Patio" })).data.player.volume).toBe(volume);
    }
  });

  it("is not run as another operation of its document", async () => {
    const { url, send, logs } = await startHouse();
    const query = "query A { system { status } } query B { players { name } }";
    const run = async (operationName: string, n: number) =>
      (await fetch(`${url}?${new URLSearchParams({ query, operationName, n: String(n) })}`)).json();
    await Promise.all(Array.from({ length: 101 }, (_, n) => run("A", n)));
    await expect.poll(() => logs.join()).toMatch(COMPILED);
    for (const n of [1, 2]) expect(await run("B", n)).toEqual(await send("{ players { name } }"));
  });

  it("is left to graphql-js if graphql-jit might read it differently", async () => {
    const { send, logs } = await startHouse();
    for (const query of ["{ __proto__: system { status } }", "{ system @include(if: true) { status } }"])
      await repeat(send, query);
    await repeat(send, "query Plain { system { status } }");
    const compiled = () => logs.filter((line) => COMPILED.test(line));
    await expect.poll(compiled).toEqual([expect.stringContaining("Plain")]);
  });

  it("is compiled in the bundle too", async () => {
    const { url, printed } = await launchServer(["--demo", "--log-level", "debug"]);
    const { send, run } = clientFor(url);
    await repeat(send, ROOM, { id: "Kitchen" });
    await printed(COMPILED);
    expect((await run(ROOM, { id: "Patio" })).player.name).toBe("Patio");
  });
});
