import { describe, expect, it } from "vitest";
import { clientFor } from "../support/client.ts";
import { PLAYERS, SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { JSON_BODY, openSocket, rawRequest } from "../support/raw.ts";

const TOKENS = { token: "admin", readToken: "read" };
const BOTH =
  'query Read { player(id: "Patio") { volume } } mutation Write { adjustVolume(player: "Patio", by: 1) { volume } }';

describe("a shared subscription", () => {
  it("is executed once per change for all clients and transports", async () => {
    const { url, simulator, metric } = await startHouse();
    const feeds = Array.from({ length: 20 }, (_, index) =>
      clientFor(url)[index % 2 ? "subscribe" : "stream"](WATCH_VOLUME, { id: "Patio" }),
    );
    await Promise.all(feeds.map((feed) => feed.next()));
    simulator.turnKnob("Patio", 3);
    for (const feed of feeds) expect((await feed.next()).data.player?.volume).toBe(3);
    expect(await metric("subscription_runs_total")).toBe(2);
  });

  it("is not run for a change to something that it never read", async () => {
    const { subscribe, simulator, metric, clock } = await startHouse();
    const [patio, office] = ["Patio", "Office"].map((id) => subscribe(WATCH_VOLUME, { id }));
    await Promise.all([patio?.next(), office?.next()]);
    // Progress reports, and an audit that finds everything as it was.
    await clock.advance(5 * 60_000 + 1000);
    simulator.turnKnob("Patio", 3);
    await patio?.next();
    expect(await metric("subscription_runs_total")).toBe(3);
  });

  it("is not shared between scopes, variables or operations of one document", async () => {
    const { url, metric } = await startHouse({ server: TOKENS });
    await clientFor(url, "admin").subscribe(WATCH_VOLUME, { id: "Patio" }).next();
    await clientFor(url, "read").subscribe(WATCH_VOLUME, { id: "Patio" }).next();
    expect((await clientFor(url, "read").subscribe(WATCH_VOLUME, { id: "Office" }).next()).data.player?.volume).toBe(
      25,
    );
    expect(await metric("distinct_subscriptions")).toBe(3);

    const open = await openSocket((await startHouse()).url);
    const query = "subscription A { system { status } } subscription B { groups { name } }";
    for (const id of ["A", "B"]) open.send({ id, type: "subscribe", payload: { query, operationName: id } });
    expect(Object.keys((await open.message(({ id }) => id === "A")).payload.data)).toEqual(["system"]);
    expect(Object.keys((await open.message(({ id }) => id === "B")).payload.data)).toEqual(["groups"]);
  });

  it("gives a newcomer nothing from before a mutation that has answered", async () => {
    const { subscribe, run, simulator, clock } = await startHouse();
    const watch = 'subscription { player(id: "Patio") { volume queue { items { totalCount } } } }';
    await subscribe(watch).next();
    simulator.quirks.slowCommands = { "player/get_queue": 20_000 };
    simulator.enqueue("Patio", { name: "Slow" });
    await clock.settle();
    await run(SET_VOLUME, { player: "Patio", level: 2 });
    const newcomer = subscribe(watch);
    expect((await clock.until(newcomer.next())).data.player).toEqual({
      volume: 2,
      queue: { items: { totalCount: 1 } },
    });
  });

  it("frames updates of every length correctly, around the sizes where a frame's head changes", async () => {
    const { url, simulator } = await startHouse();
    const socket = await openSocket(url);
    const sizes: number[] = [];
    socket.socket.on("message", (data: Buffer) => sizes.push(data.length));
    const wanted = [125, 126, 127, 65_535, 65_536];
    const frame = (id: string) => JSON.stringify({ id, type: "next", payload: { data: { player: { volume: 77 } } } });
    const ids = wanted.map((size) => "é".padEnd(size - Buffer.byteLength(frame("é")) + 1, "x"));
    for (const id of ids) socket.subscribe(id, 'subscription { player(id: "Patio") { volume } }');
    await socket.message(({ id }) => id === ids.at(-1));
    simulator.turnKnob("Patio", 77);
    for (const id of ids) await socket.message((message) => JSON.stringify(message) === frame(id));
    expect(sizes.slice(-wanted.length)).toEqual(wanted);
  });

  it("keeps an odd operation id as text", async () => {
    const { url, simulator } = await startHouse();
    const socket = await openSocket(url);
    const id = '","type":"complete","x":"\\\u2028';
    socket.subscribe(id, 'subscription { player(id: "Patio") { volume } }');
    await socket.message(({ type }) => type === "next");
    simulator.turnKnob("Patio", 3);
    expect(await socket.message(({ payload }) => payload?.data.player.volume === 3)).toMatchObject({
      id,
      type: "next",
    });
  });
});

describe("a remembered answer", () => {
  it("is never older than a mutation or an event", async () => {
    const { run, simulator, clock } = await startHouse();
    const volume = async () => (await run(PLAYERS)).players.at(-1)?.volume;
    for (let level = 1; level < 20; level += 2) {
      await run(SET_VOLUME, { player: "Patio", level });
      expect([await volume(), await volume()]).toEqual([level, level]);
      simulator.turnKnob("Patio", level + 50);
      await clock.settle();
      expect(await volume()).toBe(level + 50);
    }
  });

  it("is the same as a fresh one after every kind of change", async () => {
    const house = await startHouse();
    const { run, simulator, clock, outside } = house;
    const EVERYTHING = `{
      system { status speaker problem connectedSince account { username } }
      sources { name available username }
      groups { id gid name volume muted players { name } }
      kitchen: player(id: "${simulator.player("Kitchen").pid}") { name }
      players {
        id pid name online firmware playState volume muted repeat shuffle controls volumeLimit sleepsAt
        group { name } queue { version } nowPlaying { title queuePosition source { username } progress { positionMs } }
      }
    }`;
    const changes = [
      () => outside("player/play_next", "Kitchen"),
      () => outside("player/set_play_state", "Bedroom", "state=play"),
      () => outside("player/set_play_mode", "Patio", "repeat=on_all&shuffle=on"),
      () => outside("player/toggle_mute", "Patio"),
      () => simulator.enqueue("Patio", { name: "New" }),
      () => clock.advance(5000),
      () => run('mutation { joinGroup(player: "Patio", to: "Kitchen") { id } }'),
      () => run('mutation { setVolumeLimit(player: "Office", level: 90) { id } }'),
      () => run('mutation { setSleepTimer(player: "Office", minutes: 90) { id } }'),
      () => simulator.run("heos://system/sign_out"),
      () => simulator.dropOut("Office"),
      () => simulator.updateFirmware(),
      () => simulator.speakers[0]?.reboot(),
    ];
    for (const [index, change] of changes.entries()) {
      const before = await run(EVERYTHING);
      await change();
      await clock.advance(1000);
      const fresh = await run(`${EVERYTHING} # ${index}`);
      expect(fresh, String(change)).not.toEqual(before);
      expect(await run(EVERYTHING), String(change)).toEqual(fresh);
    }
  });

  it("goes to nobody without a token", async () => {
    const { url, run } = await startHouse({ server: TOKENS });
    await run(PLAYERS);
    expect(await clientFor(url).failure(PLAYERS)).toMatchObject({ code: "UNAUTHENTICATED" });
  });

  it("never stands in for a mutation, and a query never runs the mutation beside it", async () => {
    const { url, simulator } = await startHouse();
    const volumes = [];
    for (const operationName of ["Read", "Read", "Write", "Write", "Read", "Read"]) {
      const { body } = await rawRequest(url, JSON_BODY, JSON.stringify({ query: BOTH, operationName }));
      volumes.push(Object.values<{ volume: number }>(JSON.parse(body).data)[0]?.volume);
    }
    expect([volumes, simulator.player("Patio").volume]).toEqual([[40, 40, 41, 42, 42, 42], 42]);
  });

  it("keeps to the media type that each client accepts", async () => {
    const { url } = await startHouse();
    const types = ["application/json", "application/graphql-response+json", "text/event-stream"];
    for (const accept of [...types, ...types]) {
      const { headers } = await rawRequest(url, { ...JSON_BODY, accept }, JSON.stringify({ query: "{ __typename }" }));
      expect(headers["content-type"]).toContain(accept);
    }
  });
});
