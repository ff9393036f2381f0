import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export interface LaunchOptions {
  env?: Record<string, string>;
  /** Flags for Node itself. */
  node?: string[];
  /** A command to run it under, such as `unshare`. */
  under?: string[];
  /** Its standard input. */
  input?: string;
}

/** Runs the built command, without any HEOS variable of the developer's. It is killed when the test ends. */
export function launch(args: string[], { env = {}, node = [], under = [], input }: LaunchOptions = {}) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("HEOS_")));
  const [program = "", ...rest] = [...under, process.execPath, ...node, CLI, ...args];
  const child = spawn(program, rest, { env: { ...inherited, ...env } });
  child.stdin.on("error", () => {}).end(input);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const exited = once(child, "close").then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exited;
  });

  async function printed(pattern: RegExp) {
    for (;;) {
      const match = pattern.exec(output.stdout);
      if (match) return match;
      const hasExited = await Promise.race([once(child.stdout, "data").then(() => false), exited.then(() => true)]);
      if (hasExited && !pattern.test(output.stdout))
        throw new Error(`It ended without printing ${pattern}: ${output.stderr}`);
    }
  }
  return { child, output, exited, printed };
}

/** Starts the built server on a free port, and waits until it has loaded the house. Give `--demo` or `--speaker`. */
export async function launchServer(args: string[], options?: LaunchOptions) {
  const running = launch(["--port", "0", ...args], options);
  const [url] = await running.printed(/http:\/\/[\d.:]+\/graphql/);
  await running.printed(/Connected to the speaker/);
  return { ...running, url, origin: new URL(url).origin };
}
