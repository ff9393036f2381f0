import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { clientFor } from "../support/client.ts";
import { GROUPS, PLAYERS, SET_VOLUME, SYSTEM, WATCH_SYSTEM, WATCH_VOLUME } from "../support/documents.ts";
import { temporaryFolder } from "../support/folders.ts";
import { launch, launchServer } from "../support/process.ts";

async function realTimeSimulator(port = 0) {
  const simulator = await startSimulator({ port });
  onTestFinished(() => simulator.close());
  return simulator;
}

async function occupiedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { server, port: (server.address() as AddressInfo).port };
}

describe("the built command", () => {
  it("shows the rooms, changes a volume, groups two rooms and follows the knob, for real clients", async () => {
    const simulator = await realTimeSimulator();
    const { url, output } = await launchServer(["--speaker", simulator.address, "--data-dir", await temporaryFolder()]);
    const { run, subscribe, stream } = clientFor(url);
    expect((await run(PLAYERS)).players).toHaveLength(6);

    const feeds = [subscribe(WATCH_VOLUME, { id: "Patio" }), stream(WATCH_VOLUME, { id: "Patio" })];
    await Promise.all(feeds.map((feed) => feed.next()));
    await run(SET_VOLUME, { player: "Patio", level: 12 });
    for (const feed of feeds) expect((await feed.next()).data.player?.volume).toBe(12);
    simulator.turnKnob("Patio", 13);
    for (const feed of feeds) expect((await feed.next()).data.player?.volume).toBe(13);

    await run('mutation { joinGroup(player: "Patio", to: "Office") { name } }');
    expect((await run(GROUPS)).groups.map(({ name }) => name)).toContain("Office + Patio");
    const lines = output.stdout.trim().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ url }, { speaker: simulator.address }]);
  });

  it("reads variables and arguments from a file with CRLF line ends as from one with LF", async () => {
    const dataDir = await temporaryFolder();
    const env = {
      "\uFEFFHEOS_GRAPHQL_TOKEN": "s3cret\r",
      HEOS_GRAPHQL_BIND: "127.0.0.1\r",
      HEOS_GRAPHQL_DATA_DIR: `${dataDir}\r`,
      HEOS_USERNAME: "demo@example.com\r",
      HEOS_PASSWORD: "demo\r",
    };
    const { url } = await launchServer(["--demo", "--log-level", "info\r"], { env });
    expect(await clientFor(url).failure(SYSTEM)).toMatchObject({ code: "UNAUTHENTICATED" });
    await clientFor(url, "s3cret").run('mutation { saveScene(name: "Now") { id } }');
    expect(readFileSync(`${dataDir}/routines.json`, "utf8")).toContain("Now");
  });

  it.each(["SIGINT", "SIGTERM"] as const)("closes cleanly on %s, with clients connected", async (signal) => {
    const { url, child, exited } = await launchServer(["--demo"]);
    const { subscribe, stream, run } = clientFor(url);
    const socket = subscribe(WATCH_SYSTEM);
    await Promise.all([socket.next(), stream(WATCH_SYSTEM).next()]);
    await run(
      'mutation { fadeVolume(player: "Patio", to: 0, seconds: 600) { id } setSleepTimer(player: "Office", minutes: 60) { id } }',
    );
    child.kill(signal);
    expect(await exited).toMatchObject({ code: 0, stderr: "" });
    expect(await socket.ended).toMatchObject({ code: 1001 });
  });

  it("stays up without a speaker, says why once, and connects when one appears", async () => {
    const { server, port } = await occupiedPort();
    await new Promise((resolve) => server.close(resolve));
    const running = launch(["--port", "0", "--speaker", `127.0.0.1:${port}`, "--data-dir", await temporaryFolder()]);
    const [url] = await running.printed(/http:\S+graphql/);
    const { subscribe, failure } = clientFor(url);
    const system = subscribe(WATCH_SYSTEM);
    const players = subscribe("subscription { players { name } }");
    const refused = `The speaker at 127.0.0.1:${port} refused the connection.`;
    expect((await system.until((data) => data.system.problem?.startsWith(refused))).system.status).toBe("CONNECTING");
    expect(await failure(PLAYERS)).toEqual({ code: "UNAVAILABLE", message: expect.stringContaining(refused) });

    await realTimeSimulator(port);
    expect((await players.until(() => true)).players).toHaveLength(6);
    expect(running.output.stdout.split(refused)).toHaveLength(2);
    expect(running.output.stderr).toBe("");
  });

  it("takes its settings and the account from the environment, and a flag over a variable", async () => {
    const simulator = await realTimeSimulator();
    simulator.signOutSilently();
    simulator.account.password = "p@ss&s3cret";
    const env = {
      HEOS_GRAPHQL_SPEAKER: `127.0.0.1:1, ${simulator.address}`,
      HEOS_GRAPHQL_DATA_DIR: await temporaryFolder(),
      HEOS_GRAPHQL_READ_TOKEN: "read-s3cret",
      HEOS_GRAPHQL_TOKEN: "overruled",
      HEOS_GRAPHQL_LOG_LEVEL: "trace",
      HEOS_USERNAME: "demo@example.com",
      HEOS_PASSWORD: "p@ss&s3cret",
    };
    const { url, printed, output } = await launchServer(["--token", "admin-s3cret"], { env });
    await printed(/Signed in to HEOS/);
    expect((await clientFor(url, "read-s3cret").run(SYSTEM)).system.account).toEqual({ username: "demo@example.com" });
    expect(await clientFor(url, "overruled").failure(SYSTEM)).toMatchObject({ code: "UNAUTHENTICATED" });
    expect(output.stdout + output.stderr).not.toContain("s3cret");
  });

  it("serves a house that `simulate` runs in another process", async () => {
    const simulating = launch(["simulate", "--port", "0", "--players", "9"]);
    const [address] = await simulating.printed(/127\.0\.0\.1:\d+/);
    const { url } = await launchServer(["--speaker", address, "--data-dir", await temporaryFolder()]);
    expect((await clientFor(url).run(PLAYERS)).players).toHaveLength(9);
    simulating.child.kill("SIGTERM");
    expect(await simulating.exited).toMatchObject({ code: 0, stderr: "" });
  });

  it("misses none of what the bundle leaves out of its packages", async () => {
    const { url, origin, output } = await launchServer(["--demo", "--log-level", "trace"]);
    const form = new FormData();
    form.set("query", "{ scope }");
    expect((await fetch(url, { method: "POST", body: form })).status).toBe(415);
    const answer = await fetch(url, { method: "POST", body: new URLSearchParams({ query: "{ scope }" }) });
    expect(await answer.json()).toEqual({ data: { scope: "ADMIN" } });
    expect(await (await fetch(`${origin}/metrics`)).text()).toMatch(/^heos_graphql_command_seconds_bucket/m);
    expect(output.stdout + output.stderr).not.toContain("left out");
  });

  it("prints the schema that is in the repository", async () => {
    const { stdout } = await launch(["schema"]).exited;
    expect(stdout.trim()).toBe(readFileSync(new URL("../../schema.graphql", import.meta.url), "utf8").trim());
  });
});

describe("a mistake on the command line", () => {
  it.each<[string[], RegExp, Record<string, string>?]>([
    [["--demo", "--prot", "1"], /unknown option '--prot'\s+\(Did you mean --port\?\)/],
    [["--demo", "--tokn=s3cret"], /unknown option '--tokn'/],
    [["--demo", "discovr"], /"discovr" is not a command/],
    [["--demo", "--port", "eighty"], /--port .* must be a whole number, not "eighty"/],
    [["--demo", "--port", "70000"], /--port must be a whole number from 0 to 65535/],
    [["--demo", "--bind", "0.0.0.0"], /Set --token, or accept that with --no-auth/],
    [["--demo", "--bind", "0.0.0.0"], /Set --token, or accept that with --no-auth/, { HEOS_GRAPHQL_NO_AUTH: "false" }],
    [["--demo", "--token", ""], /--token must be printable ASCII/],
    [["--demo", "--token", "s3cret", "--read-token", "s3cret"], /Each scope needs a token of its own/],
    [["--demo", "--token", "s3cret", "--no-auth"], /--no-auth and a token/],
    [["--demo", "--speaker", "127.0.0.1"], /--demo and --speaker/],
    [["--speaker", "http://127.0.0.1"], /is not a speaker's address/],
    [["--demo", "--speaker", ","], /--speaker must not be empty/],
    [["--demo", "--allow-origin", "*"], /--allow-origin must be like/],
    [["--demo", "--public-url", "ftp://127.0.0.1"], /--public-url must be an http/],
    [["--demo", "--log-level", "loud"], /--log-level must be one of/],
    [["--demo"], /HEOS_USERNAME and HEOS_PASSWORD must be set together/, { HEOS_PASSWORD: "s3cret" }],
    [["simulate", "--players", "0"], /--players must be from 1 to 64/],
  ])("such as %j gets one message that names it", async (args, message, env = {}) => {
    const { code, stdout, stderr } = await launch(args, { env }).exited;
    expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/\n\s+at |s3cret/);
  });

  it.each(["--demo", "simulate"])("such as a port in use for %s names the port", async (mode) => {
    const { port } = await occupiedPort();
    const { code, stderr } = await launch([mode, "--port", String(port)]).exited;
    expect({ code, stderr }).toEqual({
      code: 1,
      stderr: expect.stringMatching(`^error: Port ${port} on 127.0.0.1 is already in use[^\n]*\n$`),
    });
  });
});
