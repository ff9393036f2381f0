import { badInput, checkRange } from "../../errors/validation.ts";
import type { Caller } from "../../heos/caller.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { watchAll } from "../../reactive/cell.ts";
import { findStored, referenceTo } from "../player-references.ts";
import type { SleepTimer } from "../store/format.ts";
import { Countdown, type CountdownServices } from "./countdown.ts";

const MAX_MINUTES = 24 * 60;
const FADE_MS = 30_000;

export function checkSleepMinutes(what: string, minutes: number): number {
  if (checkRange(what, minutes, 0, MAX_MINUTES) === 0) throw badInput(`${what} must be more than 0.`);
  return minutes;
}

/** Stores sleep timers, and keeps one countdown running for each that is in the store, whoever put it there. */
export class SleepTimers {
  readonly #countdowns = new Map<Player, Countdown>();

  constructor(private readonly services: CountdownServices) {
    watchAll([services.store.contents, services.heos.house.playerRegistry.published], () => this.#follow());
  }

  endsAt(player: Player, caller: Caller): number | null {
    const { sleepTimers } = caller.read(this.services.store.contents);
    const timer = sleepTimers.find((each) => this.#playerOf(each) === player);
    return timer ? Date.parse(timer.endsAt) : null;
  }

  async set(player: Player, minutes: number): Promise<void> {
    checkSleepMinutes("minutes", minutes);
    const { client, clock } = this.services.heos.house;
    requireOnline(client, player);
    const ms = minutes * 60_000;
    const endsAt = clock.now() + ms;
    await this.#replace(player, {
      player: referenceTo(player),
      setAt: new Date(endsAt - ms).toISOString(),
      fadesAt: new Date(endsAt - Math.min(FADE_MS, ms / 2)).toISOString(),
      endsAt: new Date(endsAt).toISOString(),
    });
  }

  cancel(player: Player): Promise<void> {
    return this.#replace(player);
  }

  /** Resolves when the timers that are fading or due have ended. */
  async idle(): Promise<void> {
    await Promise.all(
      [...this.#countdowns.values()].filter(({ hasBegun }) => hasBegun).map(({ finished }) => finished),
    );
  }

  async #replace(player: Player, ...timers: SleepTimer[]): Promise<void> {
    const earlier = this.#countdowns.get(player);
    await this.services.store.update((contents) => ({
      ...contents,
      sleepTimers: [...contents.sleepTimers.filter((timer) => this.#playerOf(timer) !== player), ...timers],
    }));
    // A fade that is called off puts the volume back, which the result should show.
    if (earlier !== this.#countdowns.get(player)) await earlier?.finished;
  }

  #playerOf(timer: SleepTimer): Player | null {
    return findStored(this.services.heos.house.playerRegistry.published.value ?? [], timer.player);
  }

  #follow(): void {
    const wanted = new Map(
      this.services.store.contents.value.sleepTimers.map((timer) => [this.#playerOf(timer), timer]),
    );
    for (const [player, countdown] of this.#countdowns) {
      if (wanted.get(player)?.endsAt === countdown.timer.endsAt) continue;
      countdown.cancel();
      this.#countdowns.delete(player);
    }
    for (const [player, timer] of wanted) {
      if (player && !this.#countdowns.has(player))
        this.#countdowns.set(player, new Countdown(player, timer, this.services));
    }
  }
}
