import { describe, expect, it } from "vitest";
import { filterEvents, startHouse, type TestHouse } from "../support/house.ts";
import { ANNOUNCE, SAVE, stateOf, storedIn } from "./support.ts";

describe("a room that is between two tracks", () => {
  async function start() {
    const house = await startHouse({ quirks: { stopsBetweenTracks: true, startDelayMs: 600 } });
    await house.clock.advance(1000);
    house.outside("player/play_next", "Kitchen");
    await house.clock.settle();
    expect(stateOf(house, "Kitchen").state).toBe("stop");
    return house;
  }

  it("plays on after an announcement", async () => {
    const house = await start();
    await house.clock.until(house.run(ANNOUNCE, { players: ["Kitchen"], volume: 60 }));
    expect(stateOf(house, "Kitchen")).toMatchObject({ state: "play", media: "Paper Lanterns", volume: 30 });
  });

  it("is saved in a scene as playing", async () => {
    const house = await start();
    await house.clock.until(house.run(SAVE, { name: "Dinner", players: ["Kitchen"] }));
    expect((await storedIn(house.dataDir)).scenes[0].players[0].playing).toBe(true);
  });
});

describe("a speaker that puts a URL behind the current track", () => {
  function insertUrlsSecond({ simulator, outside }: TestHouse) {
    simulator.override("browse/play_stream", (exchange) => {
      exchange.proceed();
      outside("player/move_queue_item", "Kitchen", `sqid=${simulator.player("Kitchen").queue.length}&dqid=2`);
    });
  }

  it("goes back to that track after a clip of unknown length", async () => {
    const house = await startHouse();
    const before = stateOf(house, "Kitchen");
    insertUrlsSecond(house);
    await house.clock.until(house.run(ANNOUNCE, { players: ["Kitchen"], volume: 60 }));
    expect(stateOf(house, "Kitchen")).toEqual(before);
  });

  it("loses a clip from its queue that failed before it was ever loaded", async () => {
    const house = await startHouse();
    const { simulator, outside } = house;
    const before = stateOf(house, "Kitchen");
    simulator.override("browse/play_stream", (exchange) => {
      exchange.reply({});
      simulator.enqueue("Kitchen", { name: "Url Stream" });
      outside("player/move_queue_item", "Kitchen", "sqid=9&dqid=2");
      simulator.emit("player_playback_error", `pid=${simulator.player("Kitchen").pid}&error=Could Not Download`);
    });
    const { errors } = await house.clock.until(house.send(ANNOUNCE, { players: ["Kitchen"] }));
    expect(errors?.[0]?.message).toContain("Could Not Download");
    expect(stateOf(house, "Kitchen")).toEqual(before);
  });
});

describe("a short clip that brings no queue event", () => {
  it("is seen, and removed", async () => {
    const house = await startHouse({ quirks: { clipMs: 800 } });
    const before = stateOf(house, "Kitchen");
    filterEvents(house, (event) => event !== "player_queue_changed");
    await house.clock.until(house.run(ANNOUNCE, { players: ["Kitchen"], volume: 60 }));
    expect(stateOf(house, "Kitchen")).toEqual(before);
  });
});
