import { expect, test } from "vitest";
import type { Player } from "../../src/simulator/house/player.ts";
import { startHouse } from "./controller.ts";

const titles = ({ queue }: Player) => queue.map(({ name }) => name);
const lengthOf = (player: Player, index: number) => player.queue[index]?.durationMs ?? 0;

test("reports progress every five seconds, and keeps the position through a pause", async () => {
  const { controller, clock, simulator, bedroom } = await startHouse({ players: 4 });
  await controller.ask(`player/set_play_state?pid=${bedroom}&state=play`);
  await clock.advance(7_000);
  await controller.ask(`player/set_play_state?pid=${bedroom}&state=pause`);
  await clock.advance(10_000);
  const duration = lengthOf(simulator.player("Bedroom"), 0);
  expect((await controller.events({ progress: true })).filter((event) => event.includes(`${bedroom}`))).toEqual([
    `player_state_changed pid=${bedroom}&state=play`,
    `player_now_playing_progress pid=${bedroom}&cur_pos=0&duration=${duration}`,
    `player_now_playing_progress pid=${bedroom}&cur_pos=5000&duration=${duration}`,
    `player_state_changed pid=${bedroom}&state=pause`,
  ]);
  expect(simulator.player("Bedroom").positionMs).toBe(7_000);
});

test.each([
  { repeat: "off", from: 1, qid: 2, state: "play" },
  { repeat: "off", from: 8, qid: 1, state: "stop" },
  { repeat: "on_all", from: 8, qid: 1, state: "play" },
  { repeat: "on_one", from: 3, qid: 3, state: "play" },
])("with repeat $repeat, the end of track $from leads to $state at $qid", async ({ repeat, from, qid, state }) => {
  const { controller, clock, simulator, kitchen } = await startHouse({ players: 2 });
  await controller.ask(`player/set_play_mode?pid=${kitchen}&repeat=${repeat}`);
  await controller.ask(`player/play_queue?pid=${kitchen}&qid=${from}`);
  await clock.advance(lengthOf(simulator.player("Kitchen"), from - 1));
  expect((await controller.ask(`player/get_now_playing_media?pid=${kitchen}`)).payload).toMatchObject({ qid });
  expect(simulator.player("Kitchen")).toMatchObject({ state, positionMs: 0 });
});

test("shuffle plays every track once", async () => {
  const { controller, simulator, kitchen } = await startHouse();
  const player = simulator.player("Kitchen");
  await controller.ask(`player/set_play_mode?pid=${kitchen}&shuffle=on`);
  const heard = [player.nowPlaying?.name];
  while (heard.length < player.queue.length) {
    await controller.ask(`player/play_next?pid=${kitchen}`);
    heard.push(player.nowPlaying?.name);
  }
  expect(heard).not.toEqual(titles(player));
  expect(heard.toSorted()).toEqual(titles(player).toSorted());
});

test.each([
  { aid: 1, position: 2, length: 7, playing: "Thaw" },
  { aid: 2, position: 2, length: 7, playing: "Perigee" },
  { aid: 3, position: 7, length: 7, playing: "Perigee" },
  { aid: 4, position: 1, length: 1, playing: "Thaw" },
])("add mode $aid puts a track at $position of $length", async ({ aid, position, length, playing }) => {
  const { controller, simulator, bedroom } = await startHouse();
  await controller.ask(`browse/add_to_queue?pid=${bedroom}&sid=1024&cid=album/9&mid=album/9/5&aid=${aid}`);
  const queue = await controller.list(`player/get_queue?pid=${bedroom}`);
  expect(queue).toHaveLength(length);
  expect(queue.find(({ song }) => song === "Thaw")?.qid).toBe(position);
  expect(simulator.player("Bedroom").nowPlaying?.name).toBe(playing);
});

test.each([
  { sqid: "5,6", dqid: 2, order: [1, 5, 6, 2, 3, 4] },
  { sqid: "1", dqid: 6, order: [2, 3, 4, 5, 1, 6] },
  { sqid: "1,3", dqid: 3, order: [2, 1, 3, 4, 5, 6] },
])("moves $sqid to just before the entry at $dqid", async ({ sqid, dqid, order }) => {
  const { controller, simulator, bedroom } = await startHouse();
  const before = titles(simulator.player("Bedroom"));
  await controller.ask(`player/move_queue_item?pid=${bedroom}&sqid=${sqid}&dqid=${dqid}`);
  expect(titles(simulator.player("Bedroom"))).toEqual(order.map((qid) => before[qid - 1]));
});

test("removing what plays starts the next entry, and clearing the queue stops", async () => {
  const { controller, simulator, kitchen } = await startHouse();
  await controller.ask(`player/remove_from_queue?pid=${kitchen}&qid=1,2`);
  expect(simulator.player("Kitchen")).toMatchObject({ state: "play", nowPlaying: { name: "Salt on the Window" } });
  await controller.ask(`player/clear_queue?pid=${kitchen}`);
  expect(simulator.player("Kitchen")).toMatchObject({ state: "stop", nowPlaying: null, queue: [] });
});

test("queues a track with any name", async () => {
  const { controller, simulator, patio } = await startHouse();
  simulator.enqueue("Patio", { name: "<img onerror=alert(1)>" });
  expect(await controller.events()).toEqual([`player_queue_changed pid=${patio}`]);
  expect(await controller.list(`player/get_queue?pid=${patio}`)).toMatchObject([{ song: "<img onerror%3Dalert(1)>" }]);
});

test("an input plays in one room at a time", async () => {
  const { controller, livingRoom, patio } = await startHouse();
  await controller.ask(`browse/play_input?pid=${patio}&spid=${livingRoom}&input=inputs/phono`);
  const { payload } = await controller.ask(`player/get_now_playing_media?pid=${patio}`);
  expect(payload).toMatchObject({ type: "station", sid: 1027, mid: "inputs/phono", song: "Phono", album_id: "inputs" });
  expect(await controller.message(`browse/play_input?pid=${livingRoom}&input=inputs/phono`)).toMatch(/^eid=5&/);
});

test("a quick select plays what was stored in it", async () => {
  const { controller, simulator, livingRoom } = await startHouse();
  expect(await controller.list(`player/get_quickselects?pid=${livingRoom}`)).toHaveLength(6);
  await controller.ask(`browse/play_preset?pid=${livingRoom}&preset=2`);
  await controller.ask(`player/set_quickselect?pid=${livingRoom}&id=6`);
  await controller.ask(`player/play_quickselect?pid=${livingRoom}&id=1`);
  expect(simulator.player("Living Room").nowPlaying?.mid).toBe("inputs/tvaudio");
  await controller.ask(`player/play_quickselect?pid=${livingRoom}&id=6`);
  expect(simulator.player("Living Room").nowPlaying?.name).toBe("Night Owl Jazz");
});
