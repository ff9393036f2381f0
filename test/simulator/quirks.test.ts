import { isUtf8 } from "node:buffer";
import { expect, test } from "vitest";
import type { Quirks } from "../../src/simulator/quirks.ts";
import { isInterim, startHouse } from "./controller.ts";

test("a slow command sends an interim reply, and holds up no other", async () => {
  const { controller, clock, kitchen } = await startHouse({ quirks: { slowCommands: { "player/get_queue": 20_000 } } });
  const start = clock.now();
  const queue = controller.list(`player/get_queue?pid=${kitchen}`);
  await controller.next(isInterim);
  expect(await controller.message(`player/get_volume?pid=${kitchen}`)).toBe(`pid=${kitchen}&level=30`);
  expect(await clock.until(queue)).toHaveLength(8);
  expect(clock.now() - start).toBe(20_000);
});

test("a late reply comes after the latency and its own delay, with no interim", async () => {
  const { controller, clock, simulator } = await startHouse();
  Object.assign(simulator.quirks, { latencyMs: 100, lateReplies: { "system/heart_beat": 900 } });
  const start = clock.now();
  await clock.until(controller.ask("system/heart_beat"));
  expect([clock.now() - start, controller.frames.length]).toEqual([1_000, 1]);
});

test("success can come before the change", async () => {
  const { controller, clock, patio } = await startHouse({ quirks: { lateEffects: { "player/set_play_mode": 300 } } });
  await controller.ask(`player/set_play_mode?pid=${patio}&shuffle=on`);
  expect(await controller.message(`player/get_play_mode?pid=${patio}`)).toMatch(/shuffle=off$/);
  await clock.advance(300);
  expect(await controller.events()).toEqual([`shuffle_mode_changed pid=${patio}&shuffle=on`]);
});

test("a command that overlaps another can be lost", async () => {
  const { controller } = await startHouse({ quirks: { losesOverlappingCommands: true } });
  await controller.ask("player/get_players?\r\nheos://group/get_groups");
  await controller.ask("system/heart_beat");
  expect(controller.frames.map(({ command }) => command)).toEqual(["player/get_players", "system/heart_beat"]);
});

test("events can stop until a socket registers again, or altogether", async () => {
  const { controller, simulator, patio } = await startHouse();
  simulator.forgetRegistrations();
  simulator.turnKnob("Patio", 1);
  await controller.ask("system/register_for_change_events?enable=on");
  simulator.turnKnob("Patio", 2);
  simulator.quirks.losesEvents = true;
  simulator.turnKnob("Patio", 3);
  expect(await controller.events()).toEqual([`player_volume_changed pid=${patio}&level=2&mute=off`]);
});

test("a cold CLI knows no players at first", async () => {
  const { controller, clock, patio } = await startHouse({ quirks: { coldStartMs: 2_000 } });
  expect(await controller.list("player/get_players")).toEqual([]);
  expect(await controller.message(`player/get_volume?pid=${patio}`)).toMatch(/^eid=2&/);
  await clock.advance(2_000);
  expect(await controller.events()).toContain("players_changed");
  expect(await controller.list("player/get_players")).toHaveLength(6);
});

test("frames can be cut inside a character, padded, and mixed with garbage", async () => {
  const { controller, simulator } = await startHouse({ quirks: { splitsFrames: true, sendsGarbage: true } });
  expect(await controller.names("browse/search?sid=1024&scid=2&search=cafe")).toEqual(["Café Électrique"]);
  expect(controller.chunks.some((chunk) => !isUtf8(chunk))).toBe(true);
  expect(() => JSON.parse(controller.lines.at(-2) ?? "{}")).toThrow(SyntaxError);
  simulator.quirks.paddingBytes = 100_000;
  await controller.ask("system/heart_beat");
  expect(controller.lines.at(-1)?.length).toBeGreaterThan(100_000);
});

test("a refresh can flood, and a sign-out can leave the sources unmentioned", async () => {
  const { controller } = await startHouse({ quirks: { refreshFlood: 50, omitsSourcesChanged: true } });
  await controller.ask("browse/get_music_sources?refresh=on");
  expect(await controller.events()).toEqual(Array(50).fill("sources_changed"));
  await controller.ask("system/sign_out");
  expect(await controller.events()).toEqual(["user_changed signed_out"]);
});

test("a volume change can unmute, and be announced twice", async () => {
  const { controller, simulator, patio } = await startHouse({
    quirks: { repeatsVolumeEvents: true, volumeUnmutes: true },
  });
  simulator.player("Patio").muted = true;
  await controller.ask(`player/set_volume?pid=${patio}&level=9`);
  expect(await controller.events()).toEqual(Array(2).fill(`player_volume_changed pid=${patio}&level=9&mute=off`));
});

test("a track change can pass through stop", async () => {
  const { controller, kitchen } = await startHouse({ players: 2, quirks: { stopsBetweenTracks: true } });
  await controller.ask(`player/play_previous?pid=${kitchen}`);
  expect(await controller.events()).toEqual([
    `player_state_changed pid=${kitchen}&state=stop`,
    `player_now_playing_changed pid=${kitchen}`,
    `player_now_playing_changed pid=${kitchen}`,
    `player_state_changed pid=${kitchen}&state=play`,
    `player_queue_changed pid=${kitchen}`,
  ]);
});

test("a player can drop out, and come back with a new pid and the same serial", async () => {
  const { controller, simulator, patio } = await startHouse();
  const before = (await controller.list("player/get_players")).at(-1);
  simulator.dropOut("Patio");
  expect(await controller.names("player/get_players")).not.toContain("Patio");
  simulator.bringBack("Patio");
  simulator.updateFirmware("Patio");
  const after = (await controller.list("player/get_players")).at(-1);
  expect(after?.serial).toBe(before?.serial);
  expect(after?.pid).not.toBe(patio);
  expect(await controller.events()).toEqual(Array(3).fill("players_changed"));
});

test.each<[string, Partial<Quirks>, RegExp]>([
  ["get_player_info", { sparsePlayers: ["Bedroom"] }, /"payload":{"name":"Bedroom","pid":-?\d+,"model":"HEOS 1"}/],
  ["get_play_state", { unknownState: ["Bedroom"] }, /state=unknown/],
  ["get_play_mode", { noPlayMode: ["Bedroom"] }, /eid=4&/],
  ["get_volume", { decimalLevels: true }, /level=15\.0"/],
  ["get_now_playing_media", { oddNowPlaying: { Bedroom: "empty" } }, /"payload":{}/],
  ["get_now_playing_media", { oddNowPlaying: { Bedroom: "blank" } }, /"song":"","album":"","artist":""/],
  ["get_now_playing_media", { oddNowPlaying: { Bedroom: "sourceZero" } }, /"song":"Perigee".*"sid":0/],
  ["check_update", { updateAvailable: ["Bedroom"] }, /update_exist/],
])("%s is strange with %j", async (command, quirks, form) => {
  const { controller, bedroom } = await startHouse({ quirks });
  await controller.ask(`player/${command}?pid=${bedroom}`);
  expect(controller.lines.at(-1)).toMatch(form);
});

test("the account can be lost without a word, while the cloud is unreachable", async () => {
  const { controller, simulator } = await startHouse({
    quirks: { signedOutAsSystemError: true, cloudUnreachable: true },
  });
  simulator.signOutSilently();
  expect(await controller.message("browse/browse?sid=1028")).toMatch(/^eid=12&text=System error&syserrno=-1063&/);
  expect(await controller.message("system/sign_in?un=demo@example.com&pw=demo")).toMatch(/^eid=-2001&/);
  expect(await controller.events()).toEqual([]);
});

test("chaos repeats itself for one seed, and the traffic tells which writes were applied", async () => {
  const outcomes: boolean[][] = [];
  for (const _ of ["first", "second"]) {
    const { controller, clock, simulator, patio } = await startHouse();
    simulator.traffic.clear();
    simulator.quirks.chaos = { seed: 7, loseCommands: 0.3, loseReplies: 0.3, delayCommands: 0.3, splitFrames: 0.5 };
    controller.socket.write(`heos://player/volume_up?pid=${patio}&step=1\r\n`.repeat(40));
    await clock.advance(1_000);
    const applied = simulator.traffic.count((received) => received.applied);
    expect(simulator.player("Patio").volume).toBe(40 + applied);
    expect(applied).toBeLessThan(40);
    expect(controller.frames.filter(({ result }) => result).length).toBeLessThan(applied);
    outcomes.push(simulator.traffic.all().map((received) => received.applied));
  }
  expect(outcomes[0]).toEqual(outcomes[1]);
});
