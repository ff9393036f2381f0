import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import { startHouse, type TestHouse } from "../support/house.ts";

const PAUSE_ALL = "mutation { pauseAll { name playState } }";
const toggle = async ({ run, clock }: TestHouse, player: string) =>
  (await clock.until(run("mutation ($player: ID!) { togglePlay(player: $player) { playState } }", { player })))
    .togglePlay.playState;
const playing = async ({ run }: TestHouse) =>
  (await run("{ players { name playState } }")).players.flatMap(({ name, playState }: Record<string, string>) =>
    playState === "PLAYING" ? name : [],
  );

describe.each(MODEL_NAMES)("on the model %s", (models) => {
  it("togglePlay pauses a track, stops a station, and starts both again; pauseAll silences both", async () => {
    const house = await startHouse({ models });
    await house.clock.advance(5000);
    expect([await toggle(house, "Dining Room"), await toggle(house, "Office")]).toEqual(["PAUSED", "STOPPED"]);
    expect([await toggle(house, "Kitchen"), await toggle(house, "Office")]).toEqual(["PLAYING", "PLAYING"]);
    expect((await house.clock.until(house.run(PAUSE_ALL))).pauseAll).toEqual([
      { name: "Dining Room", playState: "PAUSED" },
      { name: "Kitchen", playState: "PAUSED" },
      { name: "Office", playState: "STOPPED" },
    ]);
    expect((await house.clock.until(house.run(PAUSE_ALL))).pauseAll).toEqual([]);
  });
});

describe("pauseAll", () => {
  it("silences the other rooms when one refuses, and names that one", async () => {
    const house = await startHouse();
    const pid = String(house.simulator.player("Office").pid);
    house.simulator.override(
      ({ command, args }) => command === "player/set_play_state" && args.pid === pid,
      (exchange) => exchange.fail(7),
    );
    const { data, errors } = await house.clock.until(house.send(PAUSE_ALL));
    expect(errors).toMatchObject([{ message: expect.stringContaining('"Office" may still be playing') }]);
    expect([data.pauseAll.length, await playing(house)]).toEqual([3, ["Office"]]);
  });

  it("is not undone by the end of an announcement", async () => {
    const house = await startHouse();
    const announcing = house.send(
      'mutation { announce(players: ["Kitchen", "Office"], url: "http://127.0.0.1/bell.mp3") { id } }',
    );
    await house.clock.untilTrue(() => house.commands().includes("browse/play_stream"));
    await house.clock.advance(500);
    await house.clock.until(house.run(PAUSE_ALL));
    await house.clock.until(announcing);
    await house.clock.advance(10_000);
    expect(await playing(house)).toEqual([]);
  });

  it("is UNAVAILABLE without a speaker", async () => {
    const { simulator, clock, failure } = await startHouse();
    simulator.speakers[0]?.reboot();
    await clock.advance(1000);
    expect(await failure(PAUSE_ALL)).toMatchObject({ code: "UNAVAILABLE" });
  });
});
