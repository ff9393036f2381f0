import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Clock } from "../../clock.ts";
import { Failure, quote, reasonOf, systemCodeOf } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { runProgram } from "../../platform/program.ts";

const TIMEOUT_MS = 30_000;
const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;

/** Runs a program with `input` on its standard input. Resolves to its output, or to null if there is no such program. */
export type Run = (
  command: readonly string[],
  input: string,
  variables?: Record<string, string>,
) => Promise<Buffer | null>;

/** Resolves to a WAV file, or to null if the engine is not installed. */
export type Engine = (run: Run, text: string, language: string | null) => Promise<Buffer | null>;

/** The engines to try, in order. */
export function enginesFor(command: readonly string[] | null, platform: NodeJS.Platform): Engine[] {
  if (command) return [ownCommand(command)];
  return platform === "darwin" ? [espeak, say] : [espeak];
}

/** Runs programs within the bounds of speech, and turns each way in which one can fail into an error. */
export function boundedRun(clock: Clock, signal: AbortSignal): Run {
  return async (command, input, variables = {}) => {
    const bounds = { maxOutputBytes: MAX_OUTPUT_BYTES, timeoutMs: TIMEOUT_MS, clock, signal };
    const outcome = await runProgram(command, { input, variables, ...bounds });
    // Its arguments are left out, since one may be a key.
    const name = `The speech program ${quote(command[0] ?? "")}`;
    switch (outcome.kind) {
      case "done":
        return outcome.output;
      case "not started":
        if (systemCodeOf(outcome.error) === "ENOENT") return null;
        throw new Failure("UNSUPPORTED", `${name} cannot be run: ${reasonOf(outcome.error)}.`);
      case "failed":
        throw new Failure("UNSUPPORTED", `${name} failed: ${quote(outcome.complaint)}.`);
      case "too slow":
        throw new Failure("TIMEOUT", `${name} did not finish within ${TIMEOUT_MS / 1000} s. Nothing was played.`);
      case "too much output":
        throw new Failure("LIMIT_EXCEEDED", `${name} wrote more than ${MAX_OUTPUT_BYTES / 2 ** 20} MB.`);
      case "aborted":
        throw new Failure("UNAVAILABLE", "The server is closing. Nothing was sent.");
    }
  };
}

function ownCommand(command: readonly string[]): Engine {
  return async (run, text, language) => {
    const wav = await run(command, `${text}\n`, { SPEECH_LANGUAGE: language ?? "" });
    if (wav) return wav;
    throw new Failure(
      "UNSUPPORTED",
      `The program ${quote(command[0] ?? "")} of --speech-command was not found. Give its full path, without "~". ` +
        "If it is a script, check its #! line, and that it has no Windows line ends.",
    );
  };
}

const espeak: Engine = (run, text, language) => {
  const command = ["espeak-ng", "--stdin", "--stdout", "-b", "1", ...(language ? ["-v", language] : [])];
  return run(command, withoutCommands(text)).catch((error: unknown) => {
    const isUnknownVoice = language && error instanceof Failure && /voice/i.test(error.message);
    throw isUnknownVoice ? noVoice(language, "espeak-ng --voices") : error;
  });
};

/** `say` cannot write a WAV file to a pipe. */
const say: Engine = async (run, text, language) => {
  const voice = language ? await sayVoiceFor(run, language) : [];
  const folder = await mkdtemp(join(tmpdir(), "heos-graphql-speech-"));
  const file = join(folder, "speech.wav");
  try {
    const command = ["say", ...voice, "--file-format=WAVE", "--data-format=LEI16@22050", "-o", file, "-f", "-"];
    return (await run(command, withoutCommands(text))) && (await readFile(file).catch(() => Buffer.alloc(0)));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
};

/** `say` chooses by voice, and lists each with its locale: "Anna    de_DE    # Hallo!". */
async function sayVoiceFor(run: Run, language: string): Promise<string[]> {
  const list = await run(["say", "-v", "?"], "");
  if (!list) return [];
  const wanted = `${language.toLowerCase().replaceAll("-", "_")}_`;
  for (const [, name = "", locale = ""] of list.toString().matchAll(/^(\S.*?) +(\w+) +#/gm))
    if (`${locale.toLowerCase()}_`.startsWith(wanted)) return ["-v", name];
  throw noVoice(language, "say -v '?'");
}

/** Both programs take what stands in double brackets as phonemes or as a command, such as one to speak louder. */
function withoutCommands(text: string): string {
  return text.replace(/\[(?=\[)/g, "[ ");
}

function noVoice(language: string, listing: string): Failure {
  return badInput(`There is no voice for the language ${quote(language)}. "${listing}" lists them.`);
}
