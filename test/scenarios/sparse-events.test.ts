import { describe, expect, it } from "vitest";
import { GROUPS, QUEUE, SET_VOLUME } from "../support/documents.ts";
import { filterEvents, startHouse } from "../support/house.ts";
import { playerOf } from "./support.ts";

const GROUP = 'group: "Kitchen + Dining Room"';

describe("a group whose volume follows its members without an event", () => {
  async function start() {
    const house = await startHouse();
    filterEvents(house, (event) => event !== "group_volume_changed");
    return house;
  }

  it("shows the new volume as soon as a member has changed", async () => {
    const { run } = await start();
    await run(GROUPS);
    await run(SET_VOLUME, { player: "Kitchen", level: 80 });
    expect((await run(GROUPS)).groups[0]?.volume).toBe(50);
  });

  it("is turned down from where its members are now", async () => {
    const { run, simulator, clock } = await start();
    for (const room of ["Kitchen", "Dining Room"]) simulator.turnKnob(room, 5);
    await clock.settle();
    await run(`mutation { adjustGroupVolume(${GROUP}, by: -15) { volume } }`);
    expect(simulator.player("Kitchen").volume).toBe(0);
  });

  it("is toggled from how its members are now", async () => {
    const { run } = await start();
    const { last } = await run(`mutation {
      a: setMuted(player: "Kitchen", muted: true) { muted }
      b: setMuted(player: "Dining Room", muted: true) { muted }
      last: toggleGroupMuted(${GROUP}) { muted players { muted } }
    }`);
    expect(last).toEqual({ muted: false, players: [{ muted: false }, { muted: false }] });
  });
});

describe("a member that gets no events of its own", () => {
  async function start() {
    const house = await startHouse();
    const member = String(house.simulator.player("Dining Room").pid);
    filterEvents(house, (_, message) => !message.includes(member));
    return { ...house, member };
  }

  it("follows its leader all the same", async () => {
    const house = await start();
    house.outside("player/play_next", "Kitchen");
    house.outside("player/set_play_state", "Kitchen", "state=pause");
    house.outside("player/set_play_mode", "Kitchen", "shuffle=on");
    await house.clock.advance(1000);
    expect(await playerOf(house, "Dining Room")).toMatchObject({
      playState: "PAUSED",
      shuffle: true,
      nowPlaying: { title: "Paper Lanterns" },
    });
  });

  it("shows and edits the leader's queue, without waiting for an echo of its own", async () => {
    const { run, simulator, member } = await start();
    await run('mutation { removeFromQueue(player: "Dining Room", positions: [8]) { version } }');
    expect((await run(QUEUE, { player: "Dining Room" })).player?.queue.items?.totalCount).toBe(7);
    expect(simulator.traffic.all(({ command, args }) => command.includes("queue") && args.pid === member)).toEqual([]);
  });

  it("holds up no mutation by reporting a state of its own", async () => {
    const { run, simulator, member } = await start();
    simulator.override(
      ({ command, args }) => command === "player/get_play_state" && args.pid === member,
      (exchange) => exchange.reply({ message: `pid=${member}&state=unknown` }),
    );
    // The clock stands still, so this resolves only if it waits for nothing.
    expect((await run('mutation { pause(player: "Kitchen") { playState } }')).pause.playState).toBe("PAUSED");
  });
});

describe("a volume change that unmutes, with its event still to come", () => {
  it("shows the player unmuted in its own result", async () => {
    const house = await startHouse({ quirks: { volumeUnmutes: true } });
    filterEvents(house, () => false);
    await house.clock.until(house.run('mutation { setMuted(player: "Patio", muted: true) { muted } }'));
    expect((await house.clock.until(house.run(SET_VOLUME, { player: "Patio", level: 9 }))).setVolume).toEqual({
      volume: 9,
      muted: false,
    });
  });
});

describe("new media on a player that was playing, with its events still to come", () => {
  it("is waited for until it plays itself", async () => {
    const house = await startHouse({ quirks: { startDelayMs: 3000, clipMs: 60_000 } });
    filterEvents(house, (event) => event === "player_queue_changed");
    const play = 'mutation { playUrl(player: "Office", url: "http://127.0.0.1/a.mp3") { playState } }';
    expect((await house.clock.until(house.run(play))).playUrl.playState).toBe("PLAYING");
    expect(house.simulator.player("Office").state).toBe("play");
  });
});
