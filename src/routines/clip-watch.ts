import { SERVER } from "../common/caller.ts";
import { Failure } from "../common/failure.ts";
import { waitUntil } from "../common/waiting.ts";
import type { House } from "../heos/house/house.ts";
import { isSameMedia, type Player } from "../heos/house/player.ts";

/** Speakers take up to ten seconds to start a URL. */
const START_WITHIN_MS = 20_000;
/** A change of track passes through "stopped", so that counts only when it lasts. */
const STOP_LASTS_MS = 1500;
/** How far a clip's end may lie from where its last progress report puts it. */
const END_TOLERANCE_MS = 2000;
const LONGEST_OF_UNKNOWN_LENGTH_MS = 60_000;
const LONGEST_MS = 5 * 60 * 1000;
const TICK_MS = 250;

export type Ending =
  /** It played to its end, or was cut off. */
  | "over"
  /** A person paused or stopped it. */
  | "silenced"
  /** A person chose something else. */
  | "replaced"
  | Failure;

/** Follows a clip on one player, and tells how it ended. Create it before the clip is sent. */
export class ClipWatch {
  /** Where the clip stands in the queue, once it has been seen playing. */
  position: number | null = null;
  readonly #before;
  readonly #stopListening: () => void;
  #sentAt = 0;
  #startedAt: number | null = null;
  #expectedEnd: number | null = null;
  #doubtfulSince: number | null = null;
  #mediaEventsWhenSeen = 0;
  #wasOutOfTouch = false;
  #error: Failure | null = null;

  constructor(
    private readonly house: House,
    private readonly player: Player,
  ) {
    this.#before = {
      media: player.nowPlaying.value,
      playState: player.playState.value,
      progress: player.progress.value,
    };
    this.#stopListening = house.onEvent((event) => {
      if (event.player !== player) return;
      if (event.kind === "PLAYBACK_ERROR")
        this.#error = new Failure("HEOS_ERROR", `The clip failed: ${event.message}.`);
      // Other entries of the queue may follow at the clip's volume, so this cannot wait for a burst to end.
      if (event.kind === "NOW_PLAYING_CHANGED") void player.refreshers.media.try();
    });
  }

  async ending(signal: AbortSignal): Promise<Ending> {
    const { clock, link } = this.house;
    const { nowPlaying, playState, progress, playbackErrors } = this.player;
    this.#sentAt = clock.now();
    let ending: Ending | null = null;
    const hasEnded = (): boolean => {
      ending ??= this.#judge(clock.now());
      return ending !== null;
    };
    const cells = [nowPlaying, playState, progress, playbackErrors, link.state];
    while (!signal.aborted && !(await waitUntil(clock, cells, hasEnded, TICK_MS, signal)));
    return ending ?? "over";
  }

  stop(): void {
    this.#stopListening();
  }

  #judge(now: number): Ending | null {
    const isOnline = this.house.isOnline(this.player, SERVER);
    const showsClip = isOnline && this.#showsClip();
    if (this.#error) return this.#error;
    if (!isOnline) {
      this.#wasOutOfTouch = true;
      return now - this.#sentAt > LONGEST_OF_UNKNOWN_LENGTH_MS ? "over" : null;
    }
    const state = this.player.playState.value;
    if (showsClip && state === "PLAYING") return this.#judgePlaying(now);
    if (showsClip && state === "PAUSED" && this.#startedAt !== null) return "silenced";
    if (showsClip && this.#startedAt !== null) {
      return this.#hasLasted(now) ? (this.#isEarly(now - STOP_LASTS_MS) ? "silenced" : "over") : null;
    }
    if (!showsClip && this.position !== null) return this.#isSuccessor(now) ? "over" : "replaced";
    return this.#judgeUnstarted(now, showsClip);
  }

  #judgePlaying(now: number): Ending | null {
    this.#startedAt ??= now;
    this.#doubtfulSince = null;
    const progress = this.player.progress.value;
    if (progress?.durationMs && progress !== this.#before.progress && progress.reportedAt >= this.#sentAt) {
      // The first report only: on repeat, later ones would put the end off for ever.
      this.#expectedEnd ??= progress.reportedAt + progress.durationMs - progress.positionMs;
    }
    const cutOff =
      this.#expectedEnd === null ? this.#startedAt + LONGEST_OF_UNKNOWN_LENGTH_MS : this.#expectedEnd + 5000;
    return now >= Math.min(cutOff, this.#startedAt + LONGEST_MS) ? "over" : null;
  }

  #judgeUnstarted(now: number, showsClip: boolean): Ending | null {
    const { nowPlaying, playState } = this.player;
    const isAsBefore = isSameMedia(nowPlaying.value, this.#before.media) && playState.value === this.#before.playState;
    // A very short clip can come and go between two reads.
    if (!showsClip && !isAsBefore && playState.value === "PLAYING") return this.#hasLasted(now) ? "over" : null;
    this.#doubtfulSince = null;
    if (now - this.#sentAt < START_WITHIN_MS) return null;
    return this.#wasOutOfTouch
      ? "over"
      : new Failure("TIMEOUT", `The clip did not start within ${START_WITHIN_MS / 1000} s.`);
  }

  /** All URLs look alike, so the clip is known by its position. */
  #showsClip(): boolean {
    const { nowPlaying, mediaEvents, refreshers } = this.player;
    const media = nowPlaying.value;
    if (!media?.isUrl || (this.position === null && isSameMedia(media, this.#before.media))) return false;
    // A new position without an event about the media comes from an edit of the queue.
    const isOther = this.position !== null && media.queuePosition !== this.position;
    if (isOther && mediaEvents.value !== this.#mediaEventsWhenSeen) return false;
    this.position = media.queuePosition;
    if (!refreshers.media.pending) this.#mediaEventsWhenSeen = mediaEvents.value;
    return true;
  }

  /** Whether what plays now is just the queue going on after the clip. */
  #isSuccessor(now: number): boolean {
    const media = this.player.nowPlaying.value;
    if (!media) return true;
    if (media.kind !== "TRACK") return false;
    if (this.#wasOutOfTouch) return true;
    if (this.#expectedEnd !== null) return !this.#isEarly(now);
    return media.queuePosition === 1 || media.queuePosition === (this.position ?? 0) + 1;
  }

  #isEarly(instant: number): boolean {
    return this.#expectedEnd !== null && instant < this.#expectedEnd - END_TOLERANCE_MS;
  }

  #hasLasted(now: number): boolean {
    this.#doubtfulSince ??= now;
    return now - this.#doubtfulSince >= STOP_LASTS_MS;
  }
}
