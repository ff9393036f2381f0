import { describe, expect, it } from "vitest";
import { QUEUE, SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers, type TestHouse } from "../support/house.ts";
import { about, playerOf, successLine } from "./support.ts";

/** Starts a read of the Patio's volume whose answer, 40, takes half a second to arrive. */
async function startSlowRead(house: TestHouse) {
  const { simulator, clock } = house;
  const { pid } = simulator.player("Patio");
  simulator.override(
    about(house, "Patio", "player/get_volume"),
    (slow) => slow.after(500, () => slow.sendRaw(successLine("player/get_volume", `pid=${pid}&level=40`))),
    { times: 1 },
  );
  const asked = simulator.traffic.next("player/get_volume");
  simulator.emit("player_volume_changed", `pid=${pid}`);
  await clock.until(asked);
}

async function watchPatio({ subscribe }: TestHouse) {
  const feed = subscribe(WATCH_VOLUME, { id: "Patio" });
  await feed.next();
  return { feed, volumes: () => feed.results.map(({ data }) => data.player?.volume) };
}

describe("loading", () => {
  it("registers for events first, so that a change during the reads is kept", async () => {
    const speakers = await startSpeakers();
    const { simulator, clock } = speakers;
    simulator.override(about(speakers, "Patio", "player/get_mute"), (exchange) => {
      simulator.turnKnob("Patio", 8);
      exchange.proceed();
    });
    const server = await startServer(clock, { speakers: [simulator.address] });
    await clock.until(server.server.ready);
    expect(simulator.traffic.all()[0]?.command).toBe("system/register_for_change_events");
    expect((await playerOf(server, "Patio"))?.volume).toBe(8);
  });
});

describe("a read that overlaps something newer", () => {
  it("does not overwrite an event", async () => {
    const house = await startHouse();
    await startSlowRead(house);
    house.simulator.turnKnob("Patio", 60);
    await house.clock.advance(600);
    expect((await playerOf(house, "Patio"))?.volume).toBe(60);
  });

  it("does not overwrite a write", async () => {
    const house = await startHouse({ quirks: { losesEvents: true } });
    const { feed, volumes } = await watchPatio(house);
    await startSlowRead(house);
    await house.clock.until(house.run(SET_VOLUME, { player: "Patio", level: 60 }));
    await house.clock.advance(5000);
    await feed.next();
    expect(volumes()).toEqual([40, 60]);
  });

  it("does not leave a queue from before a change in the cache", async () => {
    const { run, simulator, clock } = await startHouse();
    const changeMeanwhile = <Frame>(frame: Frame) => {
      simulator.enqueue("Bedroom", { name: "Added meanwhile" });
      return frame;
    };
    simulator.override("player/get_queue", (exchange) => exchange.proceed(changeMeanwhile), { times: 1 });
    await run(QUEUE, { player: "Bedroom" });
    await clock.settle();
    expect((await run(QUEUE, { player: "Bedroom" })).player?.queue.items?.totalCount).toBe(7);
  });
});

describe("a speaker that reports success before the change", () => {
  it("has the mutation and every later query show the new play mode", async () => {
    const house = await startHouse({ quirks: { lateEffects: { "player/set_play_mode": 300 } } });
    const { setPlayMode } = await house.clock.until(
      house.run('mutation { setPlayMode(player: "Patio", repeat: ALL) { repeat } }'),
      300,
    );
    expect([setPlayMode.repeat, house.simulator.player("Patio").repeat]).toEqual(["ALL", "on_all"]);
    for (let step = 0; step < 30; step++) {
      expect((await playerOf(house, "Patio"))?.repeat).toBe("ALL");
      await house.clock.advance(100);
    }
  });

  it("has a transport mutation wait for it", async () => {
    const { run, clock } = await startHouse({ quirks: { lateEffects: { "player/set_play_state": 3000 } } });
    const { play } = await clock.until(run('mutation { play(player: "Bedroom") { playState } }'));
    expect(play.playState).toBe("PLAYING");
  });

  it("has a group's mutation wait for what it does to the members", async () => {
    const { run, clock } = await startHouse({ quirks: { lateEffects: { "player/set_volume": 300 } } });
    const louder = 'mutation { setGroupVolume(group: "Kitchen + Dining Room", level: 50) { players { volume } } }';
    expect((await clock.until(run(louder))).setGroupVolume.players).toEqual([{ volume: 60 }, { volume: 40 }]);
  });

  it("does not send a slider back through the echoes of earlier writes", async () => {
    const house = await startHouse({
      quirks: { lateEffects: { "player/set_volume": 300 }, repeatsVolumeEvents: true },
    });
    const { feed, volumes } = await watchPatio(house);
    for (const level of [50, 60, 50, 70]) {
      await house.clock.until(house.run(SET_VOLUME, { player: "Patio", level }));
      await house.clock.advance(50);
    }
    await house.clock.advance(5000);
    house.simulator.turnKnob("Patio", 1);
    await feed.until(({ player }) => player?.volume === 1);
    expect(volumes()).toEqual([40, 50, 60, 50, 70, 1]);
  });

  it("is believed in the end if the change never comes", async () => {
    const house = await startHouse();
    house.simulator.override("player/set_volume", (exchange) => exchange.reply());
    expect(await house.clock.until(house.send(SET_VOLUME, { player: "Patio", level: 90 }), 3000)).toMatchObject({
      data: { setVolume: { volume: 40 } },
      errors: [{ message: '"Patio" accepted the change, but is still at volume 40.', extensions: { code: "TIMEOUT" } }],
    });
  });

  it("is believed when it keeps to a limit of its own", async () => {
    const house = await startHouse();
    house.simulator.override("player/set_volume", (exchange) => {
      house.simulator.turnKnob("Patio", 70);
      exchange.after(10, () => exchange.reply());
    });
    await house.clock.until(house.run(SET_VOLUME, { player: "Patio", level: 90 }));
    await house.clock.advance(2000);
    expect((await playerOf(house, "Patio"))?.volume).toBe(70);
  });
});

describe("volume events", () => {
  it("are applied without a read, and give one update when they repeat", async () => {
    const house = await startHouse({ quirks: { repeatsVolumeEvents: true } });
    const { feed, volumes } = await watchPatio(house);
    house.simulator.turnKnob("Patio", 41);
    await feed.next();
    house.simulator.turnKnob("Patio", 41);
    await house.clock.advance(2000);
    house.simulator.turnKnob("Patio", 42);
    await feed.next();
    expect(volumes()).toEqual([40, 41, 42]);
    expect(house.commands()).toEqual([]);
  });

  it("unmute a player whose speaker unmutes when its volume is set", async () => {
    const house = await startHouse({ quirks: { volumeUnmutes: true, repeatsVolumeEvents: true } });
    await house.run('mutation { setMuted(player: "Patio", muted: true) { muted } }');
    await house.run(SET_VOLUME, { player: "Patio", level: 20 });
    await house.clock.settle();
    expect(await playerOf(house, "Patio")).toMatchObject({ volume: 20, muted: false });
  });
});

describe("a track change that passes through stop", () => {
  const quirks = { stopsBetweenTracks: true, startDelayMs: 1500 };

  it("is not taken for finished by the mutation that caused it", async () => {
    const { run, clock } = await startHouse({ quirks: { ...quirks, startDelayMs: 0 } });
    const skip = 'mutation { playNext(player: "Kitchen") { playState nowPlaying { title queuePosition } } }';
    expect((await clock.until(run(skip))).playNext).toEqual({
      playState: "PLAYING",
      nowPlaying: { title: "Paper Lanterns", queuePosition: 2 },
    });
  });

  it("is waited for, and leaves subscribers with the right last word", async () => {
    const { run, subscribe, clock, simulator } = await startHouse();
    Object.assign(simulator.quirks, quirks);
    const feed = subscribe('subscription { player(id: "Dining Room") { playState nowPlaying { title } } }');
    await feed.next();
    const { playNext } = await clock.until(run('mutation { playNext(player: "Kitchen") { playState } }'));
    expect(playNext.playState).toBe("PLAYING");
    await clock.advance(3000);
    expect(feed.latest.player).toEqual({ playState: "PLAYING", nowPlaying: { title: "Paper Lanterns" } });
  });
});
