import { describe, expect, it } from "vitest";
import { FailoverCandidates } from "../../src/heos/client/failover-candidates.ts";
import { getPlayers } from "../../src/heos/protocol/commands/player.ts";
import { SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers } from "../support/house.ts";
import { playerOf, systemOf, untilStatus } from "./support.ts";

async function startWith(...given: string[]) {
  const { clock, simulator } = await startSpeakers({ separateAddresses: true });
  const start = async () => {
    const server = await startServer(clock, { speakers: given.map((room) => simulator.speaker(room).address) });
    await clock.until(server.server.ready);
    const speakerInUse = async () => {
      const { speaker } = await systemOf(server);
      return simulator.speakers.find(({ address }) => address === speaker)?.name;
    };
    return { ...server, clock, simulator, speakerInUse };
  };
  return { simulator, start };
}

// Only Linux answers on every address of 127.0.0.0/8 without being set up to.
describe.runIf(process.platform === "linux")("another speaker takes over", () => {
  it("when the power is cut, which is noticed within 20 s", async () => {
    const house = await (await startWith("Living Room")).start();
    const feed = house.subscribe(WATCH_VOLUME, { id: "Patio" });
    await feed.next();
    house.simulator.speaker("Living Room").cutPower();
    await untilStatus(house, "RECONNECTING", 20_000);
    expect((await systemOf(house)).problem).toMatch(/did not answer/);
    await untilStatus(house, "CONNECTED", 1000);
    expect(await house.speakerInUse()).toBe("Office");
    expect((await playerOf(house, "Living Room"))?.online).toBe(false);
    house.simulator.turnKnob("Patio", 5);
    expect((await feed.next()).data.player?.volume).toBe(5);
  });

  it("when the first accepts connections and answers nothing", async () => {
    const { simulator, start } = await startWith("Kitchen", "Patio");
    simulator.speaker("Kitchen").hang();
    expect(await (await start()).speakerInUse()).toBe("Patio");
  });

  it("when the first registers for events and then hangs on check_account", async () => {
    const { simulator, start } = await startWith("Kitchen", "Patio");
    simulator.override(
      ({ speaker, command }) => speaker === "Kitchen" && command === "system/check_account",
      () => {},
    );
    expect(await (await start()).speakerInUse()).toBe("Patio");
  });

  it("when every command fails without a name, and the command in flight fails at once", async () => {
    const house = await (await startWith("Living Room")).start();
    house.simulator.speaker("Living Room").loseProxy();
    expect(await house.failure(SET_VOLUME, { player: "Patio", level: 1 })).toMatchObject({ heosErrorId: 7 });
    await untilStatus(house, "CONNECTED", 1000);
    expect(await house.speakerInUse()).toBe("Office");
    expect((await playerOf(house, "Patio"))?.volume).toBe(40);
  });

  it("when heart beats are answered and commands are not", async () => {
    const house = await (await startWith("Living Room")).start();
    house.simulator.override(
      ({ speaker, command }) => speaker === "Living Room" && !command.startsWith("system/"),
      () => {},
    );
    const failure = await house.clock.until(house.failure(SET_VOLUME, { player: "Patio", level: 1 }));
    expect(failure).toMatchObject({ code: "TIMEOUT" });
    await house.clock.advance(12_000);
    expect(await house.speakerInUse()).toBe("Office");
  });

  it("from those given, in order, then from those learnt, wired first", async () => {
    const house = await (await startWith("Patio", "Bedroom")).start();
    const used = [];
    for (let turn = 0; turn < 5; turn++) {
      const room = (await house.speakerInUse()) ?? "";
      used.push(room);
      house.simulator.speaker(room).refuseConnections();
      house.simulator.speaker(room).dropSockets();
      await untilStatus(house, "RECONNECTING", 0);
      await untilStatus(house, "CONNECTED", 10_000);
    }
    expect(used).toEqual(["Patio", "Bedroom", "Living Room", "Office", "Kitchen"]);
  });
});

// Through the API, this would send multicast.
describe("discovery", () => {
  async function hostsTried(given: string[]) {
    const candidates = new FailoverCandidates(
      given.map((host) => ({ host, port: 1255 })),
      async () => ["127.0.0.2", "127.0.0.3"],
    );
    const payload = [{ pid: 1, ip: "127.0.0.2" }];
    candidates.learn(getPlayers().parse({ kind: "success", name: "", message: {}, payload, options: [] }), 1255);
    const hosts = [];
    for await (const { host } of candidates.round()) hosts.push(host);
    return hosts;
  }

  it("comes after the learnt addresses, and only if no speaker was given", async () => {
    expect(await hostsTried([])).toEqual(["127.0.0.2", "127.0.0.3"]);
    expect(await hostsTried(["127.0.0.1"])).toEqual(["127.0.0.1", "127.0.0.2"]);
  });
});

describe("a command that times out", () => {
  it("has the speaker's health checked at once", async () => {
    const house = await startHouse();
    house.simulator.speaker("Living Room").hang();
    const asked = house.simulator.traffic.next("player/set_volume");
    const failure = house.failure(SET_VOLUME, { player: "Patio", level: 1 });
    await asked;
    await untilStatus(house, "RECONNECTING", 10_000);
    expect((await failure).code).toBe("TIMEOUT");
  });
});
