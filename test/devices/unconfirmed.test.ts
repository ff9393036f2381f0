import { describe, expect, it } from "vitest";
import { playerOf, systemOf, untilStatus } from "../scenarios/support.ts";
import { QUEUE } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { idAt } from "../support/library.ts";
import { editPayload, findTrack, mutate } from "./support.ts";

const URL = 'url: "http://127.0.0.1/a.mp3"';
const COUNT = "{ items { totalCount } }";

function ignore({ simulator }: TestHouse, command: string) {
  simulator.override(command, (exchange) => exchange.reply());
}

describe("a command that is accepted and has no effect", () => {
  const first = { nowPlaying: { queuePosition: 1 } };
  it.each([
    ["player/set_play_state", 'pause(player: "Kitchen") { playState }', { playState: "PLAYING" }, 5000],
    ["player/set_play_state", 'stop(player: "Kitchen") { playState }', { playState: "PLAYING" }, 5000],
    ["player/set_play_state", 'play(player: "Bedroom") { playState }', { playState: "PAUSED" }, 12_000],
    ["player/play_next", 'playNext(player: "Kitchen") { nowPlaying { queuePosition } }', first, 5000],
    [
      "player/play_queue",
      'playQueueItem(player: "Kitchen", position: 3) { nowPlaying { queuePosition } }',
      first,
      12_000,
    ],
    ["player/set_play_mode", 'setPlayMode(player: "Patio", repeat: ALL) { repeat }', { repeat: "OFF" }, 5000],
    ["browse/play_preset", 'playFavorite(player: "Patio", preset: 1) { playState }', { playState: "STOPPED" }, 12_000],
    ["browse/play_stream", `playUrl(player: "Patio", ${URL}) { playState }`, { playState: "STOPPED" }, 12_000],
    [
      "browse/play_input",
      'playInput(player: "Living Room", input: "cd") { nowPlaying { kind } }',
      { nowPlaying: null },
      12_000,
    ],
    ["group/set_group", 'joinGroup(player: "Patio", to: "Office") { name }', [], 5000],
    ["group/set_group", 'leaveGroup(player: "Dining Room") { name }', [], 5000],
    ["player/remove_from_queue", `removeFromQueue(player: "Bedroom", positions: [2]) ${COUNT}`, { items: {} }, 5000],
    ["player/move_queue_item", `moveInQueue(player: "Bedroom", positions: [1], to: 3) ${COUNT}`, { items: {} }, 5000],
    ["player/clear_queue", `clearQueue(player: "Bedroom") ${COUNT}`, { items: {} }, 5000],
    ["player/save_queue", 'saveQueue(player: "Bedroom", name: "Focus") { name }', null, 5000],
  ])("gives the present state and an error: %s in %s", async (command, field, result, ms) => {
    const house = await startHouse();
    ignore(house, command);
    expect(await mutate(house, field)).toMatchObject({ result, codes: ["TIMEOUT"], ms });
  });

  it("is an error for playlists and favourites", async () => {
    const house = await startHouse();
    const playlist = await idAt(house, "Playlists", "Focus");
    const favorite = await idAt(house, "Favorites", "Night Owl Jazz");
    const station = await idAt(house, "TuneIn", "Music", "100% Chill");
    for (const name of ["rename_playlist", "delete_playlist", "set_service_option"]) ignore(house, `browse/${name}`);
    for (const [field, result] of [
      [`renamePlaylist(playlist: "${playlist}", name: "Work") { name }`, { name: "Focus" }],
      [`deletePlaylist(playlist: "${playlist}")`, null],
      [`addToFavorites(station: "${station}") { name }`, null],
      [`removeFromFavorites(station: "${favorite}")`, null],
    ] as const) {
      expect(await mutate(house, field)).toMatchObject({ result, codes: ["TIMEOUT"] });
    }
  });

  it.each([true, false])("is an error for an addition to a queue (read before: %s)", async (isRead) => {
    const house = await startHouse();
    const { hit } = await findTrack(house, "rain");
    if (isRead) await house.run(QUEUE, { player: "Bedroom" });
    ignore(house, "browse/add_to_queue");
    const added = await mutate(house, `playMedia(player: "Bedroom", media: "${hit.id}", mode: LAST) { name }`);
    expect(added).toMatchObject({ result: { name: "Bedroom" }, codes: ["TIMEOUT"] });
    expect(house.simulator.traffic.count("browse/add_to_queue")).toBe(1);
  });

  it("is not excused by an event while the old station plays on", async () => {
    const house = await startHouse();
    const station = await idAt(house, "Favorites", "Night Owl Jazz");
    house.simulator.override("browse/play_stream", (exchange) => {
      exchange.reply();
      house.simulator.emit("player_now_playing_changed", `pid=${house.simulator.player("Office").pid}`);
    });
    expect((await mutate(house, `playMedia(player: "Office", media: "${station}") { id }`)).codes).toEqual(["TIMEOUT"]);
  });

  it.each([
    ["player/clear_queue", 'clearQueue(player: "Bedroom")'],
    ["player/remove_from_queue", 'removeFromQueue(player: "Bedroom", positions: [2])'],
    ["player/move_queue_item", 'moveInQueue(player: "Bedroom", positions: [3], to: 1)'],
  ])("is not excused by an event that says the queue has changed: %s", async (command, field) => {
    const house = await startHouse();
    house.simulator.override(command, (exchange) => {
      exchange.reply();
      house.simulator.emit("player_queue_changed", `pid=${house.simulator.player("Bedroom").pid}`);
    });
    expect(await mutate(house, `${field} ${COUNT}`)).toMatchObject({ result: { items: {} }, codes: ["TIMEOUT"] });
  });

  it.each(['playMedia(player: "Office", media: "Night Owl Jazz")', `playUrl(player: "Office", ${URL})`])(
    "is not excused by the next song on the old station: %s",
    async (field) => {
      const house = await startHouse();
      house.simulator.override("browse/play_stream", (exchange) => {
        exchange.reply();
        editPayload<object>(house, "player/get_now_playing_media", (media) => ({ ...media, song: "The next one" }));
        house.simulator.emit("player_now_playing_changed", `pid=${house.simulator.player("Office").pid}`);
      });
      expect((await mutate(house, `${field} { id }`)).codes).toEqual(["TIMEOUT"]);
    },
  );

  it("is an error for a sign-out that leaves the speakers signed in", async () => {
    const house = await startHouse();
    ignore(house, "system/sign_out");
    expect(await mutate(house, "signOut { account { username } }")).toMatchObject({
      result: { account: { username: "demo@example.com" } },
      codes: ["TIMEOUT"],
    });
  });

  it("is an error for a sign-in that leaves the speakers signed out", async () => {
    const house = await startHouse();
    house.simulator.override("system/sign_in", (exchange) => exchange.reply({ message: "signed_out" }));
    expect((await mutate(house, 'signIn(username: "a", password: "b") { status }')).codes).toEqual(["HEOS_ERROR"]);
  });

  it("does not keep a sleep timer from ending the sound", async () => {
    const house = await startHouse();
    house.simulator.override(
      ({ args }) => args.state === "pause",
      (exchange) => exchange.reply(),
    );
    expect((await mutate(house, 'setSleepTimer(player: "Kitchen", minutes: 1) { id }')).codes).toEqual([]);
    await house.clock.untilTrue(() => house.simulator.player("Kitchen").state === "stop", 80_000);
    expect(house.simulator.traffic.all("player/set_play_state").map(({ args }) => args.state)).toEqual([
      "pause",
      "stop",
    ]);
  });
});

describe("an effect that is only slow to show", () => {
  it("is a success for a URL that takes ten seconds", async () => {
    const house = await startHouse({ quirks: { startDelayMs: 10_000 } });
    const played = await mutate(house, `playUrl(player: "Patio", ${URL}) { playState }`);
    expect(played).toMatchObject({ result: { playState: "PLAYING" }, codes: [], ms: 10_000 });
  });

  it("is a success for a queue edit whose event comes first, and is waited for", async () => {
    const house = await startHouse({ quirks: { lateEffects: { "player/clear_queue": 1500 } } });
    house.simulator.override("player/clear_queue", (exchange) => {
      exchange.proceed();
      house.simulator.emit("player_queue_changed", `pid=${house.simulator.player("Bedroom").pid}`);
    });
    const cleared = await mutate(house, `clearQueue(player: "Bedroom") ${COUNT}`);
    expect(cleared).toMatchObject({ result: { items: { totalCount: 0 } }, codes: [] });
  });

  it("is a success for a clip that is over at once", async () => {
    const house = await startHouse({ models: "amplifier", quirks: { clipMs: 200 } });
    for (let clip = 0; clip < 2; clip++) {
      expect((await mutate(house, `playUrl(player: "Patio", ${URL}) { id }`)).codes).toEqual([]);
      await house.clock.advance(1000);
    }
  });

  it("is a success for edits that no event tells of, in a queue that is slow to read", async () => {
    const house = await startHouse({ quirks: { losesEvents: true, slowCommands: { "player/get_queue": 20_000 } } });
    const { hit } = await findTrack(house, "rain");
    for (const field of [
      `playMedia(player: "Bedroom", media: "${hit.id}", mode: NEXT) { id }`,
      'moveInQueue(player: "Bedroom", positions: [1], to: 3) { version }',
      'removeFromQueue(player: "Bedroom", positions: [2, 3]) { version }',
      'setPlayMode(player: "Bedroom", shuffle: true) { id }',
      'clearQueue(player: "Bedroom") { version }',
    ]) {
      expect((await mutate(house, field)).message).toBeUndefined();
    }
  });
});

describe("a start that ends in a playback error", () => {
  it("gives the player, and the speaker's words beside it, at once", async () => {
    const house = await startHouse({ quirks: { clipError: "Unsupported format", startDelayMs: 1500 } });
    expect(await mutate(house, `playUrl(player: "Patio", ${URL}) { name }`)).toEqual({
      result: { name: "Patio" },
      codes: ["HEOS_ERROR"],
      message: '"Patio" could not play it, and said "Unsupported format".',
      ms: 1500,
    });
  });
});

describe("a pause that leaves the state at play", () => {
  const PAUSE = 'pause(player: "Office") { playState }';

  async function pauseAirPlay() {
    const house = await startHouse({ quirks: { hidesAirPlayPause: true } });
    house.simulator.cast("Office", "AirPlay");
    await house.clock.advance(2000);
    expect(await mutate(house, PAUSE)).toMatchObject({ result: { playState: "PAUSED" }, codes: [], ms: 0 });
    return house;
  }

  it("is PAUSED at once on AirPlay, through an audit, and until the next play", async () => {
    const house = await pauseAirPlay();
    await house.clock.leap(5 * 60_000);
    expect([house.simulator.player("Office").state, (await playerOf(house, "Office"))?.playState]).toEqual([
      "play",
      "PAUSED",
    ]);
    expect(await mutate(house, 'play(player: "Office") { playState }')).toMatchObject({
      result: { playState: "PLAYING" },
      codes: [],
    });
  });

  it("ends when the phone plays on", async () => {
    const house = await pauseAirPlay();
    house.outside("player/set_play_state", "Office", "state=play");
    await house.clock.advance(10_000);
    expect((await playerOf(house, "Office"))?.playState).toBe("PLAYING");
  });

  it("is UNSUPPORTED on radio", async () => {
    const house = await startHouse({ quirks: { ignoresLivePause: true } });
    expect(await mutate(house, PAUSE)).toMatchObject({
      result: { playState: "PLAYING" },
      codes: ["UNSUPPORTED"],
      ms: 2000,
    });
  });
});

describe("an amplifier that is silent while it wakes", () => {
  async function startAsleep(wakeMs: number) {
    const house = await startHouse({ quirks: { wakeMs } });
    house.simulator.enqueue("Living Room", { name: "Morning" });
    house.simulator.standBy("Living Room");
    // The next heart beat is nearly due.
    await house.clock.advance(9000);
    return house;
  }

  it.each([7000, 18_000])("plays after %i ms, and is not left", async (wakeMs) => {
    const house = await startAsleep(wakeMs);
    const { connectedSince } = (await house.run("{ system { connectedSince } }")).system;
    // This read times out meanwhile, which has the speaker's health checked.
    house.clock.after(100, () => house.simulator.emit("groups_changed"));
    const played = await mutate(house, 'play(player: "Living Room") { playState }');
    expect(played).toMatchObject({ result: { playState: "PLAYING" }, codes: [] });
    expect((await house.run("{ system { connectedSince } }")).system).toEqual({ connectedSince });
  });

  it("plays when it accepts the command first, and falls silent after", async () => {
    const house = await startAsleep(15_000);
    const { simulator, clock, outside } = house;
    simulator.override("player/set_play_state", (exchange) => {
      exchange.reply();
      simulator.player("Living Room").power.beginWaking();
      clock.after(15_000, () => outside("player/set_play_state", "Living Room", "state=play"));
    });
    const played = await mutate(house, 'play(player: "Living Room") { playState }');
    expect(played).toMatchObject({ result: { playState: "PLAYING" }, codes: [], ms: 15_000 });
  });

  it("is left within 20 s if it never answers", async () => {
    const house = await startAsleep(600_000);
    const asked = house.simulator.traffic.next("player/set_play_state");
    const failure = house.failure('mutation { play(player: "Living Room") { id } }');
    await asked;
    await untilStatus(house, "RECONNECTING", 20_000);
    expect([(await failure).code, (await systemOf(house)).status]).toEqual(["TIMEOUT", "RECONNECTING"]);
  });
});
