import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, createServer as createTcpServer, type Server } from "node:net";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { temporaryFolder } from "../support/folders.ts";
import { startHouse } from "../support/house.ts";
import { type LaunchOptions, launch } from "../support/process.ts";

const VOLUME = '{ player(id: "Patio") { volume } }';
const WATCH = `subscription ${VOLUME}`;
const SET_VOLUME = "mutation ($room: ID!, $level: Int!) { setVolume(player: $room, level: $level) { volume } }";
const volumeLine = (volume: number) => `{"data":{"player":{"volume":${volume}}}}\n`;

const run = (url: string, args: string[], options?: LaunchOptions) => launch(["run", "--url", url, ...args], options);

async function listening(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe("run", () => {
  it("prints a result as JSON, from a document given as text, as a file or on standard input", async () => {
    const { url } = await startHouse();
    const file = join(await temporaryFolder(), "two.graphql");
    await writeFile(file, `query Other { scope } query Volume ${VOLUME}`);
    for (const running of [
      run(url, [VOLUME]),
      run(url, [`@${file}`, "--operation", "Volume"]),
      run(url, ["-"], { input: VOLUME }),
    ])
      expect(await running.exited).toMatchObject({ code: 0, stdout: volumeLine(40), stderr: "" });
  });

  it("finds the server by any form of its address, and by the server's own variables", async () => {
    const { origin } = await startHouse({ server: { publicUrl: "http://127.0.0.1/heos" } });
    const { host, port } = new URL(origin);
    for (const running of [
      run(host, [VOLUME]),
      run(`${origin}/heos/`, [VOLUME]),
      launch(["run", VOLUME], { env: { HEOS_GRAPHQL_URL: origin } }),
      launch(["run", VOLUME], { env: { HEOS_GRAPHQL_PORT: port, HEOS_GRAPHQL_BIND: "0.0.0.0" } }),
    ])
      expect(await running.exited).toMatchObject({ code: 0, stdout: volumeLine(40) });
  });

  it("takes variables as JSON, and one by one as their declared type", async () => {
    const { url, simulator } = await startHouse();
    const json = ["--variables", '{"room": "Patio", "level": 7}'];
    await run(url, [SET_VOLUME, ...json]).exited;
    expect(simulator.player("Patio").volume).toBe(7);
    await run(url, [SET_VOLUME, "--var", "level=8", ...json]).exited;
    expect(simulator.player("Patio").volume).toBe(8);

    const save = "mutation ($name: String!, $rooms: [ID!]) { saveScene(name: $name, players: $rooms) { name } }";
    for (const name of ["1984", '"a=b" \\ $HOME', "\u009b31m\u202e"]) {
      const { stdout } = await run(url, [save, "--var", `name=${name}`, "--var", 'rooms=["Patio"]']).exited;
      expect(JSON.parse(stdout)).toEqual({ data: { saveScene: { name } } });
      expect(stdout).toMatch(/^[ -~]+\n$/);
    }
  });

  it("exits with 1 on an error beside data, and prints both", async () => {
    const { url } = await startHouse();
    const both = 'mutation { a: setVolume(player: "Patio", level: 5) { volume } b: pause(player: "Attic") { id } }';
    const { code, stdout, stderr } = await run(url, [both]).exited;
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ data: { a: { volume: 5 } }, errors: [{ path: ["b"] }] });
    expect(stderr).toMatch(/^error: .*"Attic".*\n$/);
  });

  it("uses the widest token of the environment, and says which one is wrong", async () => {
    const { url } = await startHouse({ server: { token: "admin-s3cret", readToken: "read-s3cret" } });
    const scopeWith = (env: Record<string, string>) => run(url, ["{ scope }"], { env }).exited;
    const read = { HEOS_GRAPHQL_READ_TOKEN: "read-s3cret" };
    const [reader, admin, wrong, none] = await Promise.all([
      scopeWith({ ...read, HEOS_GRAPHQL_TOKEN: "" }),
      scopeWith({ ...read, HEOS_GRAPHQL_TOKEN: "admin-s3cret" }),
      scopeWith({ ...read, HEOS_GRAPHQL_CONTROL_TOKEN: "wrong-s3cret" }),
      scopeWith({}),
    ]);
    expect([reader.stdout, admin.stdout].map((text) => JSON.parse(text).data.scope)).toEqual(["READ", "ADMIN"]);
    expect(wrong).toMatchObject({ code: 1, stderr: expect.stringMatching(/know the token in HEOS_GRAPHQL_CONTROL_/) });
    expect(none).toMatchObject({ code: 1, stderr: expect.stringMatching(/needs a token.*HEOS_GRAPHQL_TOKEN/) });
    expect(wrong.stdout + wrong.stderr).not.toContain("s3cret");
  });
});

describe("run, with a subscription", () => {
  it("prints a line for each result, and exits with 1 when the server goes away", async () => {
    const { url, simulator, close } = await startHouse();
    const running = run(url, [WATCH]);
    await running.printed(/40/);
    simulator.turnKnob("Patio", 12);
    await running.printed(/12/);
    await close();
    expect(await running.exited).toMatchObject({
      code: 1,
      stdout: volumeLine(40) + volumeLine(12),
      stderr: expect.stringMatching(/^error: The connection to the server at \S+ was lost.\n$/),
    });
  });

  it("ends quietly when its reader has left", async () => {
    const { url, simulator } = await startHouse();
    const running = run(url, [WATCH]);
    await running.printed(/40/);
    await once(running.child.stdout.destroy(), "close");
    simulator.turnKnob("Patio", 12);
    expect(await running.exited).toMatchObject({ code: 0, stderr: "" });
  });

  it.each([
    ['subscription { queue(player: "Attic") { id } }', /"Attic"/],
    ["subscription { colour }", /Cannot query field "colour"/],
  ])("exits with 1 at the error of %s", async (document, message) => {
    const { url } = await startHouse();
    const { code, stdout, stderr } = await run(url, [document]).exited;
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(message) });
    expect(JSON.parse(stdout).errors).toHaveLength(1);
  });
});

describe("run, at an address that is not the server's", () => {
  const answering = (listener: RequestListener) => () => listening(createServer(listener));
  async function closedPort() {
    const server = createTcpServer();
    const url = await listening(server);
    await new Promise((resolve) => server.close(resolve));
    return url;
  }

  it.each<[RegExp, () => Promise<string>]>([
    [/nothing is listening there. Start it, or give its address with --url/, closedPort],
    [/status 404, and no GraphQL result/, answering((_, response) => response.writeHead(404).end("<h1>No</h1>"))],
    [/status 200, and no GraphQL result/, answering((_, response) => response.end('{"errors": "none"}'))],
    [/a redirect to "\/login"/, answering((_, response) => response.writeHead(302, { location: "/login" }).end())],
    [/hung up without an answer. A mutation may have happened/, answering((request) => request.socket.destroy())],
    [/not HTTP/, () => listening(createTcpServer((socket) => socket.resume().end('{"heos": {}}\r\n')))],
  ])("says %s", async (message, start) => {
    const { code, stdout, stderr } = await run(await start(), [VOLUME]).exited;
    expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
    expect(stderr).toMatch(/^error: .*\n$/);
  });
});

describe("a mistake in a client's command line", () => {
  it.each<[string[], RegExp, Record<string, string>?]>([
    [["run", SET_VOLUME, "--variables", "{password: s3cret}"], /--variables is not JSON/],
    [["run", SET_VOLUME, "--variables", "[]"], /--variables is JSON, but not an object/],
    [["run", SET_VOLUME, "--var", "s3cret"], /--var must be like name=value/],
    [["run", SET_VOLUME, "--var", "levle=3"], /declares no variable \$levle/],
    [["run", "{ players {", "--var", "a=1"], /Syntax Error/],
    [["run", " "], /The document is empty/],
    [["run", "@missing.graphql"], /Cannot read "missing.graphql": there is no such file/],
    [["run", "rooms.graphql"], /write @rooms.graphql/],
    [["run", VOLUME, "--url", "http://me:s3cret@127.0.0.1"], /--url .* must be like/],
    [["run", VOLUME], /HEOS_GRAPHQL_TOKEN must be printable ASCII/, { HEOS_GRAPHQL_TOKEN: "s3cret\nx" }],
    [["--port", "1", "scene", "Party"], /--port is a flag of the server. scene takes --url/],
    [["announce"], /Give a text to speak, --clip or --audio-url/],
    [["announce", "Hello", "--volume", ""], /--volume must be a whole number from 0 to 100, not ""/],
    [["announce", "Hello", "--volume", "101"], /--volume must be a whole number from 0 to 100/],
    [["scene", "--save"], /--save needs a name/],
    [["scene", "Party", "--room", "Patio"], /--room goes with --save/],
  ])("such as %j gets one message, and sends nothing", async (args, message, env = {}) => {
    let requests = 0;
    const url = await listening(createServer((_, response) => response.end(String(++requests))));
    const { code, stdout, stderr } = await launch(args, { env: { ...env, HEOS_GRAPHQL_URL: url } }).exited;
    expect({ code, stdout, requests }).toEqual({ code: 1, stdout: "", requests: 0 });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n.|s3cret/);
  });
});
