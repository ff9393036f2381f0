import { describe, expect, it } from "vitest";
import { SYSTEM } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers } from "../support/house.ts";

const PLAY_INPUT = `mutation ($player: ID!, $input: String!, $from: ID) {
  playInput(player: $player, input: $input, from: $from) { nowPlaying { kind station } }
}`;

describe("inputs", () => {
  it("are listed with their player, and are empty where there are none", async () => {
    const { run } = await startHouse();
    expect(
      await run(
        '{ a: player(id: "Office") { inputs { name code player { name } } } b: player(id: "Patio") { inputs { name } } }',
      ),
    ).toEqual({
      a: { inputs: [{ name: "Office - AUX In", code: "inputs/aux_in_1", player: { name: "Office" } }] },
      b: { inputs: [] },
    });
  });

  it.each(["inputs/cable_sat", "cable_sat", "cbl/sat", "Living Room - CBL/SAT"])("play by %s", async (input) => {
    const { run, simulator } = await startHouse();
    expect((await run(PLAY_INPUT, { player: "Living Room", input })).playInput.nowPlaying.kind).toBe("INPUT");
    expect(simulator.traffic.all("browse/play_input")[0]?.args).toMatchObject({ input: "inputs/cable_sat" });
  });

  it("play on another player", async () => {
    const { run } = await startHouse();
    const { playInput } = await run(PLAY_INPUT, { player: "Patio", input: "Phono", from: "Living Room" });
    expect(playInput.nowPlaying).toEqual({ kind: "INPUT", station: expect.stringContaining("Phono") });
  });

  it("are named in the error about an unknown one", async () => {
    const { failure } = await startHouse();
    expect(await failure(PLAY_INPUT, { player: "Office", input: "Cassette" })).toEqual({
      code: "NOT_FOUND",
      message: 'There is no input on "Office" called "Cassette". Known: "Office - AUX In".',
    });
  });
});

describe("quick selects", () => {
  it("store what is playing and bring it back", async () => {
    const { run } = await startHouse();
    const { back } = await run(`mutation {
      playFavorite(player: "Living Room", preset: 2) { name }
      saveQuickSelect(player: "Living Room", slot: 6) { name }
      playQuickSelect(player: "Living Room", slot: 1) { name }
      back: playQuickSelect(player: "Living Room", slot: 6) { nowPlaying { station } quickSelects { slot } }
    }`);
    expect(back.nowPlaying.station).toBe("Night Owl Jazz");
    expect(back.quickSelects).toHaveLength(6);
  });

  it("are empty and UNSUPPORTED on a speaker", async () => {
    const { run, failure } = await startHouse();
    expect((await run('{ player(id: "Patio") { quickSelects { slot } } }')).player.quickSelects).toEqual([]);
    expect(await failure('mutation { playQuickSelect(player: "Patio", slot: 1) { name } }')).toMatchObject({
      code: "UNSUPPORTED",
    });
  });
});

describe("a URL", () => {
  it("is sent last and unescaped, and plays", async () => {
    const { run, simulator } = await startHouse();
    const url = "http://127.0.0.1/a%20b.mp3?x=1&y=2";
    const { playUrl } = await run('mutation ($url: String!) { playUrl(player: "Patio", url: $url) { playState } }', {
      url,
    });
    expect(playUrl.playState).toBe("PLAYING");
    expect(simulator.traffic.all("browse/play_stream")[0]?.line.endsWith(`&url=${url}`)).toBe(true);
  });
});

describe("firmware", () => {
  it("says which players have an update", async () => {
    const { run } = await startHouse({ quirks: { updateAvailable: ["Office"] } });
    const { players } = await run("{ players { updateAvailable } }");
    expect(players.map(({ updateAvailable }: { updateAvailable: boolean }) => updateAvailable)).toEqual([
      false,
      false,
      false,
      false,
      true,
      false,
    ]);
  });

  // macOS has no second loopback address.
  it.skipIf(process.platform === "darwin")("reboots the device that is named, and not the one in use", async () => {
    const { run, simulator, clock } = await startHouse({ separateAddresses: true });
    await clock.until(run('mutation { reboot(player: "Office") { name } }'), 1000);
    expect(simulator.traffic.all("system/reboot").map(({ speaker }) => speaker)).toEqual(["Office"]);
    expect((await run(SYSTEM)).system.status).toBe("CONNECTED");
  });
});

describe("the account", () => {
  const SIGN_IN =
    'mutation ($password: String!) { signIn(username: "demo@example.com", password: $password) { account { username } } }';
  const account = { username: "demo@example.com", password: "demo" };

  it("signs out and in", async () => {
    const { run, failure } = await startHouse();
    expect(await run("mutation { signOut { account { username } } }")).toEqual({ signOut: { account: null } });
    expect(await failure("{ favorites { totalCount } }")).toMatchObject({ code: "SIGNED_OUT" });
    expect(await failure(SIGN_IN, { password: "wrong" })).toMatchObject({ code: "INVALID_CREDENTIALS" });
    expect((await run(SIGN_IN, { password: "demo" })).signIn.account.username).toBe("demo@example.com");
    expect((await run("{ favorites { totalCount } }")).favorites.totalCount).toBe(4);
  });

  it("signs in by itself at the start, but not after a signOut", async () => {
    const { clock, simulator } = await startSpeakers();
    simulator.signOutSilently();
    const { run, failure, subscribe } = await startServer(clock, { speakers: [simulator.address], account });
    await subscribe("subscription { system { account { username } } }").until(({ system }) => system.account);
    await run("mutation { signOut { status } }");
    await clock.advance(6 * 60_000);
    expect(await failure("{ favorites { totalCount } }")).toMatchObject({ code: "SIGNED_OUT" });
    expect(simulator.traffic.count("system/sign_in")).toBe(1);
  });
});
