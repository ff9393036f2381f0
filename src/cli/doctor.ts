import { systemClock } from "../clock.ts";
import { examine } from "../doctor/examine.ts";
import { recordingOf } from "../doctor/recording.ts";
import { checkRecordingPath, saveRecording } from "../doctor/recording-file.ts";
import { reportOf } from "../doctor/report.ts";
import type { Transcript } from "../doctor/transcript.ts";
import { Failure } from "../errors/failure.ts";
import { checkRange } from "../errors/validation.ts";
import { parseAddress } from "../heos/client/address.ts";
import { ExitCode } from "./exit-codes.ts";
import type { Flags } from "./flags.ts";
import { printable } from "./printable.ts";
import { closeOnSignal } from "./signals.ts";

const MAX_LISTEN_SECONDS = 3600;

export async function doctor(flags: Flags, packageVersion: string): Promise<void> {
  try {
    process.exitCode = await run(flags, packageVersion);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(printable(`error: ${error.message}`));
    process.exitCode = ExitCode.USAGE;
  }
}

async function run(flags: Flags, packageVersion: string): Promise<number> {
  const speakers = flags.list("speaker").map(parseAddress);
  const listenMs = 1000 * checkRange("--listen", flags.number("listen") ?? 0, 0, MAX_LISTEN_SECONDS);
  const path = flags.text("record");
  if (path !== undefined) await checkRecordingPath(path);

  const stopping = new AbortController();
  closeOnSignal(Promise.resolve({ close: async () => stopping.abort() }));
  // Progress goes to standard error, so that the report alone can be sent to a file.
  const onProgress = (step: string): void => console.error(printable(`${step}…`));
  const examination = await examine({ speakers, listenMs, onProgress, clock: systemClock, signal: stopping.signal });

  console.error();
  console.log(reportOf(examination).map(printable).join("\n"));
  if (path !== undefined) await record(path, examination.transcript, packageVersion);
  if (examination.house) return ExitCode.OK;
  return examination.wasStopped ? ExitCode.INTERRUPTED : ExitCode.CANNOT_WORK;
}

async function record(path: string, transcript: Transcript, packageVersion: string): Promise<void> {
  if (transcript.exchanges.length === 0) {
    console.log("Nothing was recorded, since no speaker was reached.");
    return;
  }
  await saveRecording(path, recordingOf(transcript, packageVersion));
  console.log(printable(`Recorded to ${path}. Names, ids and addresses are replaced there, but not in this report.`));
}
