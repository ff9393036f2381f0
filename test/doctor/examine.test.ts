import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import { startSpeakers } from "../support/house.ts";
import { runDoctor, whenListening } from "./support.ts";

const READS = /\/(get_\w+|check_\w+|browse|retrieve_metadata|heart_beat|register_for_change_events)$/;

describe("the doctor", () => {
  it.each(MODEL_NAMES)("only reads, and understands everything, on the %s model", async (models) => {
    const { clock, simulator } = await startSpeakers({ models });
    const { report } = await runDoctor(clock, [simulator.address], { listenMs: 25_000 });
    expect(simulator.traffic.count()).toBeGreaterThan(50);
    expect(simulator.traffic.all(({ command, line }) => !READS.test(command) || line.includes("refresh"))).toEqual([]);
    expect(report).not.toContain("Failed reads");
    expect(report).toMatch(/\nThe server can work here\. It understood everything that the speakers sent\.$/);
    await clock.untilTrue(() => simulator.openSockets === 0);
  });

  it("shows its progress, then devices, firmware, the account and reply times", async () => {
    const quirks = { updateAvailable: ["Kitchen"], slowCommands: { "player/get_queue": 20_000 } };
    const { clock, simulator } = await startSpeakers({ players: 2, quirks });
    const { report, steps, section } = await runDoctor(clock, [simulator.address]);
    expect(steps.slice(0, 3)).toEqual([`Connecting to ${simulator.address}`, "Reading Living Room", "Reading Kitchen"]);
    expect(steps).toContain("Browsing Favorites");
    expect(report).toMatch(/^Account +signed in as demo@example\.com$/m);
    expect(section("Devices")).toEqual([
      expect.stringMatching(/^Living Room +Denon AVR-X3800H +3\.\d+\.\d+ +wired$/),
      expect.stringMatching(/^Kitchen +Denon Home 250 +3\.\d+\.\d+ +Wi-Fi +update available/),
    ]);
    expect(section("Reply times")[1]).toMatch(
      /^Queues +2 reads +median 20000 ms +slowest 20000 ms \(player\/get_queue\)/,
    );
  });

  it("reads a little of each source, however much it holds", async () => {
    const { clock, simulator } = await startSpeakers();
    const { house } = await runDoctor(clock, [simulator.address]);
    for (const { sid } of house?.sources?.filter(({ available }) => available) ?? []) {
      const pages = simulator.traffic.count(
        ({ command, args }) => command === "browse/browse" && args.sid === `${sid}`,
      );
      expect([1, 2]).toContain(pages);
    }
    expect(house?.sources?.length).toBeGreaterThan(5);
  });

  it("says what a missing account costs, and does not sign in", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    simulator.signOutSilently();
    const { report, section } = await runDoctor(clock, [simulator.address]);
    expect(report).toMatch(/^Account +signed out\..*HEOS_USERNAME/m);
    expect(section("Failed reads").join()).toMatch(/no HEOS account is signed in \(error 8\) \[.*Favorites/);
    expect(simulator.traffic.count("system/sign_in")).toBe(0);
  });

  it("waits for a speaker that has just woken up, and retries one that is busy", async () => {
    const { clock, simulator } = await startSpeakers({ players: 2, quirks: { coldStartMs: 4000 } });
    simulator.override("group/get_groups", (exchange) => exchange.fail(13), { times: 2 });
    const { house, steps } = await runDoctor(clock, [simulator.address]);
    expect(house?.players).toHaveLength(2);
    expect(steps).toContain("Waiting for the speaker to find its players");
    expect(simulator.traffic.count("group/get_groups")).toBe(3);
  });

  it("waits once for a silent player, names it, and reads the others", async () => {
    const { clock, simulator } = await startSpeakers({ players: 3 });
    const isAbout = (room: string) => (received: { args: Record<string, string> }) =>
      received.args.pid === `${simulator.player(room).pid}`;
    simulator.override(isAbout("Kitchen"), () => {});
    const { section, report } = await runDoctor(clock, [simulator.address]);
    expect(section("Failed reads")).toEqual(["player/get_play_state: the speaker did not answer within 5 s [Kitchen]"]);
    expect(simulator.traffic.count(isAbout("Kitchen"))).toBe(1);
    expect(simulator.traffic.count(isAbout("Dining Room"))).toBe(8);
    expect(report).toContain("The server can work here.");
  });

  it("stops reading when the speaker itself is gone", async () => {
    const { clock, simulator } = await startSpeakers();
    simulator.override("player/get_queue", () => simulator.speaker("Living Room").hang());
    const { section, steps } = await runDoctor(clock, [simulator.address]);
    expect(section("Problems")).toEqual([expect.stringContaining("The speaker stopped answering")]);
    expect(steps).not.toContain("Reading Kitchen");
  });

  it("says why a socket closed in place of an answer", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    simulator.override("player/get_queue", (exchange) => exchange.sendRaw("x".repeat(3_000_000)), { times: 1 });
    const { section } = await runDoctor(clock, [simulator.address]);
    expect(section("Failed reads")).toEqual(["player/get_queue: the speaker sent a line without end [Living Room]"]);
  });

  it("leaves a folder closed whose id is too long to send", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    const payload = [{ container: "yes", type: "container", name: "Deep", cid: "c".repeat(600) }];
    simulator.override("browse/browse", (exchange) => exchange.reply({ payload }));
    expect((await runDoctor(clock, [simulator.address])).house).not.toBeNull();
    expect(simulator.speaker("Living Room").crashes).toBe(0);
  });

  it("goes on to the next speaker, as the server does", async () => {
    const { clock, simulator } = await startSpeakers({ players: 2, separateAddresses: true });
    const [first, second] = [simulator.speaker("Living Room"), simulator.speaker("Kitchen")];
    first.hang();
    const { report, section } = await runDoctor(clock, [first.address, second.address]);
    expect(report).toContain(`Speaker  ${second.address}`);
    expect(section("Problems")).toEqual([expect.stringContaining(`${first.address} did not answer within`)]);
  });
});

describe("the server cannot work", () => {
  type Simulator = Awaited<ReturnType<typeof startSpeakers>>["simulator"];
  const cases: [string, (simulator: Simulator) => unknown, RegExp][] = [
    ["is off", (simulator) => simulator.speaker("Living Room").cutPower(), /refused the connection\.$/],
    ["hangs", (simulator) => simulator.speaker("Living Room").hang(), /did not answer within/],
    ["refuses everything", (simulator) => simulator.speaker("Living Room").loseProxy(), /could not carry the command/],
    ["never finds a player", (simulator) => simulator.dropOut("Living Room"), /lists no players/],
    ["never lists the groups", (simulator) => simulator.override("group/get_groups", () => {}), /did not answer/],
  ];

  it.each(cases)("with a speaker that %s", async (_, cause, problem) => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    cause(simulator);
    const { house, section, report } = await runDoctor(clock, [simulator.address]);
    expect(house).toBeNull();
    expect(section("Problems")).toEqual([expect.stringMatching(problem)]);
    expect(report).toMatch(/The server cannot work here.*--speaker/);
  });
});

describe("listening", () => {
  it("is off by default, even if an event comes", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    simulator.override("system/register_for_change_events", (exchange) => {
      exchange.proceed();
      simulator.emit("groups_changed");
    });
    const startedAt = clock.monotonic();
    const { transcript, report } = await runDoctor(clock, [simulator.address]);
    expect(transcript.events).toEqual([]);
    expect(clock.monotonic()).toBe(startedAt);
    expect(report).toMatch(/^Events +not listened to/m);
  });

  it("lasts as long as it was asked to, with heart beats", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    whenListening(simulator, () => simulator.turnKnob("Living Room", 12));
    const { transcript, report } = await runDoctor(clock, [simulator.address], { listenMs: 35_000 });
    expect(transcript.events).toContainEqual(
      expect.objectContaining({ ms: 500, text: expect.stringContaining("level=12") }),
    );
    expect(report).toMatch(/^Events +\d+ in 35 s$/m);
    expect(simulator.traffic.count("system/heart_beat")).toBe(1 + 3);
  });

  it("keeps what it has when it is stopped", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    const stopping = new AbortController();
    whenListening(simulator, () => stopping.abort());
    const { report, section } = await runDoctor(clock, [simulator.address], {
      listenMs: 60_000,
      signal: stopping.signal,
    });
    expect(report).toMatch(/in 1 s\n.*Stopped early.*The server can work here/s);
    expect(section("Problems")).toEqual([]);
  });

  it("says so when the speaker ends it", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    whenListening(simulator, () => simulator.speaker("Living Room").dropSockets());
    const { section } = await runDoctor(clock, [simulator.address], { listenMs: 60_000 });
    expect(section("Problems")).toEqual(["Listening ended early: the speaker closed the connection."]);
  });

  it("keeps a bounded part of a flood, and says how much it left out", async () => {
    const { clock, simulator } = await startSpeakers({ players: 1 });
    whenListening(simulator, () => simulator.sendRaw("x\r\n".repeat(30_000)));
    const { transcript, section } = await runDoctor(clock, [simulator.address], { listenMs: 2000 });
    expect(transcript.events.length).toBeLessThan(20_000);
    expect(section("Problems")).toEqual([expect.stringMatching(/^\d{5} lines were too many/)]);
  });
});
