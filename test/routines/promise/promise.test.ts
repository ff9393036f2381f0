import { expect, it, vi } from "vitest";
import { MODEL_NAMES, type Models } from "../../../src/simulator/device-models.ts";
import { seededRandom } from "../../../src/simulator/random.ts";
import { Dice } from "./dice.ts";
import { Faults } from "./faults.ts";
import { soundOf } from "./oracle.ts";
import { People } from "./people.ts";
import { World } from "./world.ts";

/** `SEEDS=1-2000` runs more, and `SEEDS=17,40 TRACE=1` prints all that happens in two of them. */
const SEEDS = (process.env.SEEDS ?? "1-25").split(",").flatMap((range) => {
  const [first = 1, last = first] = range.split("-").map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
});
const MIXED: Models = { "Living Room": "receiver", Kitchen: "amplifier", Bedroom: "oldSpeaker" };
const HOUSES: readonly Models[] = [...MODEL_NAMES, MIXED];
const STEPS = 12;
/** A step waits ten minutes for its turn at most. */
const PATIENCE_MS = 15 * 60_000;

it.each(SEEDS)("no room is louder than asked, or left wrong in silence (seed %i)", async (seed) => {
  const dice = new Dice(seed);
  // The pauses between attempts to connect are random, and a seed must repeat them too.
  vi.spyOn(Math, "random").mockImplementation(seededRandom(seed));
  const world = await World.start(HOUSES[seed % HOUSES.length] ?? MIXED);
  const [people, faults] = [new People(world, dice), new Faults(world, dice)];
  await furnish(world, people, dice);

  const favourite = dice.pick(world.rooms);
  for (let step = 0; step < STEPS && world.problems.length === 0; step++) {
    await faults.reviveServer();
    if (dice.oneIn(4)) await dice.pick(faults.kinds)();
    else await dice.pick(people.deeds)(dice.oneIn(2) ? favourite : dice.pick(world.rooms));
    await world.wait(dice.pick([0, 40, 300, 1000, 1800, 3200, 7000]));
  }
  faults.disarm();
  await faults.reviveServer();
  if (world.problems.length === 0) await checkAtRest(world);

  if (process.env.TRACE) console.log(world.trace.join("\n"));
  expect(world.problems, `Run it alone with SEEDS=${seed} TRACE=1`).toEqual([]);
});

/** Saves a loud scene, then changes the house and saves a quiet one. */
async function furnish(world: World, people: People, dice: Dice) {
  const { simulator, rooms } = world;
  const send = (command: string, room = dice.pick(rooms)) => simulator.run(`heos://${command}&pid=${room.player.pid}`);
  for (const [name, low, high] of [
    ["Loud", 45, 60],
    ["Quiet", 8, 25],
  ] as const) {
    for (const room of rooms) {
      const level = dice.between(low, high);
      room.level.make(true, level);
      simulator.turnKnob(room.name, level);
    }
    const [one, other] = [dice.pick(rooms), dice.pick(rooms)];
    if (one !== other && dice.oneIn(2))
      simulator.run(`heos://group/set_group?pid=${one.player.pid},${other.player.pid}`);
    send(`browse/play_preset?preset=${dice.between(1, 4)}`);
    if (dice.oneIn(2)) send("browse/add_to_queue?sid=6&cid=Alb.7002&aid=4");
    if (dice.oneIn(3)) send("player/set_play_mode?repeat=on_all");
    await world.wait(3000);
    await people.saveScene(name, dice.oneIn(3) ? [dice.pick(rooms)] : rooms);
  }
  for (const room of rooms) world.expected.set(room, room.player.state === "play" ? soundOf(room.player) : null);
}

async function checkAtRest(world: World) {
  const giveUpAt = world.now + PATIENCE_MS;
  do await world.wait(8000);
  while ((world.pending.size > 0 || world.now < world.busyUntil) && world.now < giveUpAt);
  await world.wait(15_000);
  for (const { field } of world.pending) world.fail(`${field} is never answered`);
  const { data } = await world.send("{ players { name sleepsAt } }");
  for (const { name, sleepsAt } of data.players) if (sleepsAt) world.fail(`The sleep timer of ${name} never ends`);

  for (const room of world.rooms) {
    const { player, name } = room;
    const [expected, on] = [world.expected.get(room), player.state === "play" ? soundOf(player) : null];
    const { loudness, sound, queue } = world.told;
    if (!loudness.has(room)) world.fail(room.checkLoudness());
    if (!sound.has(room) && expected !== undefined && on !== expected)
      world.fail(`${name} plays ${on}, not ${expected}`);
    if (!queue.has(room) && player.ownPlayback.queue.entries.some(({ url }) => url))
      world.fail(`A clip is left in the queue of ${name}`);
  }
}
