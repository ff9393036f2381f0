import { readFile, writeFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { beginOutage, restart, startAnother, stateOf, storedIn, storeIn, writesOf } from "../routines/support.ts";
import { clientFor } from "../support/client.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { rawRequest } from "../support/raw.ts";
import { playedUrls } from "./support.ts";

const CREATE = `mutation ($name: String! = "Bell", $mutation: String!) {
  createTrigger(name: $name, mutation: $mutation) { path trigger { id name mutation } }
}`;
const TRIGGERS = "{ triggers { name lastRunAt problem } }";
const LOUDER = 'mutation { adjustVolume(player: "Office", by: 1) { volume } }';
const RING = 'mutation { announce(players: ["Office"], clip: "doorbell", volume: 40) { id } }';
const TOKENS = { token: "for-admin", controlToken: "for-control" };

async function startWith(mutation: string) {
  const house = await startHouse({ server: TOKENS });
  const { path, trigger } = (await house.run(CREATE, { mutation })).createTrigger;
  return { ...house, path, trigger };
}

/** Calls a path without a token, and runs the clock until the answer comes. */
async function call({ origin, clock }: TestHouse, path: string, init: RequestInit = {}) {
  const startedAt = clock.monotonic();
  const response = await clock.until(fetch(origin + path, init));
  return { status: response.status, body: await response.text(), ms: clock.monotonic() - startedAt };
}

describe("a trigger", () => {
  it.each<[string, RequestInit]>([
    ["GET", {}],
    ["POST", { method: "POST" }],
    ["POST with a form", { method: "POST", body: new URLSearchParams({ query: "mutation { pauseAll { id } }" }) }],
    ["POST with a snapshot of 3 MB", { method: "POST", body: Buffer.alloc(3_000_000) }],
  ])("runs its mutation for %s, and gives no data away", async (_, init) => {
    const house = await startWith(LOUDER);
    expect(await call(house, `${house.path}/?event=ring`, init)).toMatchObject({
      status: 200,
      body: '{"status":"done"}',
    });
    expect([writesOf(house), stateOf(house, "Office").volume]).toEqual([["player/volume_up"], 26]);
    expect((await house.run(TRIGGERS)).triggers).toEqual([
      { name: "Bell", lastRunAt: expect.any(String), problem: null },
    ]);
  });

  it("does nothing for HEAD, another method, a prefetch, another site's page or a path that is nearly right", async () => {
    const house = await startWith(LOUDER);
    const url = house.origin + house.path;
    const answers = [
      await rawRequest(url, {}, undefined, "HEAD"),
      await rawRequest(url, {}, undefined, "DELETE"),
      await rawRequest(url, { "sec-purpose": "prefetch;prerender" }),
      await rawRequest(url, { origin: "http://other.example" }, "x"),
      await rawRequest(url.slice(0, -1)),
      await rawRequest(`${house.origin}/trigger/Bell`),
    ];
    await house.clock.advance(2000);
    expect([answers.map(({ status }) => status), writesOf(house)]).toEqual([[200, 405, 503, 403, 404, 404], []]);
  });

  it("answers within two seconds, and longer work goes on", async () => {
    const house = await startWith(RING);
    const before = stateOf(house, "Office");
    expect(await call(house, house.path)).toEqual({ status: 202, body: '{"status":"running"}', ms: 1500 });
    expect(stateOf(house, "Office").volume).toBe(40);
    await house.clock.advance(10_000);
    expect(stateOf(house, "Office")).toEqual(before);
  });

  it("rings once for a bouncing button, and again for the next visitor", async () => {
    const house = await startWith(RING);
    const presses = [];
    for (let count = 0; count < 25; count++) {
      presses.push(fetch(house.origin + house.path));
      await house.clock.advance(100);
    }
    const statuses = (await house.clock.until(Promise.all(presses))).map(({ status }) => status);
    await house.clock.advance(20_000);
    expect([statuses.every((status) => status < 300), playedUrls(house).length]).toEqual([true, 1]);
    await call(house, house.path);
    expect(playedUrls(house)).toHaveLength(2);
  });

  it("takes the calls of one second for one press, also where its mutation is quick", async () => {
    const house = await startWith(LOUDER);
    for (const pause of [0, 300, 300, 500]) {
      await house.clock.advance(pause);
      await call(house, house.path);
    }
    expect(stateOf(house, "Office").volume).toBe(27);
  });

  it("outlives a restart, works at once on a second server, and ends when it is deleted", async () => {
    const first = await startHouse();
    const other = await startAnother(first);
    const { path, trigger } = (await first.run(CREATE, { mutation: LOUDER })).createTrigger;
    expect((await call(other, path)).status).toBe(200);
    await other.close();
    const house = await restart(first);
    expect((await call(house, path)).status).toBe(200);
    expect(await house.run('mutation { deleteTrigger(trigger: "bell") }')).toEqual({ deleteTrigger: trigger.id });
    expect([(await call(house, path)).status, stateOf(house, "Office").volume]).toEqual([404, 27]);
  });

  it("keeps its path out of the log, the store and the metrics, and itself from the control scope", async () => {
    const house = await startWith('mutation { stop(player: "Attic") { id } }');
    for (const method of ["GET", "HEAD", "PUT"]) await call(house, house.path, { method });
    await rawRequest(house.origin + house.path, { origin: "http://other.example" });
    await rawRequest(house.origin + house.path, { host: "other.example" });
    const metrics = await rawRequest(`${house.origin}/metrics`, { authorization: `Bearer ${TOKENS.token}` });
    expect(house.path).toMatch(/^\/trigger\/[\w-]{24}$/);
    for (const text of [house.logs.join(), await readFile(storeIn(house.dataDir), "utf8"), metrics.body])
      expect(text).not.toContain(house.path.slice(-24));
    const control = clientFor(house.url, TOKENS.controlToken);
    for (const query of [TRIGGERS, `{ node(id: "${house.trigger.id}") { id } }`])
      expect(await control.failure(query)).toMatchObject({ code: "FORBIDDEN" });
  });
});

describe("a trigger that fails", () => {
  it.each<[number, string, (house: TestHouse) => unknown]>([
    [503, "UNAVAILABLE", beginOutage],
    [502, "HEOS_ERROR", ({ simulator }) => simulator.override("player/volume_up", (exchange) => exchange.fail(11))],
  ])("answers %i for %s, and keeps the problem", async (status, code, spoil) => {
    const house = await startWith(LOUDER);
    await spoil(house);
    const answer = await call(house, house.path);
    const { errors } = JSON.parse(answer.body);
    expect([answer.status, answer.ms < 2000, errors[0].extensions.code]).toEqual([status, true, code]);
    expect((await house.run(TRIGGERS)).triggers[0].problem).toBe(errors[0].message);
  });

  it.each([
    ["an earlier field", `mutation { stop(player: "Attic") { id } ${RING.slice(10)}`, 500],
    ["one of the rooms", RING.replace('"Office"', '"Office", "Patio"'), 503],
  ])("says so in time for %s, while the rest goes on", async (_, mutation, status) => {
    const house = await startWith(mutation);
    house.simulator.dropOut("Patio");
    await house.clock.advance(3000);
    expect(await call(house, house.path)).toMatchObject({ status, ms: 1500 });
    expect(stateOf(house, "Office").volume).toBe(40);
  });

  it("for the name by which it is called has that in the list", async () => {
    const house = await startWith(LOUDER);
    expect((await rawRequest(house.origin + house.path, { host: "pi.lan" })).status).toBe(403);
    expect((await house.run(TRIGGERS)).triggers[0].problem).toMatch(/A call was refused.*--allow-host/);
  });

  it("after its answer has the problem in the list", async () => {
    const house = await startWith(RING);
    house.simulator.player("Office").quirks.startDelayMs = 3000;
    house.simulator.player("Office").quirks.clipError = "Unsupported format";
    expect((await call(house, house.path)).status).toBe(202);
    await house.clock.advance(10_000);
    expect((await house.run(TRIGGERS)).triggers[0].problem).toContain("Unsupported format");
  });

  it("has no more than the control scope, even if the file is edited", async () => {
    const first = await startHouse();
    const { path } = (await first.run(CREATE, { mutation: LOUDER })).createTrigger;
    const stored = await storedIn(first.dataDir);
    stored.triggers[0].mutation = "mutation { signOut { status } }";
    await writeFile(storeIn(first.dataDir), JSON.stringify(stored));
    const house = await restart(first);
    expect(await call(house, path)).toMatchObject({ status: 500, body: expect.stringContaining("admin scope") });
    expect(house.commands()).not.toContain("system/sign_out");
  });
});

it("createTrigger refuses a mutation that could never run, and a name that is in use", async () => {
  const house = await startWith(LOUDER);
  for (const [mutation, message] of [
    ["mutation { pauseAll { id }", /Syntax Error/],
    ["mutation { explode }", /explode/],
    ["{ players { id } }", /begins with the word "mutation"/],
    ["mutation A { pauseAll { id } } mutation B { pauseAll { id } }", /one operation/],
    ["mutation ($room: ID!) { stop(player: $room) { id } }", /\$room/],
    ["mutation { signOut { status } }", /signOut needs the admin scope/],
    ["mutation { ...F } fragment F on Mutation { x: reboot(player: 1) { id } }", /reboot needs the admin scope/],
    [`${LOUDER} #${"x".repeat(10_000)}`, /the most is 10,?000/],
  ] as const) {
    const failure = await house.failure(CREATE, { name: "Other", mutation });
    expect(failure).toMatchObject({ code: "BAD_INPUT", message: expect.stringMatching(message) });
  }
  expect((await house.failure(CREATE, { name: "bell", mutation: RING })).message).toMatch(/already/);
  expect([(await house.run(TRIGGERS)).triggers.length, writesOf(house)]).toEqual([1, []]);
});
