import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Quirks } from "../../src/simulator/quirks.ts";
import type { Actions } from "../processes/speakers.ts";

const PROBE = new URL("../processes/probe.mjs", import.meta.url).href;
const CLI = new URL("../../dist/cli.js", import.meta.url);

export interface Usage {
  readonly cpuMs: number;
  readonly rss: number;
  readonly heapUsed: number;
}

export interface Running {
  /** `host:port` */
  readonly address: string;
  readonly child: ChildProcess;
  usage(): Promise<Usage>;
}

export interface Speakers extends Running {
  call<Name extends keyof Actions>(name: Name, ...args: Parameters<Actions[Name]>): Promise<ReturnType<Actions[Name]>>;
}

/** The processes and sockets of one measurement, which all end with it. */
export class Stage {
  readonly #undo: (() => unknown)[] = [];

  static async run<T>(measure: (stage: Stage) => Promise<T>): Promise<T> {
    const stage = new Stage();
    try {
      return await measure(stage);
    } finally {
      for (const step of stage.#undo.reverse()) await step();
    }
  }

  onEnd(step: () => unknown): void {
    this.#undo.push(step);
  }

  async speakers(players: number, quirks: Partial<Quirks> = {}): Promise<Speakers> {
    const running = await this.helper("speakers", JSON.stringify({ players, quirks }));
    const call: Speakers["call"] = async (name, ...args) => (await ask(running.child, [name, ...args])).result;
    return { ...running, call };
  }

  helper(name: string, ...args: string[]): Promise<Running> {
    return this.#start(new URL(`../processes/${name}.ts`, import.meta.url), args, ["--import", "tsx"], /listening at/);
  }

  /** A bare `node:http` server that answers every request with `result`. */
  bareHttp(result: object): Promise<Running> {
    const script = new URL("../processes/bare-http.mjs", import.meta.url);
    return this.#start(script, [JSON.stringify(result)], [], /listening at/);
  }

  /** The built server, once it has loaded the house. */
  server(speakers: Running | "demo", flags: string[] = [], nodeFlags: string[] = []): Promise<Running> {
    const dataDir = mkdtempSync(join(tmpdir(), "heos-graphql-bench-"));
    this.onEnd(() => rmSync(dataDir, { recursive: true, force: true }));
    const house = speakers === "demo" ? ["--demo"] : ["--speaker", speakers.address];
    const args = [...house, "--port", "0", "--data-dir", dataDir, ...flags];
    return this.#start(CLI, args, nodeFlags, /^(?=.*Connected to)(?=.*"url")/s);
  }

  async #start(script: URL, args: string[], nodeFlags: string[], isReady: RegExp): Promise<Running> {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("HEOS_")));
    const child = fork(script, args, {
      env,
      execArgv: [...nodeFlags, "--import", PROBE],
      stdio: ["ignore", "pipe", "inherit", "ipc"],
    });
    const exited = once(child, "exit");
    this.onEnd(() => child.kill("SIGKILL") && exited);
    let output = "";
    await new Promise<void>((resolve, reject) => {
      void exited.then(() => reject(new Error(`${script.pathname} ended early: ${output}`)));
      child.stdout?.on("data", (text) => {
        output = (output + text).slice(0, 10_000);
        if (isReady.test(output)) resolve();
      });
    });
    const [, address = ""] = /(?:http:\/\/|listening at )([\d.:]+)/.exec(output) ?? [];
    return { address, child, usage: () => ask(child, "usage") };
  }
}

// biome-ignore lint/suspicious/noExplicitAny: each caller declares what its question is answered with
async function ask(child: ChildProcess, question: string | unknown[]): Promise<any> {
  child.send(question);
  return (await once(child, "message"))[0];
}
