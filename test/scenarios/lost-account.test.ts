import { describe, expect, it } from "vitest";
import { SET_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers } from "../support/house.ts";
import { ACCOUNT, AUDIT_MS, FAVORITES, systemOf } from "./support.ts";

const SIGN_IN = `mutation ($username: String!, $password: String!) {
  signIn(username: $username, password: $password) { account { username } }
}`;

describe("a password", () => {
  it("has only three characters escaped, and is in no log or error though the speaker echoes it", async () => {
    const { run, failure, simulator, logs } = await startHouse();
    simulator.account.password = "a!b$c&d";
    await run(SIGN_IN, { ...ACCOUNT, password: "a!b$c&d" });
    const refused = await failure(SIGN_IN, { ...ACCOUNT, password: "a!b$c&e" });
    expect(simulator.traffic.all("system/sign_in")[0]?.args.pw).toBe("a!b$c%26d");
    expect(refused.code).toBe("INVALID_CREDENTIALS");
    expect(logs.join()).toContain("system/sign_in");
    expect(logs.join() + refused.message).not.toContain("a!b");
  });
});

describe("an account that is signed out without warning", () => {
  it.each([
    ["error 8", false],
    ["a system error", true],
  ])("is signed in once for all who meet %s, while the volume works", async (_, signedOutAsSystemError) => {
    const { run, simulator, clock } = await startHouse({
      server: { account: ACCOUNT },
      quirks: { signedOutAsSystemError },
    });
    simulator.quirks.slowCommands = { "system/sign_in": 3000 };
    simulator.signOutSilently();
    const asked = simulator.traffic.next("system/sign_in");
    const reads = ["favorites", "playlists", "history"].map((list) => run(`{ ${list} { totalCount } }`));
    await asked;
    expect((await run(SET_VOLUME, { player: "Patio", level: 2 })).setVolume?.volume).toBe(2);
    expect(await clock.until(Promise.all(reads))).toMatchObject([
      { favorites: { totalCount: 4 } },
      { playlists: { totalCount: 3 } },
      { history: {} },
    ]);
    expect(simulator.traffic.count("system/sign_in")).toBe(1);
  });

  it("is SIGNED_OUT without credentials, and the system says so", async () => {
    const house = await startHouse();
    house.simulator.signOutSilently();
    expect((await house.failure(FAVORITES)).code).toBe("SIGNED_OUT");
    await house.clock.settle();
    expect((await systemOf(house)).account).toBeNull();
  });

  it("is signed in again by the audit if nobody asks", async () => {
    const { simulator, clock } = await startHouse({ server: { account: ACCOUNT } });
    simulator.signOutSilently();
    await clock.advance(AUDIT_MS);
    expect(simulator.account.signedIn).toBe(true);
  });

  it("is not signed in over and over when that does not help", async () => {
    const { failure, simulator } = await startHouse({ server: { account: ACCOUNT } });
    simulator.override("browse/browse", (exchange) => exchange.fail(8));
    for (let read = 0; read < 5; read++) expect((await failure(FAVORITES)).code).toBe("SIGNED_OUT");
    expect(simulator.traffic.count("system/sign_in")).toBe(1);
  });
});

describe("automatic sign-in", () => {
  async function startSignedOut(password: string, cloudUnreachable: boolean) {
    const { clock, simulator } = await startSpeakers({ quirks: { cloudUnreachable } });
    simulator.signOutSilently();
    const server = await startServer(clock, { speakers: [simulator.address], account: { ...ACCOUNT, password } });
    await clock.until(server.server.ready);
    return { ...server, clock, simulator };
  }

  it("is tried again after 30 s while the cloud is unreachable, which is not a wrong password", async () => {
    const house = await startSignedOut(ACCOUNT.password, true);
    const { simulator, clock } = house;
    await clock.advance(29_000);
    expect(simulator.traffic.count("system/sign_in")).toBe(1);
    expect(await house.failure(SIGN_IN, ACCOUNT)).toMatchObject({ code: "HEOS_ERROR", heosErrorId: -2001 });
    simulator.quirks.cloudUnreachable = false;
    await clock.advance(1000);
    expect((await systemOf(house)).account).toEqual({ username: ACCOUNT.username });
  });

  it("is never tried again with a wrong password, which could lock the account", async () => {
    const { simulator, clock, failure } = await startSignedOut("wrong", false);
    await clock.advance(AUDIT_MS + 1000);
    expect((await failure(FAVORITES)).code).toBe("SIGNED_OUT");
    expect(simulator.traffic.count("system/sign_in")).toBe(1);
  });
});
