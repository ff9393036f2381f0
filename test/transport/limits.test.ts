import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { buildClientSchema, getIntrospectionQuery, printSchema } from "graphql";
import { describe, expect, it, onTestFinished } from "vitest";
import { LIMITS } from "../../src/errors/limits.ts";
import { printSdl } from "../../src/schema/schema.ts";
import { SYSTEM } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { idAt } from "../support/library.ts";
import { JSON_BODY, openSocket, rawRequest, rawSocket } from "../support/raw.ts";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(" ");
const nested = (depth: number) =>
  `{ player(id: "Kitchen") { ${"queue { player { ".repeat((depth - 2) / 2)} name ${"} } ".repeat((depth - 2) / 2)} } }`;
const overLimit = (words: string) => ({
  message: expect.stringContaining(words),
  extensions: { code: "LIMIT_EXCEEDED" },
});

/** Lowers a limit whose real size would take more than a test should. `npm run overload` tries the real one. */
function lower(limit: { most: number }, most: number) {
  const real = limit.most;
  limit.most = most;
  onTestFinished(() => {
    limit.most = real;
  });
}

describe("an operation", () => {
  it.each([
    ["24 levels of depth", nested(26)],
    ["24 levels of depth", `{ player(id: ${"[".repeat(9000)}) }`],
    ["100 aliases", `{ ${times(101, (index) => `a${index}: __typename`)} }`],
    [
      "100 aliases",
      `{ ${times(11, (index) => `a${index}: system { ...F }`)} } fragment F on System { ${times(10, (index) => `b${index}: status`)} }`,
    ],
    [
      "200,000 points of cost",
      "{ players { group { players { group { players { group { players { name } } } } } } } }",
    ],
    [
      "200,000 points of cost",
      `{ ...F0 } ${times(60, (index) => `fragment F${index} on Query { ...F${index + 1} ...F${index + 1} }`)} fragment F60 on Query { __typename }`,
    ],
    [
      "200,000 points of cost",
      "{ __schema { types { fields { type { fields { type { fields { type { fields { type { fields { name } } } } } } } } } } } }",
    ],
    ["200,000 points of cost", `{ favorites(first: 1000) { nodes { ${"x".repeat(100_000)}: name } } }`],
    ["repeats of one field", `{ players { ${times(990, () => "id")} } }`],
    ["1,000 selections", `{ ${times(1001, () => "__typename")} }`],
    ["10,000 tokens", `{ nodes(ids: [${times(10_000, () => "1")}]) { id } }`],
  ])("is refused past %s, on HTTP and on a WebSocket", async (words, operation) => {
    const { send, subscribe } = await startHouse();
    expect(await send(operation)).toMatchObject({ errors: [overLimit(words)] });
    expect(await subscribe(operation).ended).toMatchObject([overLimit(words)]);
  });

  it("is measured with its variables, also as a subscription", async () => {
    const { send, subscribe } = await startHouse();
    const body =
      "($first: Int) { sources { items(first: $first) { nodes { ... on Browsable { items(first: $first) { nodes { name } } } } } } }";
    expect((await send(`query ${body}`, { first: 2 })).data.sources).toHaveLength(9);
    expect(await send(`query ${body}`, { first: 100 })).toMatchObject({ errors: [overLimit("cost")] });
    expect(await subscribe(`subscription ${body}`, { first: 100 }).ended).toMatchObject([overLimit("cost")]);
  });

  it("passes at the limits, and as GraphiQL's and codegen's introspection", async () => {
    const { run } = await startHouse();
    expect(await run(nested(24))).toHaveProperty("player.queue.player.queue");
    expect(Object.keys(await run(`{ ${times(100, (index) => `a${index}: __typename`)} }`))).toHaveLength(100);
    const everything = {
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    };
    expect(`${printSchema(buildClientSchema(await run(getIntrospectionQuery(everything))))}\n`).toBe(printSdl());
  });

  it("gets 500 speaker commands, and keeps what they read", async () => {
    const house = await startHouse({ quirks: { pageCap: 1 } });
    const id = await idAt(house, "Home Server", "Folders", "The Archive");
    house.simulator.traffic.clear();
    const { data, errors } = await house.send(
      "query ($id: ID!) { container(id: $id) { few: items(first: 2) { totalCount } many: items(first: 1000) { totalCount } } }",
      { id },
    );
    expect(data.container).toEqual({ few: { totalCount: 5000 }, many: null });
    expect(errors).toMatchObject([overLimit("500 speaker commands")]);
    expect(house.commands()).toHaveLength(500);
  });
});

describe("a body or message over 128 KB", () => {
  const query = `{ __typename } #${"x".repeat(128 * 1024)}`;

  it.each([{}, { "transfer-encoding": "chunked" }])("is 413 with the headers %j", async (headers) => {
    const { url } = await startHouse();
    const response = await rawRequest(url, { ...JSON_BODY, ...headers }, JSON.stringify({ query }));
    expect([response.status, JSON.parse(response.body).errors]).toEqual([413, [overLimit("131,072 bytes")]]);
  });

  it("closes a WebSocket with 1009", async () => {
    const socket = await openSocket((await startHouse()).url);
    socket.subscribe("1", query);
    expect((await socket.closed).code).toBe(1009);
  });
});

describe("the server as a whole", () => {
  it("takes 200 operations on a WebSocket, and another when one ends", async () => {
    const socket = await openSocket((await startHouse()).url);
    const watch = "subscription { system { status } }";
    for (let id = 1; id <= 201; id++) socket.subscribe(String(id), watch);
    expect(await socket.message(({ type }) => type === "error")).toMatchObject({
      id: "201",
      payload: [overLimit("200 operations")],
    });
    socket.send({ id: "1", type: "complete" });
    socket.subscribe("202", watch);
    expect(await socket.message(({ id }) => id === "202")).toMatchObject({ type: "next" });
  });

  it("takes 2,000 different subscriptions, and still more subscribers to those", async () => {
    const { url, stream } = await startHouse();
    const watch = (index: number) => `subscription S${index} { system { status } }`;
    for (let start = 0; start < 2000; start += 200) {
      const socket = await openSocket(url);
      for (let index = start; index < start + 200; index++) socket.subscribe(String(index), watch(index));
      await socket.message(({ id }) => id === String(start + 199));
    }
    expect(await stream(watch(2000)).next()).toMatchObject({ errors: [overLimit("2,000 different subscriptions")] });
    expect(await stream(watch(7)).next()).toEqual({ data: { system: { status: "CONNECTED" } } });
  });

  it("takes a million characters of different subscriptions", async () => {
    const socket = await openSocket((await startHouse()).url);
    for (let id = 1; id <= 10; id++)
      socket.subscribe(String(id), `subscription S${id} { system { status } } #${"x".repeat(100_000)}`);
    expect(await socket.message(({ id }) => id === "10")).toMatchObject({
      type: "error",
      payload: [overLimit("1,000,000 characters")],
    });
  });

  it("bounds the cost of all that is running, and gets it back", async () => {
    const { url, send, clock } = await startHouse();
    const costly = (type: string) =>
      `${type} { players { group { players { group { players { id pid name ip model } } } } } }`;
    const socket = await openSocket(url);
    for (let id = 1; id <= 10; id++) socket.subscribe(String(id), costly(`subscription S${id}`));
    expect(await socket.message(({ id }) => id === "10")).toMatchObject({
      payload: [overLimit("in all running operations")],
    });
    expect(await send(costly("query"))).toMatchObject({ errors: [overLimit("in all running operations")] });
    socket.socket.terminate();
    await clock.settle();
    for (let id = 1; id <= 12; id++) expect((await send(costly(`query Q${id}`))).errors).toBeUndefined();
  });

  it("bounds the bytes of all open operations, and gets them back", async () => {
    lower(LIMITS.openRequestBytes, 250_000);
    const { url, send, clock } = await startHouse();
    const large = (type: string) => `${type} { system { status } } #${"x".repeat(100_000)}`;
    const socket = await openSocket(url);
    for (const id of ["1", "2", "3"]) socket.subscribe(id, large("subscription"));
    expect(await socket.message(({ id }) => id === "3")).toMatchObject({
      payload: [overLimit("bytes in all open requests")],
    });
    expect(await send(large("query"))).toMatchObject({ errors: [overLimit("bytes in all open requests")] });
    socket.socket.terminate();
    await clock.settle();
    for (const _ of [1, 2, 3, 4]) expect((await send(large("query"))).errors).toBeUndefined();
  });

  it("refuses connections past its limit, with the reason, and serves those it has", async () => {
    const { url, metric, run, clock } = await startHouse();
    await clock.settle();
    lower(LIMITS.connections, (await metric("connections")) + 1);
    const last = connect(Number(new URL(url).port), "127.0.0.1");
    await once(last, "connect");
    const refusal = { status: 503, body: expect.stringMatching(/Over the limit of \d+ connections/) };
    expect(await rawRequest(url, JSON_BODY, "{}")).toMatchObject(refusal);
    expect(await rawSocket(url).refusal()).toMatchObject(refusal);
    expect((await run(SYSTEM)).system.status).toBe("CONNECTED");
    last.destroy();
  });
});

it("has every limit in the docs", () => {
  const page = readFileSync(new URL("../../docs/access.md", import.meta.url), "utf8");
  const missing = Object.values(LIMITS).filter(
    ({ most, of }) => !page.includes(`| ${most.toLocaleString("en")} | ${of}`),
  );
  expect(missing).toEqual([]);
});
