// The ways in which a wish reaches the server without a client that waits for it.

import type { ClientError } from "../../support/client.ts";
import { EMPTY_SCENE } from "./server.ts";
import { GONE, type Way } from "./world.ts";

const GIVE_UP_AFTER_MS = 30_000;

let count = 0;

/** A trigger answers early. So its last field fails on purpose, and the log tells when it has ended, and how. */
export const byTrigger: Way = async (world, field) => {
  const name = `trigger ${++count}`;
  const { run } = world;
  world.note(`  by ${name}`);
  const mutation = JSON.stringify(`mutation { ${field} { __typename } deleteSchedule(schedule: "The End") }`);
  const { data, errors } = await world.send(
    `mutation { createTrigger(name: "${name}", mutation: ${mutation}) { path } }`,
  );
  if (errors) return errors;
  const logged = new Promise<string>((resolve) => world.onLog(`"${name}"`, resolve));
  fetch(new URL(data.createTrigger.path, run.server.url)).catch(() => {});
  const line = await Promise.race([logged, run.killed]);
  if (line === undefined) return [GONE];
  const [, problem] = /has a problem\. (.*?) ?There is no schedule/.exec(line) ?? [line, line];
  return problem ? [toldOf(problem)] : [];
};

/** Sets the clock to just before a full minute, and an alarm for that minute. It may ring after a restart. */
export const bySchedule =
  (scene: string, fadeInSeconds: number): Way =>
  async (world) => {
    const { clock, troubles } = world;
    const name = `schedule ${++count}`;
    const problems: ClientError[] = [];
    world.note(`  by ${name}, fading in for ${fadeInSeconds} s`);
    world.onLog(`"${name}"`, (line) => problems.push(toldOf(line)));
    clock.step((119_000 - (clock.now() % 60_000)) % 60_000);
    const time = new Date(clock.now() + 1000).toISOString().slice(11, 16);
    const schedule = `name: "${name}", scene: "${scene}", time: "${time}", timeZone: "UTC", fadeInSeconds: ${fadeInSeconds}`;
    await world.send(`mutation { saveSchedule(schedule: { ${schedule} }) { id } }`);

    const giveUpAt = world.now + GIVE_UP_AFTER_MS;
    const pause = () => new Promise<void>((resolve) => clock.after(1000, resolve));
    let hasRun = false;
    while (!hasRun && world.now < giveUpAt) {
      await pause();
      const { data } = await world.send("{ schedules { name lastRunAt } }");
      hasRun = data?.schedules.some((each: Record<string, string>) => each.name === name && each.lastRunAt) ?? false;
    }
    const end = `mutation { deleteSchedule(schedule: "${name}") applyScene(scene: "${EMPTY_SCENE.name}") { id } }`;
    while (!(await world.send(end)).data?.applyScene) await pause();
    return hasRun && troubles === world.troubles ? problems : [...problems, GONE];
  };

const toldOf = (message: string): ClientError => ({ message, path: [], extensions: { code: "LOGGED" } });
