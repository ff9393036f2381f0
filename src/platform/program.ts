import { once } from "node:events";
import type { Readable } from "node:stream";
import type { Clock } from "../clock.ts";

const MAX_COMPLAINT_CHARACTERS = 2000;

export interface ProgramOptions {
  readonly input: string;
  /** Added to this process's variables. Its own `HEOS_` ones are left out, since they hold tokens and the password. */
  readonly variables?: Readonly<Record<string, string>>;
  readonly maxOutputBytes: number;
  readonly timeoutMs: number;
  readonly clock: Clock;
  readonly signal: AbortSignal;
}

export type ProgramOutcome =
  | { readonly kind: "done"; readonly output: Buffer }
  /** `complaint` is the last line of its standard error, or else how it ended. */
  | { readonly kind: "failed"; readonly complaint: string }
  | { readonly kind: "not started"; readonly error: unknown }
  | { readonly kind: "too slow" | "too much output" | "aborted" };

/** Runs a program without a shell. One that goes past a bound is killed, with all that it has started. */
export async function runProgram(command: readonly string[], options: ProgramOptions): Promise<ProgramOutcome> {
  const { spawn } = await import("node:child_process");
  const { input, variables, maxOutputBytes, timeoutMs, clock, signal } = options;
  if (signal.aborted) return { kind: "aborted" };
  const [program = "", ...words] = command;
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("HEOS_"));
  const hasOwnGroup = process.platform !== "win32";
  const child = spawn(program, words, {
    env: { ...Object.fromEntries(inherited), ...variables },
    detached: hasOwnGroup,
  });
  const failure = await once(child, "spawn").then(
    () => null,
    (error: unknown): ProgramOutcome => ({ kind: "not started", error }),
  );
  if (failure) return failure;

  return new Promise((resolve) => {
    const finish = (outcome: ProgramOutcome): void => {
      cancelTimer();
      signal.removeEventListener("abort", onAbort);
      resolve(outcome);
    };
    const kill = (kind: "too slow" | "too much output" | "aborted"): void => {
      if (hasOwnGroup && child.pid) killGroup(child.pid);
      else child.kill("SIGKILL");
      for (const stream of child.stdio) stream?.destroy();
      finish({ kind });
    };
    const onAbort = (): void => kill("aborted");
    const cancelTimer = clock.after(timeoutMs, () => kill("too slow"));
    signal.addEventListener("abort", onAbort);
    const output = collect(child.stdout, maxOutputBytes, () => kill("too much output"));
    const complaint = lastLineOf(child.stderr);
    child.once("close", (code, signalName) => {
      if (code === 0) finish({ kind: "done", output: Buffer.concat(output) });
      else finish({ kind: "failed", complaint: complaint() || `it ended with ${signalName ?? `status ${code}`}` });
    });
    // A program may end without reading its input.
    child.stdin.on("error", () => {}).end(input);
  });
}

function collect(stream: Readable, maxBytes: number, onTooMuch: () => void): Buffer[] {
  const chunks: Buffer[] = [];
  let bytes = 0;
  stream.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > maxBytes) onTooMuch();
    else chunks.push(chunk);
  });
  return chunks;
}

function lastLineOf(stream: Readable): () => string {
  let tail = "";
  stream.setEncoding("utf8").on("data", (text: string) => {
    tail = (tail + text).slice(-MAX_COMPLAINT_CHARACTERS);
  });
  return () => tail.trim().split("\n").at(-1) ?? "";
}

function killGroup(pid: number): void {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself meanwhile.
  }
}
