import { describe, expect, it } from "vitest";
import { EVENT_KINDS } from "../../src/heos/protocol/events.ts";
import { SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";

describe.each(["subscribe", "stream"] as const)("a live subscription, by %s", (transport) => {
  it("sends the present value, then follows the knob and mutations", async () => {
    const house = await startHouse();
    const feed = house[transport](WATCH_VOLUME, { id: "Patio" });
    expect((await feed.next()).data.player?.volume).toBe(40);
    house.simulator.turnKnob("Patio", 7);
    expect((await feed.next()).data.player?.volume).toBe(7);
    await house.run(SET_VOLUME, { player: "Patio", level: 9 });
    expect((await feed.next()).data.player?.volume).toBe(9);
  });

  it("stays silent about what it did not select", async () => {
    const house = await startHouse();
    const feed = house[transport](WATCH_VOLUME, { id: "Kitchen" });
    await feed.next();
    house.outside("player/play_next", "Kitchen");
    house.simulator.turnKnob("Patio", 7);
    await house.clock.advance(11_000);
    house.simulator.turnKnob("Kitchen", 8);
    expect((await feed.next()).data.player?.volume).toBe(8);
  });

  it("is forgotten when the client leaves", async () => {
    const house = await startHouse();
    const feed = house[transport](WATCH_VOLUME, { id: "Patio" });
    await feed.next();
    expect(await house.metric("distinct_subscriptions")).toBe(1);
    feed.stop();
    await house.clock.untilTrue(async () => (await house.metric("distinct_subscriptions")) === 0);
  });
});

describe("live fields", () => {
  it("send each player once with playerChanged, then only the one that changed", async () => {
    const { subscribe, simulator } = await startHouse();
    const feed = subscribe("subscription { playerChanged { name volume } }");
    const first = [];
    for (const _ of simulator.players) first.push((await feed.next()).data.playerChanged.name);
    expect(first).toEqual(["Bedroom", "Dining Room", "Kitchen", "Living Room", "Office", "Patio"]);
    simulator.turnKnob("Office", 3);
    simulator.turnKnob("Patio", 4);
    expect([(await feed.next()).data, (await feed.next()).data]).toEqual([
      { playerChanged: { name: "Office", volume: 3 } },
      { playerChanged: { name: "Patio", volume: 4 } },
    ]);
  });

  it("follow groups, players, sources and the account when another controller changes them", async () => {
    const { subscribe, simulator, outside } = await startHouse();
    const groups = subscribe("subscription { groups { name } }");
    const players = subscribe("subscription { players { name group { name } } }");
    const sources = subscribe("subscription { sources { name username } }");
    const system = subscribe("subscription { system { account { username } } }");
    await Promise.all([groups, players, sources, system].map((feed) => feed.next()));
    outside("group/set_group", "Kitchen");
    simulator.run("heos://system/sign_out");
    expect((await groups.next()).data).toEqual({ groups: [] });
    expect((await players.next()).data.players[2]).toEqual({ name: "Kitchen", group: null });
    expect((await system.next()).data).toEqual({ system: { account: null } });
    expect((await sources.next()).data.sources).toContainEqual({ name: "Napster", username: null });
  });
});

describe("events", () => {
  const EVERYTHING = `subscription { events {
    __typename kind at
    ... on PlayerEvent { player { name } }
    ... on PlayStateChangedEvent { playState }
    ... on ProgressEvent { progress { positionMs durationMs } }
    ... on PlaybackErrorEvent { message }
    ... on VolumeChangedEvent { volume muted }
    ... on RepeatChangedEvent { repeat }
    ... on ShuffleChangedEvent { shuffle }
    ... on GroupVolumeChangedEvent { group { name } volume muted }
    ... on AccountChangedEvent { account { username } }
  } }`;

  it("come in all thirteen kinds, in order, with what each said", async () => {
    const { subscribe, simulator, clock } = await startHouse();
    const feed = subscribe(EVERYTHING);
    await clock.settle();
    const [pid, gid] = [`pid=${simulator.player("Patio").pid}`, `gid=${simulator.player("Kitchen").pid}`];
    const player = { name: "Patio" };
    const cases: [string, string | undefined, string, object][] = [
      ["sources_changed", undefined, "SourcesChangedEvent", {}],
      ["players_changed", undefined, "PlayersChangedEvent", {}],
      ["groups_changed", undefined, "GroupsChangedEvent", {}],
      ["player_state_changed", `${pid}&state=pause`, "PlayStateChangedEvent", { player, playState: "PAUSED" }],
      ["player_now_playing_changed", pid, "NowPlayingChangedEvent", { player }],
      [
        "player_now_playing_progress",
        `${pid}&cur_pos=7&duration=0`,
        "ProgressEvent",
        { player, progress: { positionMs: 7, durationMs: null } },
      ],
      ["player_playback_error", `${pid}&error=A %26 B`, "PlaybackErrorEvent", { player, message: "A & B" }],
      ["player_queue_changed", pid, "QueueChangedEvent", { player }],
      ["player_volume_changed", `${pid}&level=3&mute=on`, "VolumeChangedEvent", { player, volume: 3, muted: true }],
      ["repeat_mode_changed", `${pid}&repeat=on_one`, "RepeatChangedEvent", { player, repeat: "ONE" }],
      ["shuffle_mode_changed", `${pid}&shuffle=on`, "ShuffleChangedEvent", { player, shuffle: true }],
      [
        "group_volume_changed",
        `${gid}&level=4&mute=off`,
        "GroupVolumeChangedEvent",
        { group: { name: "Kitchen + Dining Room" }, volume: 4, muted: false },
      ],
      ["user_changed", "signed_out&un=Unknown", "AccountChangedEvent", { account: null }],
    ];
    for (const [event, message] of cases) simulator.emit(event, message);
    for (const [index, [, , __typename, fields]] of cases.entries()) {
      const at = new Date(clock.now()).toISOString();
      expect(await feed.next()).toEqual({ data: { events: { __typename, kind: EVENT_KINDS[index], at, ...fields } } });
    }
  });

  it("can be narrowed to a player and to kinds, and none is skipped", async () => {
    const { subscribe, simulator, clock, outside } = await startHouse();
    const feed = subscribe(
      'subscription { events(player: "Patio", kinds: [VOLUME_CHANGED]) { ... on VolumeChangedEvent { volume } } }',
    );
    await clock.settle();
    const levels = Array.from({ length: 300 }, (_, index) => index % 100);
    for (const level of levels) {
      simulator.turnKnob("Office", level);
      outside("player/set_play_mode", "Patio", "shuffle=on");
      simulator.turnKnob("Patio", level);
    }
    for (const volume of levels) expect((await feed.next()).data).toEqual({ events: { volume } });
  });

  it("show the new media on the player of a NOW_PLAYING_CHANGED", async () => {
    const { subscribe, clock, outside } = await startHouse();
    const feed = subscribe(`subscription { events(player: "Kitchen", kinds: [NOW_PLAYING_CHANGED]) {
      ... on PlayerEvent { player { nowPlaying { title } } }
    } }`);
    await clock.settle();
    outside("player/play_next", "Kitchen");
    expect((await feed.next()).data.events.player.nowPlaying.title).toBe("Paper Lanterns");
  });

  it("end with NOT_FOUND for an unknown player, on both transports", async () => {
    const { subscribe, stream } = await startHouse();
    const operation = 'subscription { events(player: "Attic") { kind } }';
    expect(await subscribe(operation).ended).toMatchObject([{ extensions: { code: "NOT_FOUND" } }]);
    expect((await stream(operation).next()).errors).toMatchObject([{ extensions: { code: "NOT_FOUND" } }]);
  });
});
