import { describe, expect, it } from "vitest";
import { MODEL_NAMES, type ModelName } from "../../src/simulator/device-models.ts";
import { ANNOUNCE, isPlayingClip, stateOf } from "../routines/support.ts";
import { groupsOf, playerOf } from "../scenarios/support.ts";
import { PLAYERS } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";
import { findTrack, mutate } from "./support.ts";

const PLAYING = "{ playState nowPlaying { title station } }";
const TITLES = "{ items { nodes { title } } }";

/** A house of one model, whose clients let test time pass while they wait. */
async function startModel(models: ModelName) {
  const house = await startHouse({ models });
  await house.clock.advance(2000);
  const run: typeof house.run = (operation, variables) => house.clock.until(house.run(operation, variables));
  const succeed = async (field: string) => {
    const { result, message } = await mutate(house, field);
    expect(message).toBeUndefined();
    return result;
  };
  return { ...house, run, succeed };
}

describe.each(MODEL_NAMES)("in a house of the model %s, a client can", (model) => {
  it("load the rooms", async () => {
    const house = await startModel(model);
    expect((await house.run(PLAYERS)).players.map(({ name, playState, volume }) => [name, playState, volume])).toEqual([
      ["Bedroom", "PAUSED", 15],
      ["Dining Room", "PLAYING", 20],
      ["Kitchen", "PLAYING", 30],
      ["Living Room", "STOPPED", 35],
      ["Office", "PLAYING", 25],
      ["Patio", "STOPPED", 40],
    ]);
    expect(await playerOf(house, "Patio")).toMatchObject({ nowPlaying: null, controls: [] });
  });

  it("play, skip, pause, shuffle and stop", async () => {
    const { succeed, simulator } = await startModel(model);
    const bedroom = simulator.player("Bedroom");
    expect((await succeed(`play(player: "Bedroom") ${PLAYING}`)).playState).toBe("PLAYING");
    expect(await succeed(`playNext(player: "Bedroom") ${PLAYING}`)).toMatchObject({
      playState: "PLAYING",
      nowPlaying: { title: bedroom.queue[1]?.name },
    });
    expect((await succeed(`pause(player: "Bedroom") ${PLAYING}`)).playState).toBe("PAUSED");
    await succeed('setPlayMode(player: "Bedroom", shuffle: true) { id }');
    await succeed('stop(player: "Bedroom") { id }');
    expect([bedroom.state, bedroom.shuffle]).toEqual(["stop", true]);
  });

  it("play the last favourite from standby, and then a URL", async () => {
    const { succeed, simulator, run } = await startModel(model);
    simulator.standBy("Living Room");
    const { id, name } = (await run("{ favorites { nodes { id name } } }")).favorites.nodes.at(-1);
    expect(await succeed(`playMedia(player: "Living Room", media: "${id}") ${PLAYING}`)).toMatchObject({
      playState: "PLAYING",
      nowPlaying: { station: name },
    });
    await succeed('playUrl(player: "Living Room", url: "http://127.0.0.1/a.mp3") { id }');
    expect(simulator.player("Living Room")).toMatchObject({
      state: "play",
      nowPlaying: { url: "http://127.0.0.1/a.mp3" },
    });
  });

  it("set and adjust the volume, and mute", async () => {
    const { succeed, simulator, clock } = await startModel(model);
    expect(await succeed('setVolume(player: "Office", level: 12) { volume }')).toEqual({ volume: 12 });
    await clock.advance(1000);
    expect(await succeed('adjustVolume(player: "Office", by: -2) { volume }')).toEqual({ volume: 10 });
    expect(await succeed('setMuted(player: "Office", muted: true) { muted }')).toEqual({ muted: true });
    await clock.advance(1000);
    expect(simulator.player("Office")).toMatchObject({ volume: 10, muted: true });
  });

  it("group and ungroup", async () => {
    const house = await startModel(model);
    await house.succeed('joinGroup(player: "Patio", to: "Kitchen") { id }');
    expect(await groupsOf(house)).toEqual([["Kitchen", "Dining Room", "Patio"]]);
    expect((await playerOf(house, "Patio"))?.playState).toBe("PLAYING");
    await house.succeed('ungroup(group: "Kitchen + Dining Room + Patio") { id }');
    expect([await groupsOf(house), house.simulator.groups]).toEqual([[], []]);
  });

  it("browse to an album and play it", async () => {
    const house = await startModel(model);
    const [album] = (await itemsOf(house, await idAt(house, "Napster", "New Releases"))).nodes;
    const [track] = (await itemsOf(house, album?.id ?? "")).nodes;
    const played = await house.succeed(`playMedia(player: "Patio", media: "${album?.id}", mode: REPLACE) ${PLAYING}`);
    expect(played).toMatchObject({ playState: "PLAYING", nowPlaying: { title: track?.name } });
  });

  it("search, and play a hit", async () => {
    const house = await startModel(model);
    const { hit } = await findTrack(house, "rain");
    const played = await house.succeed(`playMedia(player: "Patio", media: "${hit.id}") ${PLAYING}`);
    expect(played).toMatchObject({ playState: "PLAYING", nowPlaying: { title: hit.name } });
  });

  it("announce, and have every room back", async () => {
    const house = await startModel(model);
    const rooms = ["Kitchen", "Dining Room", "Bedroom", "Office", "Patio"];
    const everyRoom = () => rooms.map((room) => ({ ...stateOf(house, room), queue: null }));
    const before = everyRoom();
    const result = house.send(ANNOUNCE, { players: rooms, volume: 50 });
    await house.clock.untilTrue(() =>
      rooms.every((room) => isPlayingClip(house, room) && stateOf(house, room).volume === 50),
    );
    const { errors = [] } = await house.clock.until(result);
    // An amplifier hides the clip, which can be removed only from a queue that holds nothing else.
    expect(errors.map(({ message }) => message.split(" ")[0]).sort()).toEqual(
      model === "amplifier" ? ['"Bedroom"', '"Kitchen"'] : [],
    );
    expect(everyRoom()).toEqual(before);
  });

  it("save a scene, and apply it after the queue and the groups have changed", async () => {
    const house = await startModel(model);
    const everyRoom = () => ["Kitchen", "Dining Room", "Office"].map((room) => stateOf(house, room));
    const before = everyRoom();
    await house.succeed('saveScene(name: "Evening") { id }');
    house.outside("browse/add_to_queue", "Kitchen", "sid=6&cid=Alb.7002&aid=4");
    await house.succeed('setGroup(leader: "Kitchen", members: ["Office"]) { id }');
    await house.succeed('setVolume(player: "Office", level: 3) { id }');
    await house.succeed('applyScene(scene: "Evening") { id }');
    expect(everyRoom()).toEqual(before);
  });

  it("add to a queue, move, remove and clear", async () => {
    const house = await startModel(model);
    const { hits } = await findTrack(house, "a");
    const [a, b, c] = hits.map(({ name }) => ({ title: name }));
    for (const { id } of hits.slice(0, 3))
      await house.succeed(`playMedia(player: "Patio", media: "${id}", mode: LAST) { id }`);
    const edit = async (field: string) => (await house.succeed(`${field} ${TITLES}`)).items.nodes;
    expect(await edit('moveInQueue(player: "Patio", positions: [3], to: 1)')).toEqual([c, a, b]);
    expect(await edit('removeFromQueue(player: "Patio", positions: [2])')).toEqual([c, b]);
    expect(await edit('clearQueue(player: "Patio")')).toEqual([]);
  });
});
