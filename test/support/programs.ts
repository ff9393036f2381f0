import { spawnSync } from "node:child_process";

/** Whether `command` succeeds here. A test that needs it is skipped elsewhere, but never in CI. */
export function canRun(...command: [string, ...string[]]) {
  const [program, ...args] = command;
  const works = spawnSync(program, args).status === 0;
  if (!works && process.env.CI) throw new Error(`CI must be able to run: ${command.join(" ")}`);
  return works;
}
