import { describe, expect, it } from "vitest";
import { cycle, seededRandom } from "../../src/simulator/random.ts";
import type { Simulator } from "../../src/simulator/simulator.ts";
import { clientFor, type Result } from "../support/client.ts";
import { startHouse } from "../support/house.ts";
import { actFromOutside, calm, causeMishap, someMutation, troubleFor } from "./chaos/actions.ts";
import { VIEWS } from "./chaos/views.ts";
import { AUDIT_MS, untilStatus } from "./support.ts";

/** `CHAOS_SEEDS=200 npx vitest run chaos` searches further. */
const SEEDS = Array.from({ length: Number(process.env.CHAOS_SEEDS ?? 4) }, (_, index) => index + 1);
const STEPS = 100;
/** The longest deadline of a command, and the longest pause before a failed read is tried again. */
const RECOVERY_MS = 125_000;

/** No two mutations of a run cause the same line of these, but for the levels that a group's slider works out. */
const UNIQUE = ["player/set_volume", "browse/play_stream"];
/** The mutation behind each command that has an effect every time that it is applied. */
const CAUSES: Readonly<Record<string, RegExp>> = {
  "player/toggle_mute": /toggleMuted/,
  "player/volume_up": /adjustVolume.*by: \d/,
  "player/volume_down": /adjustVolume.*by: -/,
  "player/play_next": /playNext/,
  "player/remove_from_queue": /removeFromQueue/,
  "browse/play_preset": /playFavorite/,
};

interface Mutation {
  readonly text: string;
  readonly sentAt: number;
  answeredAt: number;
}

function expectNoWriteTwice({ traffic }: Simulator, mutations: readonly Mutation[]) {
  const applied = (name: string) => traffic.all(name).filter((received) => received.applied);
  const slides = mutations.filter(({ text }) => text.includes("setGroupVolume"));
  const mayBeShare = ({ command, at }: { command: string; at: number }) =>
    command === "player/set_volume" && slides.some(({ sentAt, answeredAt }) => at >= sentAt && at <= answeredAt);
  const unique = UNIQUE.flatMap(applied).flatMap((received) => (mayBeShare(received) ? [] : received.line));
  expect(unique.length).toBeGreaterThan(0);
  expect(unique).toEqual([...new Set(unique)]);
  for (const [name, cause] of Object.entries(CAUSES)) {
    expect(applied(name).length, name).toBeLessThanOrEqual(mutations.filter(({ text }) => cause.test(text)).length);
  }
}

describe("after chaos", () => {
  it.each(SEEDS)("every view is true, no write was applied twice, and nothing is left (seed %i)", async (seed) => {
    // Only the audit can make up for lost events, so every other seed must do without it.
    const losesEvents = seed % 2 === 0;
    const house = await startHouse({ separateAddresses: process.platform === "linux" && seed % 3 !== 0 });
    const { simulator, clock } = house;
    const random = seededRandom(seed);
    const clients = [house, clientFor(house.url), clientFor(house.url)];
    const feeds = VIEWS.flatMap((view) =>
      [house.subscribe, house.stream].map((open) => ({ view, feed: open(view.query) })),
    );
    await Promise.all(feeds.map(({ feed }) => feed.next()));

    simulator.quirks.chaos = troubleFor(seed, losesEvents);
    // The moment at which a write is most likely to be sent twice is too rare to leave to the general odds.
    const cure = simulator.override(
      ({ command }) => (command in CAUSES || UNIQUE.includes(command)) && random() < 0.2,
      (exchange) => {
        exchange.applySilently();
        exchange.dropSocket();
      },
    );
    const mutations: Mutation[] = [];
    const results: Promise<Result>[] = [];
    for (let step = 0; step < STEPS; step++) {
      // Otherwise one long outage could swallow most of the run.
      if (step % 10 === 0) await untilStatus(house, "CONNECTED", 600_000);
      const [text, client] = [someMutation(simulator, random, step), cycle(clients, step)];
      const mutation = { text, sentAt: clock.now(), answeredAt: Infinity };
      const result = step % 4 === 0 ? client.send(text) : client.subscribe(text).next();
      mutations.push(mutation);
      results.push(result.finally(() => Object.assign(mutation, { answeredAt: clock.now() })));
      if (random() < 0.4) actFromOutside(simulator, random);
      if (random() < 0.05) causeMishap(simulator, random);
      if (random() < 0.6) await clock.advance(Math.floor(random() * 1500));
    }
    cure();
    await calm(simulator);
    const errors = (await clock.until(Promise.all(results), 600_000)).flatMap((result) => result.errors ?? []);
    await clock.advance(RECOVERY_MS);
    if (losesEvents) await clock.leap(AUDIT_MS);
    // Tracks must stop advancing, or a view could be compared in the middle of a change.
    for (const { ownPlayback } of simulator.players) ownPlayback.playhead.pause();
    await clock.advance(6000);

    expect(errors.filter(({ extensions }) => extensions.code === "INTERNAL_ERROR")).toEqual([]);
    for (const { view, feed } of feeds)
      await expect.poll(() => feed.latest, { timeout: 5000 }).toEqual(view.truth(simulator));
    expectNoWriteTwice(simulator, mutations);

    await house.close();
    await clock.untilTrue(() => simulator.openSockets === 0, 0);
    await simulator.close();
    expect(clock.pendingTimers).toBe(0);
  });
});
