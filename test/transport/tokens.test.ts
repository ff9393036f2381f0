import { describe, expect, it } from "vitest";
import { clientFor } from "../support/client.ts";
import { SET_VOLUME, SYSTEM, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { JSON_BODY, rawRequest, rawSocket } from "../support/raw.ts";

const TOKENS = { token: "admin-s3cret", controlToken: "control-s3cret", readToken: "read-s3cret" };
const QUERY = JSON.stringify({ query: "{ system { status } }" });
const ADMIN_FIELDS = [
  "signOut { status }",
  'signIn(username: "demo@example.com", password: "demo") { status }',
  'setVolumeLimit(player: "Patio", level: 50) { name }',
  'reboot(player: "Attic") { name }',
  'createTrigger(name: "Bell", mutation: "mutation { pauseAll { id } }") { path }',
  'deleteTrigger(trigger: "Bell")',
];

describe("scopes", () => {
  it.each([
    ["readToken", "FORBIDDEN", "FORBIDDEN"],
    ["controlToken", undefined, "FORBIDDEN"],
    ["token", undefined, undefined],
  ] as const)("give %s the same rights over HTTP, SSE and WebSocket", async (name, control, admin) => {
    const { url } = await startHouse({ server: TOKENS });
    const client = clientFor(url, TOKENS[name]);
    const transports = [
      client.send,
      (...operation: Parameters<typeof client.send>) => client.stream(...operation).next(),
      (...operation: Parameters<typeof client.send>) => client.subscribe(...operation).next(),
    ];
    for (const send of transports) {
      const codeOf = async (...operation: Parameters<typeof send>) =>
        (await send(...operation)).errors?.[0]?.extensions.code;
      expect(await codeOf(SYSTEM)).toBeUndefined();
      expect((await send("{ scope }")).data.scope).toBe(control ? "READ" : admin ? "CONTROL" : "ADMIN");
      expect(await codeOf(SET_VOLUME, { player: "Patio", level: 1 })).toBe(control);
      for (const field of ADMIN_FIELDS) {
        expect(await codeOf(`mutation { ${field} }`)).toBe(
          admin ?? (field.includes("Attic") ? "NOT_FOUND" : undefined),
        );
      }
    }
    expect((await client.subscribe(WATCH_VOLUME, { id: "Office" }).next()).data.player?.volume).toBe(25);
  });

  it("keep every mutation from a reader", async () => {
    const { url, commands, run } = await startHouse({ server: TOKENS });
    const { __type } = await run(
      '{ __type(name: "Mutation") { fields { name args { name type { kind ofType { kind name enumValues { name } } } } type { kind name } } } }',
    );
    const samples: Record<string, string> = {
      ID: '"Patio"',
      String: '"a"',
      Int: "1",
      Float: "1",
      Boolean: "true",
      DeviceSettingsInput: "{}",
      ReceiverZoneInput: "{}",
      ScheduleInput: '{ name: "a", scene: "a", time: "7:30" }',
    };
    const reader = clientFor(url, TOKENS.readToken);
    expect(__type.fields.length).toBeGreaterThan(45);
    for (const { name, args, type } of __type.fields) {
      const given = [];
      for (const { name, type } of args) {
        if (type.kind === "NON_NULL")
          given.push(`${name}: ${samples[type.ofType.name] ?? type.ofType.enumValues?.[0].name ?? "[]"}`);
      }
      const field = `${name}${given.length > 0 ? `(${given})` : ""} ${type.kind === "SCALAR" ? "" : "{ __typename }"}`;
      expect(await reader.failure(`mutation { ${field} }`), field).toMatchObject({ code: "FORBIDDEN" });
    }
    expect(commands()).toEqual([]);
  });
});

describe("setting any token", () => {
  it.each([undefined, "Bearer wrong", "Bearer ", "Basic read-s3cret"])(
    "refuses the authorization %j everywhere",
    async (authorization) => {
      const { url, origin } = await startHouse({ server: { readToken: TOKENS.readToken } });
      const headers = authorization ? { authorization } : {};
      for (const response of [
        await rawRequest(url, { ...JSON_BODY, ...headers }, QUERY),
        await rawRequest(`${url}?query=subscription{system{status}}`, { accept: "text/event-stream", ...headers }),
        await rawRequest(`${origin}/metrics`, headers),
      ]) {
        expect([response.status, JSON.parse(response.body).errors[0].extensions.code]).toEqual([
          401,
          "UNAUTHENTICATED",
        ]);
      }
      const socket = rawSocket(url);
      await socket.init(headers);
      expect(await socket.closed).toEqual({ code: 4403, reason: expect.stringMatching(/^UNAUTHENTICATED: /) });
    },
  );

  it("leaves the health routes and GraphiQL open", async () => {
    const { url, origin } = await startHouse({ server: TOKENS });
    expect((await fetch(`${origin}/healthz`)).status).toBe(200);
    expect((await fetch(`${origin}/readyz`)).status).toBe(200);
    const graphiql = await fetch(url, { headers: { accept: "text/html" } });
    expect([graphiql.status, graphiql.headers.get("content-encoding")]).toEqual([200, "gzip"]);
    expect(await graphiql.text()).not.toContain("s3cret");
  });

  it("lets a WebSocket bring its token in the upgrade's header", async () => {
    const { url } = await startHouse({ server: TOKENS });
    const socket = rawSocket(url, { authorization: `bearer ${TOKENS.readToken}` });
    await socket.init();
    expect(await socket.message(() => true)).toEqual({ type: "connection_ack" });
  });

  it("runs nothing on a WebSocket that has not been admitted", async () => {
    const { url, commands } = await startHouse({ server: TOKENS });
    const socket = rawSocket(url);
    await socket.init();
    socket.subscribe("1", 'mutation { stop(player: "Kitchen") { name } }');
    await socket.closed;
    expect([socket.messages, commands()]).toEqual([[], []]);
  });
});

describe("guessing tokens", () => {
  it("is stopped for a minute after twenty tries, on all transports together", async () => {
    const { url, clock } = await startHouse({ server: TOKENS });
    const attempt = (token: string) => rawRequest(url, { ...JSON_BODY, authorization: `Bearer ${token}` }, QUERY);
    for (let guess = 0; guess < 20; guess++) expect((await attempt(`guess${guess}`)).status).toBe(401);
    expect(await attempt(TOKENS.token)).toMatchObject({
      status: 429,
      body: expect.stringContaining("20 failed token attempts"),
    });
    const socket = rawSocket(url);
    await socket.init({ authorization: "Bearer guess" });
    expect(await socket.closed).toMatchObject({ code: 4429 });
    await clock.advance(60_000);
    expect((await attempt(TOKENS.token)).status).toBe(200);
  });
});

describe("secrets", () => {
  it("are in no log, at the most talkative level", async () => {
    const { url, run, send, logs, subscribe } = await startHouse({ server: TOKENS });
    await clientFor(url, "wrong-s3cret").send(SYSTEM);
    await subscribe(SYSTEM).next();
    await send('mutation { signIn(username: "demo@example.com", password: "pass-s3cret") { status } }');
    await send('mutation { signIn(username: "demo@example.com", password: "pass-s3cret" ');
    await run('mutation { playUrl(player: "Patio", url: "http://127.0.0.1/a.mp3?key=s3cret") { name } }');
    const socket = rawSocket(url);
    await socket.init({ authorization: TOKENS.token });
    socket.send({ id: "1", type: "next", payload: { data: "s3cret" } });
    await socket.closed;
    expect(logs.join()).toContain("system/sign_in");
    expect(logs.join()).not.toContain("s3cret");
  });
});
