import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Line, Transcript } from "../../src/doctor/transcript.ts";
import { browse } from "../../src/heos/protocol/commands/browse.ts";
import { speakerText } from "../../src/heos/protocol/escaping.ts";
import { parseFrame } from "../../src/heos/protocol/frames.ts";
import { formatRecording } from "../../src/simulator/replay/format.ts";
import { loadRecording } from "../../src/simulator/replay/load.ts";
import { startSpeakers } from "../support/house.ts";
import { type Detail, detail, expectNoTrace } from "./details.ts";
import { fileWith, record, runDoctor, seededAnonymizer, whenListening } from "./support.ts";

/** Hands out the details in turn, so that over the runs each kind meets each field. */
function planter(details: readonly Detail[]) {
  let planted = 0;
  const next = () => details[planted++ % details.length]?.value ?? "";
  const inValue = (value: unknown): unknown => {
    if (Array.isArray(value)) return [...value.slice(0, 3).map(inValue), next()];
    if (typeof value !== "object" || value === null) return next();
    const entries = Object.entries(value).map(([key, inner]) => [key, inValue(inner)]);
    return { ...Object.fromEntries(entries), [next()]: next(), owner: { [next()]: [next(), { name: next() }] } };
  };
  const inMessage = (message: string) =>
    `${message.replace(/=[^&]*/g, () => `=${next()}`)}&${next()}=${next()}&${next()}&text=${next()}&url=${next()}`;

  /** One frame in four forms: with its header intact, as a refusal, with nothing intact, and cut short. */
  return (text: string): string[] => {
    const { heos, ...body } = JSON.parse(text);
    const header = { ...heos, message: inMessage(heos.message ?? ""), [next()]: next() };
    const frame = JSON.stringify({ ...(inValue(body) as object), heos: header });
    const refusal = { ...heos, result: "fail", message: `eid=12&text=${next()}&syserrno=${next()}&pw=${next()}` };
    return [frame, JSON.stringify({ heos: refusal }), JSON.stringify(inValue({ heos })), frame.slice(0, 400)];
  };
}

/** One line of every kind that the doctor reads, and of every event. */
async function sampleLines() {
  const { clock, simulator } = await startSpeakers();
  whenListening(simulator, () => {
    for (const name of ["sources_changed", "players_changed", "groups_changed"]) simulator.emit(name);
    simulator.emit("user_changed", "signed_in&un=someone");
    simulator.emit("player_playback_error", "pid=1&error=Could Not Download");
    simulator.emit("player_now_playing_progress", "pid=1&cur_pos=1&duration=2");
    simulator.emit("player_state_changed", "pid=1&state=play");
    simulator.emit("group_volume_changed", "gid=1&level=1&mute=on");
    simulator.emit("repeat_mode_changed", "pid=1&repeat=off");
    simulator.emit("shuffle_mode_changed", "pid=1&shuffle=off");
  });
  const { transcript } = await runDoctor(clock, [simulator.address], { listenMs: 1000 });
  const lines = [...transcript.exchanges.flatMap((exchange) => exchange.lines), ...transcript.events];
  const shapeOf = ({ text, frame }: Line) => `${frame?.name} ${frame?.kind} ${[...new Set(text.match(/"\w+":/g))]}`;
  return [...new Map(lines.map((line) => [shapeOf(line), line.text])).values()];
}

describe("a recording", () => {
  it("holds no personal detail, in whichever field, key, message, event or error it was", async () => {
    const samples = await sampleLines();
    expect(samples.length).toBeGreaterThan(35);
    const property = fc.property(fc.array(detail, { minLength: 1, maxLength: 7 }), fc.nat(), (details, seed) => {
      const plant = planter(details);
      const transcript = new Transcript();
      for (const [index, sample] of samples.entries()) {
        const lines = plant(sample).map((text) => ({ ms: 1, text, frame: parseFrame(text) }));
        const cid = speakerText(`${details[index % details.length]?.value}`.replace("\n", " ").slice(0, 100));
        const command = browse(1, cid, 0);
        if (sample.includes('"event/')) transcript.events.push(...lines);
        else transcript.exchanges.push({ command, about: cid, lines, reply: null, failure: null, wasDropped: false });
      }
      expectNoTrace(formatRecording(record(transcript, seededAnonymizer(seed))), details);
    });
    fc.assert(property, { seed: 11, numRuns: 100 });
  });

  it("holds none that came over a socket, and can still be opened", async () => {
    const details = fc.sample(detail, { seed: 5, numRuns: 61 });
    const plant = planter(details);
    const { clock, simulator } = await startSpeakers({ players: 2 });
    const isLibrary = ({ command }: { command: string }) => /now_playing|queue|browse\/browse/.test(command);
    simulator.override(isLibrary, (exchange) =>
      exchange.proceed((frame) => {
        const [planted = "", ...others] = plant(JSON.stringify(frame));
        exchange.sendRaw(`${others.slice(1).join("\r\n")}\r\n`);
        return JSON.parse(planted);
      }),
    );
    const event = '{"heos": {"command": "event/player_playback_error", "message": "pid=1&error=x"}}';
    whenListening(simulator, () => simulator.sendRaw(`${plant(event).join("\r\n")}\r\n`));
    const { transcript } = await runDoctor(clock, [simulator.address], { listenMs: 1000 });

    const sent = JSON.stringify(transcript);
    expect(details.filter(({ traces }) => !traces.some((trace) => sent.includes(trace)))).toEqual([]);
    const file = formatRecording(record(transcript));
    const ownDetails = simulator.players.map(({ name, pid, serial }) => ({
      value: "",
      traces: [name, `${pid}`, serial],
    }));
    expectNoTrace(file, [...details, ...ownDetails, { value: "", traces: ["demo@example.com"] }]);
    expect(await loadRecording(await fileWith(file))).toEqual(JSON.parse(file));
  });
});
