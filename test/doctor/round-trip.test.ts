import { describe, expect, it } from "vitest";
import { MIXED_MODELS } from "../../src/simulator/device-models.ts";
import type { TestClock } from "../support/clock.ts";
import { startServer, startSpeakers } from "../support/house.ts";
import { editPayload, record, replay, runDoctor, seededAnonymizer, whenListening } from "./support.ts";

const HOUSE = `{
  system { account { username } }
  players {
    name model firmware serial network lineOut volume muted playState repeat shuffle updateAvailable controls
    poweredOn bondedWith { name } settings { bass { value min max } balance { max } dialogue { value } statusLight { value }
      nightMode soundMode soundModes }
    zones { number poweredOn volumeDb maxVolumeDb muted input { code } inputs { code } soundMode }
    nowPlaying { kind title artist album station options seekable format { codec sampleRateHz bitDepth bitsPerSecond } }
    group { name volume muted leader { name } }
    inputs { name }
    quickSelects { slot }
    queue { items(first: 20) { totalCount nodes { title artist } } }
  }
  sources { kind available searchCriteria { name } }
  favorites { nodes { name } }
  playlists { nodes { name } }
}`;
const PERSONAL = /^(name|title|artist|album|station|serial|username)$/;

async function houseAt(clock: TestClock, address: string) {
  const { server, run } = await startServer(clock, { speakers: [address] });
  await clock.until(server.ready);
  return clock.until(run(HOUSE));
}

const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name);

describe("a house that is recorded and played back", () => {
  it.each([
    ["ideal speakers", {}],
    ["mixed devices", { models: MIXED_MODELS }],
    ["old speakers", { models: "oldSpeaker" as const }],
    [
      "odd replies",
      { quirks: { sparsePlayers: ["Office"], unknownState: ["Patio"], noPlayMode: ["Bedroom"], sendsGarbage: true } },
    ],
  ])("is the same but for the replaced values: %s", async (_, options) => {
    const { clock, simulator } = await startSpeakers(options);
    for (const { name } of simulator.players)
      simulator.run(`heos://player/set_play_state?pid=${simulator.player(name).pid}&state=stop`);
    simulator.bond(["Kitchen", "Dining Room"]);
    const anonymizer = seededAnonymizer();
    const recording = record((await runDoctor(clock, [simulator.address])).transcript, anonymizer);
    const original = await houseAt(clock, simulator.address);
    const replayed = await houseAt(clock, (await replay(clock, recording)).address);

    const expected = JSON.parse(JSON.stringify(original), (key, value) =>
      PERSONAL.test(key) && typeof value === "string" ? anonymizer.text(value) : value,
    );
    expect(replayed.players).toHaveLength(6);
    expect({ ...replayed, players: replayed.players.toSorted(byName) }).toEqual({
      ...expected,
      sources: original.sources,
      players: expected.players.toSorted(byName),
    });
  });

  it("gives the doctor the same times, failures and findings", async () => {
    const quirks = { latencyMs: 7, slowCommands: { "player/get_queue": 20_000 } };
    const { clock, simulator } = await startSpeakers({ players: 2, quirks });
    editPayload(simulator, "player/get_players", { network: "ethernet", battery: 80 });
    simulator.override("player/get_mute", (exchange) => exchange.fail(77));
    simulator.override("player/check_update", () => {});
    simulator.override("browse/get_search_criteria", (exchange) => exchange.dropSocket(), { times: 1 });
    whenListening(simulator, () => simulator.emit("player_battery_changed", "pid=1"));
    const first = await runDoctor(clock, [simulator.address], { listenMs: 2000 });
    const { address } = await replay(clock, record(first.transcript));
    const second = await runDoctor(clock, [address], { listenMs: 2000 });

    const withoutNames = (lines: string[]) => lines.map((line) => line.replace(/ \[[^\]]+\]$/, ""));
    for (const title of ["Reply times", "Failed reads", "Not understood"]) {
      expect(first.section(title).length).toBeGreaterThan(2);
      expect(withoutNames(second.section(title))).toEqual(withoutNames(first.section(title)));
    }
  });

  it("has the queue of a device that gives it only without a range", async () => {
    const { clock, simulator } = await startSpeakers();
    simulator.override(
      ({ command, args }) => command === "player/get_queue" && "range" in args,
      (exchange) => exchange.fail(9),
    );
    const { transcript, section } = await runDoctor(clock, [simulator.address]);
    expect(section("Failed reads")).toEqual([]);
    const tracksAt = async (address: string) =>
      JSON.stringify(await houseAt(clock, address))
        .match(/"totalCount":[1-9]\d*/g)
        ?.sort();
    const original = await tracksAt(simulator.address);
    expect(original?.length).toBeGreaterThan(0);
    expect(await tracksAt((await replay(clock, record(transcript))).address)).toEqual(original);
  });

  it("sends its events to the server", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    whenListening(simulator, () => simulator.turnKnob("Living Room", 12));
    const { transcript } = await runDoctor(clock, [simulator.address], { listenMs: 1000 });
    const { server, run } = await startServer(clock, {
      speakers: [(await replay(clock, record(transcript))).address],
    });
    await clock.until(server.ready);
    const volume = async () => (await run("{ players { volume } }")).players[0].volume;
    expect(await volume()).not.toBe(12);
    await clock.advance(500);
    expect(await volume()).toBe(12);
  });
});
