import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";

const CLI = new URL("../../dist/cli.js", import.meta.url);
const PROBE = new URL("memory-probe.mjs", import.meta.url);
const PATIENCE_MS = 20_000;

export interface ServerProcess {
  readonly url: string;
  /** What it has logged as errors. */
  readonly errors: readonly string[];
  /** After a full garbage collection. */
  memory(): Promise<NodeJS.MemoryUsage>;
  metric(name: string): Promise<number>;
  /** Resolves with its exit code. */
  stop(): Promise<number | null>;
}

/** Starts the built server, and waits until it has loaded the house. */
export async function startServerProcess(speaker: string): Promise<ServerProcess> {
  const dataDir = await mkdtemp(join(tmpdir(), "heos-graphql-soak-"));
  const child = fork(CLI, ["--port", "0", "--speaker", speaker, "--data-dir", dataDir], {
    execArgv: ["--expose-gc", "--import", PROBE.href],
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("HEOS_"))),
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  const errors: string[] = [];
  const url = await new Promise<string>((resolve, reject) => {
    let announced = "";
    createInterface(child.stdout as Readable).on("line", (line) => {
      const entry: { level: string; url?: string; speaker?: string } = JSON.parse(line);
      announced = entry.url ?? announced;
      if (entry.speaker) resolve(announced);
      if (entry.level === "error") errors.push(line);
    });
    void exited.then(() => reject(new Error("The server ended before it had loaded the house")));
    setTimeout(() => reject(new Error("The server did not load the house")), PATIENCE_MS).unref();
  });

  return {
    url,
    errors,
    async memory() {
      if (!child.connected) throw new Error("The server has crashed");
      child.send("measure");
      const [usage] = await once(child, "message", { signal: AbortSignal.timeout(PATIENCE_MS) });
      return usage;
    },
    async metric(name) {
      const text = await (await fetch(new URL("/metrics", url))).text();
      return Number(new RegExp(`^heos_graphql_${name} (.+)$`, "m").exec(text)?.[1]);
    },
    async stop() {
      child.kill("SIGTERM");
      const force = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MS);
      const [code] = await exited;
      clearTimeout(force);
      await rm(dataDir, { recursive: true, force: true });
      return code;
    },
  };
}
