import { sleep } from "../../clock.ts";
import { messageOf, quote } from "../../errors/failure.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { findStored } from "../player-references.ts";
import { retry, untilOnline } from "../retry.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import { ensureSilent } from "../silence.ts";
import type { Contents, SleepTimer } from "../store/format.ts";
import type { Store } from "../store/store.ts";
import { musicVolume } from "../volume/intent.ts";
import { runRamp } from "../volume/ramp.ts";
import type { RoomVolume } from "../volume/room-volume.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";

/** A timer that could not act for this long is dropped: whoever listens by then has chosen to. */
const TOO_LATE_MS = 5 * 60 * 1000;
/** How long another server on the same store gets to finish a timer that it has begun. */
const OTHER_SERVER_MS = 10_000;
/** Timers stand still during a suspend, and the wall clock can be set, so a long wait looks at both this often. */
const LOOK_EVERY_MS = 10_000;
const CLOCK_STEP_MS = 2000;

export interface CountdownServices {
  readonly heos: Pick<Heos, "house" | "playback">;
  readonly store: Store;
  readonly rooms: RoomVolumes;
  readonly queue: RoutineQueue;
  readonly log: Log;
  readonly closing: AbortSignal;
}

/** One sleep timer at work: wait, fade, silence, and put the volume back. Its times are on the monotonic clock. */
export class Countdown {
  readonly finished: Promise<void>;
  readonly #cancelled = new AbortController();
  readonly #fadeOver = new AbortController();
  readonly #fadesAt: number;
  readonly #endsAt: number;
  /** What turns its monotonic times into the stored ones. */
  readonly #wallOffset: number;
  #faded: readonly RoomVolume[] = [];

  constructor(
    private readonly player: Player,
    readonly timer: SleepTimer,
    private readonly services: CountdownServices,
  ) {
    const { heos, closing, log } = services;
    const { clock } = heos.house;
    const [fadesAt, endsAt] = [Date.parse(timer.fadesAt), Date.parse(timer.endsAt)];
    // The clock may have been set back since. It is never earlier than the timer was set, or than its fade began.
    const earliest = timer.volumesBeforeFade ? fadesAt : Date.parse(timer.setAt ?? "") || 0;
    const now = Math.max(clock.now(), earliest);
    this.#wallOffset = now - clock.monotonic();
    this.#fadesAt = fadesAt - this.#wallOffset;
    this.#endsAt = endsAt - this.#wallOffset;
    const onClosing = (): void => this.cancel();
    closing.addEventListener("abort", onClosing);
    this.finished = this.#run()
      .catch((error: unknown) => log.warn(`The sleep timer of ${quote(player.name)} failed. ${messageOf(error)}`))
      .finally(() => closing.removeEventListener("abort", onClosing));
  }

  get hasBegun(): boolean {
    return this.#now >= this.#fadesAt;
  }

  cancel(): void {
    this.#cancelled.abort(null);
    this.#fadeOver.abort(null);
  }

  get #now(): number {
    return this.services.heos.house.clock.monotonic();
  }

  async #run(): Promise<void> {
    const { heos, closing } = this.services;
    const { signal } = this.#cancelled;
    let isSilent = false;
    try {
      await this.#waitForFade();
      await untilOnline(heos.house, this.player, this.#msLeftToAct(), signal);
      if (signal.aborted) return;
      this.#inheritVolumes();
      await this.#fade();
      if (!signal.aborted) await this.services.queue.runWhenPossible(() => this.#silence());
      isSilent = true;
    } finally {
      this.#fadeOver.abort(null);
      // A server that closes leaves the timer in the store, and the rooms faded, for its next run.
      if (!closing.aborted)
        await Promise.all(this.#faded.map((room) => this.#putBack(room, isSilent || signal.aborted)));
      if (!signal.aborted) await this.#change(() => []);
    }
  }

  /** If the wall clock is set meanwhile, the stored times move with it. That starts another countdown in this one's place. */
  async #waitForFade(): Promise<void> {
    const { clock } = this.services.heos.house;
    const { signal } = this.#cancelled;
    while (!this.hasBegun && !signal.aborted) {
      await sleep(clock, Math.min(this.#fadesAt - this.#now, LOOK_EVERY_MS), signal);
      const offset = clock.now() - this.#now;
      if (Math.abs(offset - this.#wallOffset) < CLOCK_STEP_MS || signal.aborted) continue;
      const stored = (at: number): string => new Date(at + offset).toISOString();
      const times = { setAt: stored(this.#now), fadesAt: stored(this.#fadesAt), endsAt: stored(this.#endsAt) };
      await this.#change((timer) => [{ ...timer, ...times }]).catch(() => {});
    }
  }

  /** The first release kept the volumes from before the fade in the timer. */
  #inheritVolumes(): void {
    const { heos, rooms } = this.services;
    this.#faded = (this.timer.volumesBeforeFade ?? []).flatMap(({ player: reference, level }) => {
      const player = findStored(heos.house.playerRegistry.present, reference);
      const room = player && rooms.of(player);
      const volume = room?.actual.volume ?? null;
      if (!room || volume === null || volume > level) return [];
      room.update({ music: { ...room.intent.music, volume: level }, ceiling: volume, beforeStandby: null });
      return room;
    });
  }

  async #fade(): Promise<void> {
    const { heos, rooms } = this.services;
    if (this.#msLeftToAct() <= 0) return;
    const isOurs = await this.#claim();
    const listeners = rooms.around(this.player);
    const isHeard = this.player.leader.playState.value === "PLAYING";
    const faded = listeners.filter(({ intent, isBorrowed }) => (isHeard || isBorrowed) && !intent.beforeStandby);
    if (isOurs && !this.#cancelled.signal.aborted) {
      this.#faded = [...new Set([...this.#faded, ...faded])];
      // The music ends whatever becomes of the fade.
      if (this.#now < this.#endsAt) for (const room of faded) this.#fadeOut(room).catch(() => {});
    }
    const end = this.#endsAt + (isOurs ? 0 : OTHER_SERVER_MS);
    const { signal } = this.#cancelled;
    while (this.#now < end && !signal.aborted) await sleep(heos.house.clock, Math.min(end - this.#now, 1000), signal);
  }

  async #fadeOut(room: RoomVolume): Promise<void> {
    const from = musicVolume(room.intent);
    if (from === null) return;
    const untouched = room.takeControl();
    const apply = async (ceiling: number): Promise<void> => {
      // Setting the volume can unmute, so a muted room is not faded. Nor is one that has left the group.
      if (this.#fadeOver.signal.aborted || room.intent.music.muted || room.player.leader !== this.player.leader) return;
      room.update({ ceiling });
      await room.reconcile();
    };
    const signal = AbortSignal.any([untouched, this.#fadeOver.signal]);
    await runRamp(this.services.heos.house, room, { from, to: 0, ms: this.#endsAt - this.#now, signal, apply });
  }

  async #silence(): Promise<void> {
    const { heos } = this.services;
    const { signal } = this.#cancelled;
    if (signal.aborted) return;
    if (this.#msLeftToAct() <= 0) throw new Error("It is long past, and was dropped.");
    await retry(heos.house, this.player, this.#msLeftToAct(), signal, async () => {
      const { leader } = this.player;
      await leader.refreshers.playState.refresh();
      const isInStandby = leader.playState.value === "STOPPED" && this.services.rooms.of(leader).intent.beforeStandby;
      if (!signal.aborted && !isInStandby) await ensureSilent(heos, leader);
    });
  }

  /** Where the music plays on against the timer's will, it stays as quiet as it is. */
  async #putBack(room: RoomVolume, mayGoUp: boolean): Promise<void> {
    const { player, intent } = room;
    if (intent.ceiling === null) return;
    const volume = musicVolume(intent);
    const staysDown =
      !mayGoUp && player.leader.playState.value !== "STOPPED" && player.leader.playState.value !== "PAUSED";
    if (staysDown)
      this.services.log.warn(`${quote(player.name)} may still be playing, so it stays at volume ${volume}.`);
    if (staysDown) room.keepCeiling();
    // A failure is left to the room's own corrections, which tell the log if they give up.
    await room.settle({ ceiling: null }).catch(() => {});
  }

  /** Marks the timer as fading. False if another server on the same store has done so first. */
  async #claim(): Promise<boolean> {
    // A timer that was fading already when this server found it is one that an earlier run left.
    let isOurs = true;
    const isLeftover = this.timer.volumesBeforeFade !== undefined;
    await this.#change((stored) => {
      isOurs = isLeftover || !stored.volumesBeforeFade;
      return [{ ...stored, volumesBeforeFade: [] }];
    }).catch((error: unknown) =>
      this.services.log.warn(`The sleep timer goes on, but would not outlast a restart. ${messageOf(error)}`),
    );
    return isOurs;
  }

  #change(replace: (stored: SleepTimer) => SleepTimer[]): Promise<void> {
    const isThis = ({ player, endsAt }: SleepTimer): boolean =>
      player.id === this.timer.player.id && endsAt === this.timer.endsAt;
    return this.services.store.update(
      (contents): Contents => ({
        ...contents,
        sleepTimers: contents.sleepTimers.flatMap((stored) => (isThis(stored) ? replace(stored) : stored)),
      }),
    );
  }

  #msLeftToAct(): number {
    return this.#endsAt + TOO_LATE_MS - this.#now;
  }
}
