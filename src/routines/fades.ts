import { sleep } from "../clock.ts";
import { SERVER } from "../common/caller.ts";
import { Failure, messageOf, quote } from "../common/failure.ts";
import { checkLevel, checkRange } from "../common/input.ts";
import type { Log } from "../common/log.ts";
import type { Heos } from "../heos/heos.ts";
import { requireOnline } from "../heos/house/online.ts";
import type { Player } from "../heos/house/player.ts";
import { isPassing } from "./steps.ts";

/** Four commands a second at most. */
const STEP_MS = 250;
const LONGEST_FADE_SECONDS = 24 * 60 * 60;

/** Moves volumes gradually. A fade ends as soon as anybody else changes the volume. */
export class Fades {
  readonly #running = new Map<Player, AbortController>();

  constructor(
    private readonly heos: Heos,
    private readonly log: Log,
  ) {}

  /** A person's fade. Returns when it has begun. */
  async begin(player: Player, to: number, seconds: number): Promise<void> {
    checkLevel("to", to);
    checkRange("seconds", seconds, 0, LONGEST_FADE_SECONDS);
    requireOnline(this.heos.link, player);
    const { volume } = player.loudness;
    if (volume.value === null) throw new Failure("UNSUPPORTED", `${quote(player.name)} does not tell its volume.`);
    volume.intervene();
    const fade = this.run(player, to, seconds * 1000);
    if (seconds === 0) return fade;
    fade.catch((error: unknown) => this.log.warn(`The fade on ${quote(player.name)} ended. ${messageOf(error)}`));
  }

  /** Resolves when the fade has ended, at its goal or before. */
  async run(player: Player, to: number, ms: number): Promise<void> {
    this.stop(player);
    const control = new AbortController();
    this.#running.set(player, control);
    try {
      await this.#step(player, to, ms, control.signal);
    } finally {
      if (this.#running.get(player) === control) this.#running.delete(player);
    }
  }

  stop(player: Player): void {
    this.#running.get(player)?.abort(null);
  }

  close(): void {
    for (const player of this.#running.keys()) this.stop(player);
  }

  async #step(player: Player, to: number, ms: number, signal: AbortSignal): Promise<void> {
    const { house } = this.heos;
    const { clock } = house;
    const { volume } = player.loudness;
    const { interventions, value: from } = volume;
    const isOurs = (): boolean => !signal.aborted && volume.interventions === interventions;
    const startedAt = clock.now();
    // The level follows the clock, so a slow speaker gets fewer and larger steps and still arrives on time.
    for (let share = 0; from !== null && share < 1; ) {
      if (ms > 0) await sleep(clock, STEP_MS, signal);
      if (!isOurs()) return;
      share = ms > 0 ? Math.min(1, (clock.now() - startedAt) / ms) : 1;
      const level = player.withinLimit(Math.round(from + (to - from) * share));
      // An outage costs only the steps that fall into it.
      const isLast = share === 1;
      if (level === volume.value || !(isLast || house.isOnline(player, SERVER))) continue;
      await this.heos.volume.steer(player, level, isOurs).catch((error: unknown) => {
        if (isLast || !isPassing(error)) throw error;
      });
    }
  }
}
