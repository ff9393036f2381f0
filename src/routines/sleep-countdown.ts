import { sleep } from "../clock.ts";
import { messageOf, quote } from "../common/failure.ts";
import type { Log } from "../common/log.ts";
import type { Heos } from "../heos/heos.ts";
import type { Player } from "../heos/house/player.ts";
import type { Fades } from "./fades.ts";
import { findStored, referenceTo } from "./players.ts";
import { hush, persist, untilOnline } from "./steps.ts";
import type { Contents, SleepTimer } from "./store/format.ts";
import type { Store } from "./store/store.ts";

/** A timer that could not act for this long is dropped: whoever listens by then has chosen to. */
const TOO_LATE_MS = 5 * 60 * 1000;
/** How long another server on the same store gets to finish a timer that it has begun. */
const OTHER_SERVER_MS = 10_000;

export interface CountdownMeans {
  readonly heos: Heos;
  readonly store: Store;
  readonly fades: Fades;
  readonly log: Log;
  readonly closing: AbortSignal;
  /** Resolves when no announcement is under way. */
  announcementsOver(): Promise<void>;
}

interface Faded {
  readonly player: Player;
  readonly level: number;
  readonly interventions: number;
}

/** One sleep timer at work: wait, fade, silence, and put the volume back. */
export class Countdown {
  readonly finished: Promise<void>;
  readonly #calledOff = new AbortController();
  readonly #endsAt: number;
  #faded: readonly Faded[] = [];

  constructor(
    private readonly player: Player,
    readonly timer: SleepTimer,
    private readonly means: CountdownMeans,
  ) {
    const onClosing = (): void => this.cancel();
    means.closing.addEventListener("abort", onClosing);
    this.#endsAt = Date.parse(timer.endsAt);
    this.finished = this.#run()
      .catch((error: unknown) => means.log.warn(`The sleep timer of ${quote(player.name)} failed. ${messageOf(error)}`))
      .finally(() => means.closing.removeEventListener("abort", onClosing));
  }

  cancel(): void {
    this.#calledOff.abort(null);
    for (const { player } of this.#faded) this.means.fades.stop(player);
  }

  async #run(): Promise<void> {
    const { heos, log, closing } = this.means;
    const { signal } = this.#calledOff;
    try {
      await this.#sleepUntil(Date.parse(this.timer.fadesAt));
      await untilOnline(heos.house, this.player, this.#msLeftToAct(), signal);
      if (signal.aborted) return;
      if (this.#msLeftToAct() <= 0)
        log.info(`Dropped the sleep timer of ${quote(this.player.name)}, which is long past.`);
      else await this.#act();
    } finally {
      // A server that closes leaves the timer in the store, with the volumes, for its next run.
      if (!signal.aborted && !closing.aborted) await this.#change(() => []);
    }
  }

  async #act(): Promise<void> {
    const { heos, fades, closing, announcementsOver } = this.means;
    const { signal } = this.#calledOff;
    await announcementsOver();
    const isOurs = await this.#claim();
    if (signal.aborted) return;
    const fadeMs = this.#endsAt - heos.house.clock.now();
    if (isOurs && fadeMs > 0) for (const { player } of this.#faded) fades.run(player, 0, fadeMs).catch(() => {});
    await this.#sleepUntil(this.#endsAt + (isOurs ? 0 : OTHER_SERVER_MS));
    if (closing.aborted || (signal.aborted && !isOurs)) return;

    await announcementsOver();
    for (const { player } of this.#faded) fades.stop(player);
    await persist(heos.house, this.player, this.#msLeftToAct(), signal, async () => {
      if (!signal.aborted) await hush(heos, this.player.leader);
      // A player that drops out of the group meanwhile must not hold up the others.
      await Promise.all(this.#faded.map((faded) => this.#putBack(faded, isOurs)));
    });
  }

  async #putBack({ player, level, interventions }: Faded, isOurs: boolean): Promise<void> {
    const { volume } = player.loudness;
    const isUntouched = (): boolean => !isOurs || volume.interventions === interventions;
    if (player.present.value)
      await this.means.heos.volume.steer(player, level, () => isUntouched() && volume.value !== level);
  }

  /** Stores the volumes to put back. False if another server on the same store has done so first. */
  async #claim(): Promise<boolean> {
    const { heos, log } = this.means;
    const audible = this.player.leader.playState.value === "PLAYING" ? this.player.companions : [];
    const levels = audible.flatMap((player) => {
      const level = player.loudness.volume.value;
      // Setting the volume can unmute, so a muted player is not faded.
      return level === null || player.loudness.muted.value ? [] : { player: referenceTo(player), level };
    });
    let volumesBeforeFade = this.timer.volumesBeforeFade ?? levels;
    let isOurs = true;
    // A timer that was fading already when this server found it is one that an earlier run left.
    if (!this.timer.volumesBeforeFade) {
      await this.#change((stored) => {
        isOurs = !stored.volumesBeforeFade;
        volumesBeforeFade = stored.volumesBeforeFade ?? levels;
        return [{ ...stored, volumesBeforeFade }];
      }).catch((error: unknown) =>
        log.warn(`The sleep timer goes on, but would not outlast a restart. ${messageOf(error)}`),
      );
    }
    this.#faded = volumesBeforeFade.flatMap(({ player: reference, level }) => {
      const player = findStored(heos.house.roster.known.value, reference);
      return player ? { player, level, interventions: player.loudness.volume.interventions } : [];
    });
    return isOurs;
  }

  #change(replace: (stored: SleepTimer) => SleepTimer[]): Promise<void> {
    const isThis = ({ player, endsAt }: SleepTimer): boolean =>
      player.id === this.timer.player.id && endsAt === this.timer.endsAt;
    return this.means.store.update(
      (contents): Contents => ({
        ...contents,
        sleepTimers: contents.sleepTimers.flatMap((stored) => (isThis(stored) ? replace(stored) : stored)),
      }),
    );
  }

  #msLeftToAct(): number {
    return this.#endsAt + TOO_LATE_MS - this.means.heos.house.clock.now();
  }

  /** A minute at a time, since timers stand still while a machine is suspended and the clock does not. */
  async #sleepUntil(instant: number): Promise<void> {
    const { clock } = this.means.heos.house;
    const { signal } = this.#calledOff;
    while (clock.now() < instant && !signal.aborted)
      await sleep(clock, Math.min(instant - clock.now(), 60_000), signal);
  }
}
