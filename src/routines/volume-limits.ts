import { sleep } from "../clock.ts";
import { SERVER } from "../common/caller.ts";
import { type Watchable, watchAll } from "../common/cell.ts";
import { quote } from "../common/failure.ts";
import { checkLevel } from "../common/input.ts";
import type { Log } from "../common/log.ts";
import { waitUntil } from "../common/waiting.ts";
import type { Heos } from "../heos/heos.ts";
import { requireOnline } from "../heos/house/online.ts";
import type { Player } from "../heos/house/player.ts";
import { findStored, referenceTo } from "./players.ts";
import type { Store } from "./store/store.ts";

const BETWEEN_CORRECTIONS_MS = 500;
/** A volume that has kept within its limit for this long ends a fight. */
const CALM_MS = 5000;
/** A hand on the knob gives ever new levels. A program, or a speaker that does not obey, returns to the same one. */
const STRIKES = { newLevel: 1, sameLevel: 5, tolerated: 40 };
const LONGEST_TRUCE_MS = 10 * 60 * 1000;

/** Stores volume limits, and turns down what other controllers set above them. Our own writes clamp themselves. */
export class VolumeLimits {
  readonly #watched = new WeakSet<Player>();
  readonly #enforcing = new Set<Player>();

  constructor(
    private readonly heos: Heos,
    private readonly store: Store,
    private readonly log: Log,
    private readonly closing: AbortSignal,
  ) {
    watchAll([store.contents, heos.house.roster.known], () => this.#apply());
  }

  async set(player: Player, level: number | null): Promise<void> {
    if (level !== null) {
      checkLevel("level", level);
      requireOnline(this.heos.link, player);
    }
    const players = this.heos.house.roster.known.value;
    await this.store.update((contents) => {
      const others = contents.volumeLimits.filter((limit) => findStored(players, limit.player) !== player);
      return {
        ...contents,
        volumeLimits: level === null ? others : [...others, { player: referenceTo(player), level }],
      };
    });
    await this.#turnDown(player);
  }

  #apply(): void {
    const players = this.heos.house.roster.known.value;
    const limits = new Map(
      this.store.contents.value.volumeLimits.map((each) => [findStored(players, each.player), each.level]),
    );
    for (const player of players) {
      player.volumeLimit.set(limits.get(player) ?? null);
      if (!this.#watched.has(player)) watchAll(this.#cellsOf(player), () => void this.#enforce(player));
      this.#watched.add(player);
      void this.#enforce(player);
    }
  }

  #isTooLoud(player: Player): boolean {
    const limit = player.volumeLimit.value ?? Number.POSITIVE_INFINITY;
    return (player.loudness.volume.value ?? 0) > limit && this.heos.house.isOnline(player, SERVER);
  }

  #cellsOf({ loudness, volumeLimit, present }: Player): Watchable[] {
    return [loudness.volume, volumeLimit, present, this.heos.link.state];
  }

  async #turnDown(player: Player): Promise<void> {
    if (!this.#isTooLoud(player)) return;
    const { volume } = this.heos;
    // An event gives the volume before the mute, so the mute is read only when the write has its turn.
    let wasMuted = false;
    await volume.steer(player, player.withinLimit(100), () => {
      wasMuted = player.loudness.muted.value === true;
      return this.#isTooLoud(player);
    });
    // Setting the volume can unmute.
    if (wasMuted) await volume.steerMuted(player, true);
  }

  async #enforce(player: Player): Promise<void> {
    if (!this.#isTooLoud(player) || this.#enforcing.has(player)) return;
    this.#enforcing.add(player);
    const { clock } = this.heos.house;
    let strikes = 0;
    let lastLevel: number | null = null;
    let pauseMs = BETWEEN_CORRECTIONS_MS;
    while (await waitUntil(clock, this.#cellsOf(player), () => this.#isTooLoud(player), CALM_MS, this.closing)) {
      const level = player.loudness.volume.value;
      strikes += level === lastLevel ? STRIKES.sameLevel : STRIKES.newLevel;
      lastLevel = level;
      await this.#turnDown(player).catch(() => {});
      if (strikes > STRIKES.tolerated) {
        pauseMs = Math.min(pauseMs * 4, LONGEST_TRUCE_MS);
        this.log.warn(`Something keeps turning ${quote(player.name)} above its limit. Waiting ${pauseMs / 1000} s.`);
      }
      await sleep(clock, pauseMs, this.closing);
      if (this.closing.aborted) break;
    }
    this.#enforcing.delete(player);
  }
}
