import { once } from "node:events";
import { truncate } from "node:fs/promises";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { describe, expect, it, onTestFinished } from "vitest";
import { formatRecording, type RecordedExchange, type Recording } from "../../src/simulator/replay/format.ts";
import { loadRecording } from "../../src/simulator/replay/load.ts";
import { fileWith, replay } from "../doctor/support.ts";
import { TestClock } from "../support/clock.ts";
import { temporaryFolder } from "../support/folders.ts";

function answered(command: string, message: string, payload?: unknown): RecordedExchange {
  const heos = { command: command.split("?")[0], result: "success", message };
  return { command: `heos://${command}`, replies: [{ ms: 0, frame: { heos, ...(payload ? { payload } : {}) } }] };
}

function recordingWith(...exchanges: RecordedExchange[]): Recording {
  return { format: "heos-graphql recording", version: 1, cli: { exchanges, events: [] } };
}

const SAMPLE = recordingWith(answered("player/get_players", "", [{ name: "Kêçö", pid: 1, ip: "127.1.0.1" }]));
const TEXT = formatRecording(SAMPLE);

describe("a replay", () => {
  async function controllerOf(recording: Recording) {
    const [host, port] = (await replay(new TestClock(), recording)).address.split(":");
    const socket = connect(Number(port), host ?? "");
    onTestFinished(() => void socket.destroy());
    const lines = createInterface(socket);
    return async (command: string, end = "\r\n") => {
      socket.write(`heos://${command}${end}`);
      return JSON.parse((await once(lines, "line"))[0]);
    };
  }

  it("answers whatever the order of the arguments and the line end", async () => {
    const ask = await controllerOf(recordingWith(answered("browse/browse?sid=1&cid=a", "count=0")));
    expect((await ask("browse/browse?cid=a&SEQUENCE=4&sid=1", "\n")).heos.result).toBe("success");
  });

  it("gives the replies to a repeated command in turn, and then keeps to the last", async () => {
    const ask = await controllerOf(
      recordingWith(...["level=1", "level=2"].map((message) => answered("player/get_volume?pid=1", message))),
    );
    const messages = [];
    for (let time = 0; time < 3; time++) messages.push((await ask("player/get_volume?pid=1")).heos.message);
    expect(messages).toEqual(["level=1", "level=2", "level=2"]);
  });

  it("cuts any range from the recorded page, and refuses what lies beyond it", async () => {
    const payload = [{ qid: 1 }, { qid: 2 }, { qid: 3 }];
    const ask = await controllerOf(
      recordingWith(answered("player/get_queue?pid=1&range=0,99", "returned=3&count=180", payload)),
    );
    expect(await ask("player/get_queue?pid=1&range=1,1")).toMatchObject({
      heos: { message: "pid=1&range=1,1&returned=1&count=180" },
      payload: [{ qid: 2 }],
    });
    expect((await ask("player/get_queue?pid=1&range=3,102")).heos.message).toMatch(/^eid=9&/);
  });

  it("refuses writes and unrecorded reads, and answers heart beats", async () => {
    const ask = await controllerOf(SAMPLE);
    expect((await ask("player/set_volume?pid=1&level=5")).heos.message).toMatch(/^eid=15&/);
    expect((await ask("player/get_volume?pid=9")).heos.message).toMatch(/^eid=4&/);
    expect((await ask("system/heart_beat")).heos.result).toBe("success");
  });
});

describe("a recording's file", () => {
  const utf16 = Buffer.from(`\uFEFF${TEXT}`, "utf16le");

  it.each([
    ["a byte-order mark and CRLF", `\uFEFF${TEXT.replaceAll("\n", "\r\n")}`],
    ["tabs and no last line end", JSON.stringify(SAMPLE, null, "\t")],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ])("opens the same when an editor has saved it with %s", async (_, contents) => {
    expect(await loadRecording(await fileWith(contents))).toEqual(SAMPLE);
  });

  it("may hold parts that this release does not know", async () => {
    const { cli } = await loadRecording(await fileWith(JSON.stringify({ ...SAMPLE, upnp: { exchanges: [] } })));
    expect(cli).toEqual(SAMPLE.cli);
  });

  const withPayload = (payload: unknown) => formatRecording(recordingWith(answered("browse/browse", "", payload)));

  it.each([
    ["empty", "", /is empty\.$/],
    ["cut short", TEXT.slice(0, -40), /is not valid JSON/],
    ["in a legacy code page", Buffer.from(TEXT, "latin1"), /is not valid UTF-8 text; save it as UTF-8/],
    ["of another kind", '{"version": 1, "scenes": []}', /is not a recording/],
    ["newer", '{"format": "heos-graphql recording", "version": 2}', /version 2, newer than 1; update heos-graphql/],
    ["without a time", TEXT.replace('"ms": 0', '"ms": -1'), /is damaged \(at cli\.exchanges\.0\.replies\.0\.ms: /],
    ["without a frame", TEXT.replace('"frame"', '"farme"'), /replies\.0: expected a frame or a text/],
    ["too deep", withPayload(JSON.parse(`${"[".repeat(40)}${"]".repeat(40)}`)), /more than 16 levels deep/],
    ["with a player elsewhere", TEXT.replace("127.1.0.1", "192.0.2.1"), /names "192\.0\.2\.1".*127\.0\.0\.0\/8/],
    ["with an image elsewhere", withPayload([{ image_url: "http://127.0.0.1@a.invalid/" }]), /names "a\.invalid"/],
  ])("is refused with its name and the cause when it is %s", async (_, contents, cause) => {
    const path = await fileWith(contents);
    const loading = loadRecording(path);
    await expect(loading).rejects.toThrow(cause);
    await expect(loading).rejects.toThrow(`The file "${path}" `);
  });

  it("is refused when it is huge, missing or a folder", async () => {
    const path = await fileWith(TEXT);
    await truncate(path, 65 * 1024 * 1024);
    await expect(loadRecording(path)).rejects.toThrow("has 65 MB, and a recording has 64 at most");
    await expect(loadRecording(`${path}.other`)).rejects.toThrow("does not exist");
    await expect(loadRecording(await temporaryFolder())).rejects.toThrow("is a folder");
  });
});
