import { describe, expect, it } from "vitest";
import { startHouse } from "../support/house.ts";

describe("the transport controls", () => {
  it("pause, play and stop a whole group through any member", async () => {
    const { run, simulator } = await startHouse();
    for (const [mutation, playState, wire] of [
      ["pause", "PAUSED", "pause"],
      ["play", "PLAYING", "play"],
      ["stop", "STOPPED", "stop"],
    ]) {
      const { result } = await run(
        `mutation { result: ${mutation}(player: "Dining Room") { group { players { playState } } } }`,
      );
      expect(result.group.players).toEqual([{ playState }, { playState }]);
      expect(simulator.player("Kitchen").state).toBe(wire);
    }
  });

  it("return the next and the previous track", async () => {
    const { run } = await startHouse();
    const { next, previous } = await run(`mutation {
      next: playNext(player: "Kitchen") { nowPlaying { title queuePosition } }
      previous: playPrevious(player: "Kitchen") { nowPlaying { title queuePosition } }
    }`);
    expect(next.nowPlaying).toEqual({ title: "Paper Lanterns", queuePosition: 2 });
    expect(previous.nowPlaying).toEqual({ title: "Low Tide Letters", queuePosition: 1 });
  });

  it.each([
    ['pause(player: "Office")', 15, '"Office" is playing something that offers only play, stop.'],
    ['play(player: "Patio")', 14, '"Patio" has nothing loaded.'],
  ])("explain the refusal of %s, with the speaker's error id", async (field, heosErrorId, message) => {
    const { failure } = await startHouse();
    expect(await failure(`mutation { ${field} { name } }`)).toEqual({
      code: "UNSUPPORTED",
      heosErrorId,
      message,
      heosCommand: expect.stringMatching(/^player\//),
    });
  });
});

describe("the play mode", () => {
  it("leaves an omitted argument as it is", async () => {
    const { run, commands } = await startHouse();
    const set = async (args: string) =>
      (await run(`mutation { setPlayMode(player: "Bedroom" ${args}) { repeat shuffle } }`)).setPlayMode;
    expect(await set("repeat: ONE")).toEqual({ repeat: "ONE", shuffle: false });
    expect(await set("shuffle: true")).toEqual({ repeat: "ONE", shuffle: true });
    expect(await set("repeat: ALL, shuffle: false")).toEqual({ repeat: "ALL", shuffle: false });
    expect(await set("repeat: null")).toEqual({ repeat: "ALL", shuffle: false });
    expect(commands()).toHaveLength(3);
  });
});
