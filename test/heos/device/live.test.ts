import { describe, expect, it } from "vitest";
import { DEVICE_FIELDS, startDevices } from "./support.ts";

const count = (names: string[], name: string) => names.filter((each) => each === name).length;

describe("device fields in subscriptions", () => {
  it("follow the CLI's events, without a poll", async () => {
    const { subscribe, clock, simulator, outside } = await startDevices();
    const receiver = subscribe('subscription { player(id: "Living Room") { poweredOn zones { poweredOn } } }');
    const office = subscribe('subscription { player(id: "Office") { nowPlaying { seekable format { codec } } } }');
    expect((await receiver.next()).data.player.poweredOn).toBe(true);
    expect((await office.next()).data.player.nowPlaying).toEqual({ seekable: false, format: { codec: "AAC" } });
    simulator.standBy("Living Room");
    simulator.enqueue("Office", { name: "Next" });
    outside("player/play_queue", "Office", "qid=1");
    await clock.advance(1000);
    expect(receiver.latest.player).toEqual({ poweredOn: false, zones: [{ poweredOn: false }, { poweredOn: false }] });
    expect(office.latest.player.nowPlaying).toEqual({ seekable: true, format: { codec: "FLAC" } });

    await clock.advance(3000);
    const asked = simulator.device("Office").requestNames;
    await clock.advance(30_000);
    expect(simulator.device("Office").requestNames).toEqual(asked);
  });

  it("are polled once for all clients, one request at a time, and only while somebody is subscribed", async () => {
    const { subscribe, clock, simulator, allRequests } = await startDevices({ players: 1 });
    await clock.advance(30_000);
    expect(allRequests()).toEqual([]);

    const { upnp, receiver, state } = simulator.device("Living Room");
    const open = { now: 0, most: 0 };
    upnp.override = async (_, usual) => {
      open.most = Math.max(open.most, ++open.now);
      await new Promise((resolve) => clock.after(5, () => resolve(null)));
      open.now--;
      return usual();
    };
    receiver.override = upnp.override;
    const feeds = Array.from({ length: 20 }, (_, index) =>
      subscribe(`subscription Client${index} { players { ${DEVICE_FIELDS} } }`),
    );
    await clock.until(Promise.all(feeds.map((feed) => feed.next())));
    state.tones.Bass = 9;
    Object.assign(state.zones?.all[1] ?? {}, { volumeDb: -55 });
    await clock.advance(31_000);
    for (const { latest } of feeds)
      expect(latest.players[0]).toMatchObject({ settings: { bass: { value: 9 } }, zones: [{}, { volumeDb: -55 }] });
    expect(open.most).toBe(1);
    expect(
      ["aios_device.xml", "GetDevicePowerState", "GetAudioConfig"].map((name) => count(allRequests(), name)),
    ).toEqual([1, 4, 2]);

    for (const feed of feeds) feed.stop();
    await clock.advance(100);
    const asked = allRequests();
    simulator.turnKnob("Living Room", 10);
    await clock.advance(90_000);
    expect(allRequests()).toEqual(asked);
  });

  it("are read once a second at most while the volume keeps changing", async () => {
    const { subscribe, clock, simulator, allRequests } = await startDevices({ players: 1 });
    const feed = subscribe("subscription { players { zones { volumeDb } } }");
    await feed.next();
    const before = allRequests().length;
    for (let level = 1; level <= 30; level++) {
      simulator.turnKnob("Living Room", level);
      await clock.advance(100);
    }
    await clock.advance(1000);
    expect(feed.latest.players[0].zones[0].volumeDb).toBe(-50);
    expect(allRequests().length - before).toBeLessThanOrEqual(4);
  });

  it("are not served from the cache after an event or a change", async () => {
    const { read, mutate, simulator, clock } = await startDevices();
    const power = () => read("Living Room", "poweredOn zones { poweredOn }");
    await power();
    await power();
    simulator.standBy("Living Room");
    await clock.settle();
    expect(await power()).toMatchObject({ poweredOn: false });
    await mutate('updateZone(player: "Living Room", zone: 2, changes: { poweredOn: true }) { id }');
    expect(await power()).toEqual({ poweredOn: true, zones: [{ poweredOn: false }, { poweredOn: true }] });
  });
});

describe("a port that is closed or silent", () => {
  const UNKNOWN = { poweredOn: null, settings: null, zones: null, bondedWith: null };

  it("costs only these fields, holds up no other, and is asked ever less often until it answers", async () => {
    const { subscribe, clock, simulator, allRequests } = await startDevices({ players: 1 });
    const { upnp } = simulator.device("Living Room");
    upnp.override = () => "silence";
    const feed = subscribe(`subscription { players { volume ${DEVICE_FIELDS} } }`);
    expect(await clock.until(feed.next(), 300)).toMatchObject({ data: { players: [{ volume: 35, ...UNKNOWN }] } });
    for (let level = 1; level <= 10; level++) {
      simulator.turnKnob("Living Room", level);
      await clock.settle();
      expect(feed.latest.players[0].volume).toBe(level);
      await clock.advance(level === 1 ? 1000 : 9000);
    }
    expect(allRequests()).toEqual(Array(3).fill("aios_device.xml"));
    expect(feed.results.flatMap(({ errors }) => errors ?? [])).toEqual([]);

    upnp.override = null;
    await clock.until(
      feed.until(({ players }) => players[0].poweredOn),
      80_000,
    );
  });

  it("gives a mutation a clear error, and is tried again for one within seconds", async () => {
    const { read, mutate, clock, simulator } = await startDevices();
    const { upnp } = simulator.device("Patio");
    upnp.close();
    expect(await read("Patio", DEVICE_FIELDS)).toMatchObject(UNKNOWN);
    const switchOff = () => mutate('setPower(player: "Patio", on: false) { poweredOn }');
    expect(await switchOff()).toMatchObject({ codes: ["UNAVAILABLE"], ms: 0 });
    await upnp.open();
    await clock.advance(3000);
    expect(await switchOff()).toMatchObject({ result: { poweredOn: false }, codes: [] });
  });

  it("of a receiver leaves its UPnP fields", async () => {
    const { read, simulator } = await startDevices();
    simulator.device("Living Room").receiver.close();
    expect(await read("Living Room", DEVICE_FIELDS)).toMatchObject({
      poweredOn: true,
      zones: null,
      settings: { soundMode: "STEREO" },
    });
  });

  it("does not keep the server from closing", async () => {
    const { subscribe, simulator, clock, close, allRequests } = await startDevices({ players: 1 });
    simulator.device("Living Room").upnp.override = () => "silence";
    subscribe("subscription { players { poweredOn } }");
    await clock.untilTrue(() => allRequests().length > 0);
    const startedAt = clock.monotonic();
    await close();
    expect(clock.monotonic() - startedAt).toBeLessThan(3000);
  });
});
