import { GraphQLError } from "graphql";
import { auditServer } from "graphql-http";
import { pino } from "pino";
import { describe, expect, it } from "vitest";
import { toClientError } from "../../src/transport/operations/errors.ts";
import { SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { H2C_OFFER, JSON_BODY, openSocket, rawRequest } from "../support/raw.ts";

describe("GraphQL over HTTP", () => {
  it("passes graphql-http's audit in full", async () => {
    const { url } = await startHouse();
    const results = await auditServer({ url });
    expect(results.length).toBeGreaterThan(50);
    expect(results.flatMap((result) => (result.status === "ok" ? [] : `${result.name}: ${result.reason}`))).toEqual([]);
  });

  it("ignores an offer to switch to HTTP/2, whatever the size of the body", async () => {
    const { url, origin } = await startHouse();
    expect(await rawRequest(`${origin}/healthz`, H2C_OFFER)).toMatchObject({ status: 200, body: "ok\n" });
    for (const padding of [0, 100_000]) {
      const body = JSON.stringify({ query: `{ __typename }${" ".repeat(padding)}` });
      expect((await rawRequest(url, { ...JSON_BODY, ...H2C_OFFER }, body)).body).toBe(
        '{"data":{"__typename":"Query"}}',
      );
    }
  });

  it.each([
    ["application/x-www-form-urlencoded", "query=%7B__typename%7D"],
    ["application/graphql", "{ __typename }"],
    ["application/json; charset=utf-8", '{"query":"{ __typename }"}'],
    ["Application/JSON ; charset=UTF-8", '{"query":"{ __typename }"}'],
    ["application/json", '\uFEFF{"query":"{ __typename }"}'],
  ])("takes a body as %s", async (type, body) => {
    const response = await rawRequest((await startHouse()).url, { "content-type": type }, body);
    expect(response.body).toBe('{"data":{"__typename":"Query"}}');
  });

  it("takes an empty operation name for none, as a WebSocket does", async () => {
    const { url } = await startHouse();
    const payload = { query: "{ scope }", operationName: "" };
    const result = { data: { scope: "ADMIN" } };
    expect(JSON.parse((await rawRequest(url, JSON_BODY, JSON.stringify(payload))).body)).toEqual(result);
    const socket = await openSocket(url);
    socket.send({ id: "1", type: "subscribe", payload });
    expect((await socket.message(({ id }) => id === "1")).payload).toEqual(result);
  });

  it("runs no mutation by GET", async () => {
    const { url, commands } = await startHouse();
    const response = await fetch(`${url}?query=${encodeURIComponent('mutation { stop(player: "Kitchen") { name } }')}`);
    expect([response.status, commands()]).toEqual([405, []]);
  });

  it("answers variables that are not JSON with 400", async () => {
    const response = await rawRequest(`${(await startHouse()).url}?query={__typename}&variables={`);
    expect(response).toMatchObject({ status: 400, body: expect.stringContaining('"code":"BAD_INPUT"') });
  });

  it("keeps no subscription for a client that cannot take a stream", async () => {
    const { url, metric, clock } = await startHouse();
    const body = JSON.stringify({ query: "subscription { system { status } }" });
    expect((await rawRequest(url, { ...JSON_BODY, accept: "application/json" }, body)).status).toBe(406);
    await clock.settle();
    expect(await metric("subscribers")).toBe(0);
  });
});

describe("a request that is wrong", () => {
  const WRONG = [
    ["{ players { ", {}, /Syntax Error/],
    ["{ players { colour } }", {}, /Cannot query field "colour"/],
    ["query A { __typename } query B { __typename }", {}, /operation/],
    ["query ($id: ID!) { player(id: $id) { name } }", { id: { a: 1 } }, /Variable "\$id" got invalid value/],
    ["subscription ($id: ID!) { player(id: $id) { name } }", {}, /Variable "\$id" of required type/],
  ] as const;

  it("is BAD_INPUT on every transport, and costs a WebSocket none of its other operations", async () => {
    const { failure, subscribe, simulator } = await startHouse();
    const other = subscribe(WATCH_VOLUME, { id: "Patio" });
    await other.next();
    for (const [operation, variables, cause] of WRONG) {
      const message = expect.stringMatching(cause);
      expect(await failure(operation, variables)).toEqual({ code: "BAD_INPUT", message });
      expect(await subscribe(operation, variables).ended).toMatchObject([
        { message, extensions: { code: "BAD_INPUT" } },
      ]);
    }
    simulator.turnKnob("Patio", 1);
    expect((await other.next()).data.player?.volume).toBe(1);
  });

  it.each(["", "{", "[]", "null", '{"query":1}'])("such as the body %j gets a plain reason", async (body) => {
    const { url } = await startHouse();
    const response = await rawRequest(url, { ...JSON_BODY, accept: "application/graphql-response+json" }, body, "POST");
    expect(response.status).toBe(400);
    expect(JSON.parse(response.body)).toEqual({
      errors: [{ message: expect.any(String), extensions: { code: "BAD_INPUT" } }],
    });
  });
});

describe("a request in a form that is not supported", () => {
  const QUERY = '{"query":"{ __typename }"}';
  const SEND_JSON = /"content-type: application\/json"/;

  it.each([
    [{ "content-type": "application/x-www-form-urlencoded" }, QUERY, 415, /labelled as a form.*application\/json/],
    [{}, QUERY, 415, SEND_JSON],
    [{ "content-type": "text/plain" }, QUERY, 415, SEND_JSON],
    [{ "content-type": "multipart/form-data; boundary=a" }, "--a--", 415, /"multipart\/form-data" is not supported/],
    [{ ...JSON_BODY, accept: "application/xml" }, QUERY, 406, /"accept: application\/json"/],
    [JSON_BODY, `[${QUERY}]`, 400, /Batching is not supported/],
    [JSON_BODY, '{"query":"{ ... @defer { __typename } }"}', 200, /Unknown directive "@defer"/],
    [
      JSON_BODY,
      '{"query":"{ players { queue { items(first: 1000) { nodes { a: title b: title c: title d: title e: title f: title g: title } } } } }"}',
      200,
      /limit of 200,000 .* costs at least 224,097: .* smaller pages/,
    ],
  ])("is told what to change: %j %s", async (headers, body, status, advice) => {
    const response = await rawRequest((await startHouse()).url, headers, body);
    expect([response.status, JSON.parse(response.body).errors[0].message]).toEqual([
      status,
      expect.stringMatching(advice),
    ]);
  });
});

describe("a fault in the server", () => {
  it.each([[["players"]], [undefined]])("at the path %j is logged, and tells the client nothing", (path) => {
    const lines: string[] = [];
    const fault = new TypeError("cannot read /etc/secret");
    const located = new GraphQLError(fault.message, { path, originalError: fault });
    const error = toClientError(located, pino({}, { write: (line) => void lines.push(line) }));
    expect(error.toJSON()).toEqual({
      message: "The server failed unexpectedly. Its log has the details.",
      path,
      extensions: { code: "INTERNAL_ERROR" },
    });
    expect(lines.join()).toContain("cannot read /etc/secret");
  });
});

describe("the operating routes", () => {
  it("say alive throughout, and ready only while connected", async () => {
    const { origin, simulator, clock } = await startHouse();
    const statuses = async () => [(await fetch(`${origin}/healthz`)).status, (await fetch(`${origin}/readyz`)).status];
    expect(await statuses()).toEqual([200, 200]);
    simulator.speakers[0]?.reboot();
    await clock.advance(1000);
    expect(await statuses()).toEqual([200, 503]);
    await clock.advance(20_000);
    expect(await statuses()).toEqual([200, 200]);
  });

  it("measure the pool, commands, reconnects, the cache and subscribers", async () => {
    const { metric, run, subscribe, simulator, clock } = await startHouse();
    simulator.speakers[0]?.dropSockets();
    await clock.advance(2000);
    await Promise.all([1, 2].map(() => subscribe(WATCH_VOLUME, { id: "Patio" }).next()));
    await run(SET_VOLUME, { player: "Patio", level: 1 });
    for (const _ of [1, 2, 3]) await run("{ playlists { totalCount } }");
    const expected = {
      connected: 1,
      reconnects_total: 1,
      pool_sockets: simulator.openSockets,
      'pool_waiting{lane="control"}': 0,
      'command_seconds_count{command="player/set_volume",outcome="OK"}': 1,
      cache_misses_total: 1,
      cache_hits_total: 2,
      subscribers: 2,
      distinct_subscriptions: 1,
    };
    for (const [name, value] of Object.entries(expected)) expect(await metric(name), name).toBe(value);
  });

  it.each(["/nothing", "/../package.json", "/assets/..%2f..%2fcli.js", "//etc/passwd"])(
    "have nothing at %s",
    async (path) => {
      const { origin } = await startHouse();
      expect((await rawRequest(origin + path)).status).toBe(404);
    },
  );
});
