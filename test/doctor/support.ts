import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { Anonymizer } from "../../src/doctor/anonymize/anonymizer.ts";
import { Pseudonyms } from "../../src/doctor/anonymize/pseudonyms.ts";
import { type ExamineOptions, examine } from "../../src/doctor/examine.ts";
import { recordingOf } from "../../src/doctor/recording.ts";
import { reportOf } from "../../src/doctor/report.ts";
import type { Transcript } from "../../src/doctor/transcript.ts";
import { parseAddress } from "../../src/heos/client/address.ts";
import { formatRecording, type Recording } from "../../src/simulator/replay/format.ts";
import { loadRecording } from "../../src/simulator/replay/load.ts";
import { startReplay } from "../../src/simulator/replay/replay.ts";
import type { Simulator } from "../../src/simulator/simulator.ts";
import type { Frame } from "../../src/simulator/wire/frames.ts";
import type { TestClock } from "../support/clock.ts";
import { temporaryFolder } from "../support/folders.ts";

/** Runs the check against these speakers, moving the clock as far as it needs. */
export async function runDoctor(
  clock: TestClock,
  addresses: [string, ...string[]],
  options: Partial<ExamineOptions> = {},
) {
  const steps: string[] = [];
  const examining = examine({
    speakers: addresses.map(parseAddress),
    clock,
    signal: new AbortController().signal,
    listenMs: 0,
    onProgress: (step) => void steps.push(step),
    ...options,
  });
  const examination = await clock.until(examining, 600_000);
  const lines = reportOf(examination);
  /** The lines under one title of the report. */
  const section = (title: string) => {
    const start = lines.indexOf(title);
    return start < 0 ? [] : lines.slice(start + 1, lines.indexOf("", start)).map((line) => line.trim());
  };
  return { ...examination, steps, section, report: lines.join("\n") };
}

/** Draws the same stand-ins in every run. */
export function seededAnonymizer(seed = 1) {
  let state = seed;
  const random = (limit: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return new Anonymizer(new Pseudonyms(random));
}

export const record = (transcript: Transcript, anonymizer = seededAnonymizer()) =>
  recordingOf(transcript, "0.0.0", anonymizer);

export async function fileWith(contents: string | Uint8Array) {
  const path = join(await temporaryFolder(), "house.json");
  await writeFile(path, contents);
  return path;
}

/** Saves a recording, opens it again and serves it until the test ends. */
export async function replay(clock: TestClock, recording: Recording) {
  const running = await startReplay(await loadRecording(await fileWith(formatRecording(recording))), { clock });
  onTestFinished(() => running.close());
  return running;
}

/** Changes the first entry of every reply to `command`, or its payload if that is no list. */
export function editPayload(simulator: Simulator, command: string, changes: object) {
  const edit = ({ payload, ...frame }: Frame) => ({
    ...frame,
    payload: Array.isArray(payload)
      ? [{ ...payload[0], ...changes }, ...payload.slice(1)]
      : { ...(payload as object), ...changes },
  });
  simulator.override(command, (exchange) => exchange.proceed(edit));
}

/** Calls `act` once the check is listening to events. */
export function whenListening(simulator: Simulator, act: () => void) {
  let registrations = 0;
  simulator.override("system/register_for_change_events", (exchange) => {
    exchange.proceed();
    if (++registrations === 2) exchange.after(500, act);
  });
}
