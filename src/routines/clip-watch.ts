import type { Cancel } from "../clock.ts";
import { SERVER } from "../common/caller.ts";
import { Failure } from "../common/failure.ts";
import { waitUntil } from "../common/waiting.ts";
import type { HouseEvent } from "../heos/house/events.ts";
import type { House } from "../heos/house/house.ts";
import { isSameMedia, type Player } from "../heos/house/player.ts";
import type { Session } from "../heos/link/session.ts";
import type { NowPlaying } from "../heos/protocol/playback.ts";

/** How long an outage may last for a room still to be put back after it. */
export const LONGEST_OUTAGE_MS = 2 * 60 * 1000;
/** Speakers take up to ten seconds to start a URL. */
const START_WITHIN_MS = 20_000;
/** A change of track passes through "stopped", so that counts only when it lasts. */
const STOP_LASTS_MS = 1500;
/** How far a clip's end may lie from where its first progress report puts it. */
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
  /** The player has been out of reach for too long. */
  | "lost"
  | Failure;

interface Before {
  readonly media: NowPlaying | null;
  readonly requests: number;
  readonly queueEvents: number;
  readonly session: Session | null;
}

/** Follows a clip on one player, and tells how it ended. Create it just before the clip is sent. */
export class ClipWatch {
  /** Where the clip stands in the queue, once it has been seen there. */
  position: number | null = null;
  readonly stop: Cancel;
  readonly #before: Before;
  #inTouchAt: number;
  #sentAt = 0;
  #startedAt: number | null = null;
  #expectedEnd: number | null = null;
  #doubtfulSince: number | null = null;
  /** From then on, a URL at another position is another URL, and not the clip moved by an edit of the queue. */
  #hasStopped = false;
  #queueEventsWhenSeen = 0;
  #wasAway = false;
  #error: Failure | null = null;

  constructor(
    private readonly house: House,
    private readonly player: Player,
  ) {
    this.#before = {
      media: player.nowPlaying.value,
      requests: player.playbackRequests,
      queueEvents: player.queue.events.value,
      session: house.link.session,
    };
    this.#inTouchAt = house.clock.now();
    this.stop = house.onEvent((event) => event.player === player && this.#hear(event));
  }

  /** False if nothing suggests that the clip got as far as the queue. */
  get mayBeQueued(): boolean {
    return this.#missedEvents || this.position !== null || this.player.queue.events.value !== this.#before.queueEvents;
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
    while (!(await waitUntil(clock, cells, hasEnded, TICK_MS, signal)) && !signal.aborted);
    if (ending !== "over" || this.position === null) return ending ?? "over";
    // A new queue starts at its first entry, just as the old one does after the clip.
    const mayBeNewQueue = !this.#showsClip() && (this.#missedEvents || this.#hasQueueChanged);
    return mayBeNewQueue && !(await hasUrlAt(this.player, this.position)) ? "replaced" : "over";
  }

  get #missedEvents(): boolean {
    return this.#wasAway || this.house.link.session !== this.#before.session;
  }

  /** Since the clip was last known to be what is loaded. */
  get #hasQueueChanged(): boolean {
    return this.player.queue.events.value !== this.#queueEventsWhenSeen;
  }

  get #wasAsked(): boolean {
    return this.player.playbackRequests !== this.#before.requests;
  }

  /** Events catch what a very short clip does between two reads. */
  #hear(event: HouseEvent): void {
    if (event.kind === "PLAYBACK_ERROR") this.#error = new Failure("HEOS_ERROR", `The clip failed: ${event.message}.`);
    // Other entries of the queue may follow at the clip's volume, so this cannot wait for a burst to end.
    if (event.kind === "NOW_PLAYING_CHANGED") void this.player.refreshers.media.try();
    if (event.kind !== "PLAY_STATE_CHANGED") return;
    if (event.playState === "PLAYING") {
      this.#startedAt ??= event.at;
    } else if (this.#startedAt !== null) {
      this.#hasStopped = true;
    }
  }

  #judge(now: number): Ending | null {
    if (!this.house.isOnline(this.player, SERVER)) {
      this.#wasAway = true;
      return now - this.#inTouchAt > LONGEST_OUTAGE_MS ? "lost" : null;
    }
    this.#inTouchAt = now;
    const showsClip = this.#showsClip();
    const state = this.player.playState.value;
    if (!showsClip && this.position !== null && this.#wasAsked) return "replaced";
    if (this.#error) return this.#error;
    if (!showsClip && this.position !== null) return this.#isSuccessor(now) ? "over" : "replaced";
    if (showsClip && state === "PLAYING") return this.#judgePlaying(now);
    if (showsClip && state === "PAUSED" && this.#startedAt !== null) return "silenced";
    if (this.#startedAt === null && !this.#wasAsked) return this.#judgeUnstarted(now);

    this.#doubtfulSince ??= now;
    if (now - this.#doubtfulSince < STOP_LASTS_MS) return null;
    if (this.#wasAsked) return showsClip ? "silenced" : "replaced";
    return this.#isEarly(this.#doubtfulSince) ? "silenced" : "over";
  }

  #judgePlaying(now: number): Ending | null {
    this.#startedAt ??= now;
    this.#doubtfulSince = null;
    const progress = this.player.progress.value;
    // While the media is being read, a report may be about what follows the clip.
    if (progress?.durationMs && progress.reportedAt >= this.#startedAt && !this.player.refreshers.media.pending) {
      // The first report only: on repeat, later ones would put the end off for ever.
      this.#expectedEnd ??= progress.reportedAt + progress.durationMs - progress.positionMs;
    }
    const cutOff =
      this.#expectedEnd === null
        ? this.#startedAt + LONGEST_OF_UNKNOWN_LENGTH_MS
        : Math.min(this.#expectedEnd + END_TOLERANCE_MS, this.#startedAt + LONGEST_MS);
    return now >= cutOff ? "over" : null;
  }

  #judgeUnstarted(now: number): Ending | null {
    if (now - this.#sentAt < START_WITHIN_MS) return null;
    if (this.#missedEvents) return "over";
    return new Failure("TIMEOUT", `The clip did not start within ${START_WITHIN_MS / 1000} s.`);
  }

  /** All URLs look alike, so the clip is known by its position. */
  #showsClip(): boolean {
    const media = this.player.nowPlaying.value;
    if (!media?.isUrl) return false;
    if (this.position === null && isSameMedia(media, this.#before.media)) return false;
    const mayBeAnother = this.#hasStopped || (this.#missedEvents && this.position !== null);
    if (mayBeAnother && media.queuePosition !== this.position) return false;
    const { queue, playState, refreshers } = this.player;
    const isCertain = this.position === null || (playState.value === "PLAYING" && !refreshers.media.pending);
    if (isCertain) this.#queueEventsWhenSeen = queue.events.value;
    this.position = media.queuePosition;
    return true;
  }

  /** Whether what is loaded now is just the queue going on after the clip: its next entry, or its first. */
  #isSuccessor(now: number): boolean {
    const media = this.player.nowPlaying.value;
    if (!media) return true;
    if (media.kind !== "TRACK") return false;
    if (this.#missedEvents) return true;
    if (this.#expectedEnd !== null) return !this.#isEarly(now);
    // What a person plays "now" also lands behind the clip, but that changes the queue.
    return media.queuePosition === 1 || (media.queuePosition === (this.position ?? 0) + 1 && !this.#hasQueueChanged);
  }

  #isEarly(instant: number): boolean {
    return this.#expectedEnd !== null && instant < this.#expectedEnd - END_TOLERANCE_MS;
  }
}

export async function hasUrlAt({ queue }: Player, position: number): Promise<boolean> {
  const { entries } = await queue.items({ offset: Math.max(0, position - 1), first: 1 }, SERVER);
  return entries[0]?.item.isUrl ?? false;
}
