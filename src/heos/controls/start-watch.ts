import type { Clock } from "../../clock.ts";
import { quote, Unconfirmed } from "../../errors/failure.ts";
import type { Watchable } from "../../reactive/cell.ts";
import type { NowPlaying } from "../protocol/playback.ts";
import { isSameMedia, isSameSelection, type Player } from "../state/player.ts";

/** A "now playing" event can come before a read shows the new media. After this long, we stop expecting a change. */
export const SAME_MEDIA_AFTER_MS = 1000;

/** A stream can take ten seconds to start. */
export const STREAM_START_MS = 12_000;

/** Watches a group's leader for signs that a command has started or loaded media. Create it just before sending. */
export class StartWatch {
  readonly cells: readonly Watchable[];
  readonly #before: { media: NowPlaying | null; stateChangedAt: number; mediaEvents: number; errors: number };
  #errorsWhenAccepted: number;
  #acceptedAt = 0;
  #mediaEventAt: number | null = null;
  #hasStarted = false;

  constructor(
    private readonly leader: Player,
    private readonly clock: Clock,
  ) {
    const { nowPlaying, playState, mediaEvents, playbackErrors } = leader;
    this.cells = [mediaEvents, playbackErrors, nowPlaying, playState];
    this.#before = {
      media: nowPlaying.value,
      stateChangedAt: playState.changedAt,
      mediaEvents: mediaEvents.value,
      errors: playbackErrors.value,
    };
    this.#errorsWhenAccepted = playbackErrors.value;
  }

  /**
   * Call when the speaker has accepted the command. A playback error that came earlier may be about the old media, so
   * it does not count as a failure unless the media had already changed.
   */
  accepted(): void {
    this.#acceptedAt = this.clock.monotonic();
    if (!this.#hasMediaEvent) this.#errorsWhenAccepted = this.leader.playbackErrors.value;
  }

  /** Whether the state has changed to "playing" during the watch. It stays true after a short clip has ended. */
  get hasStarted(): boolean {
    this.#hasStarted ||= this.#hasStateChanged && this.leader.playState.value === "PLAYING";
    return this.#hasStarted;
  }

  get isLoading(): boolean {
    if (this.#hasStateChanged && this.leader.playState.value === "UNKNOWN") return true;
    return (
      (this.#hasStateChanged || this.#hasMediaEvent) && this.clock.monotonic() - this.#acceptedAt < STREAM_START_MS
    );
  }

  get hasFailed(): boolean {
    return this.leader.playbackErrors.value !== this.#errorsWhenAccepted;
  }

  /** Whether the player shows new media, or has restarted the same media. */
  showsMedia(isWanted?: (media: NowPlaying) => boolean): boolean {
    const media = this.leader.nowPlaying.value;
    const before = this.#before.media;
    // The next song on the old station is no sign of the media that is wanted.
    const isSame = isWanted ? isSameSelection : isSameMedia;
    const isOther = !isSame(media, before) || media?.queuePosition !== before?.queuePosition;
    if (media && isWanted ? isWanted(media) : isOther) return true;
    if (!this.#hasMediaEvent) return false;
    // All URLs look alike in now-playing, and a short one may end before `SAME_MEDIA_AFTER_MS` has passed.
    if (!isWanted && media?.isUrl && this.hasStarted) return true;
    this.#mediaEventAt ??= this.clock.monotonic();
    // Services do not always report the ids that they list, so other media or a new start also counts.
    const mayBeWanted = !isWanted || isOther || this.#hasStateChanged;
    return mayBeWanted && this.clock.monotonic() - this.#mediaEventAt >= SAME_MEDIA_AFTER_MS;
  }

  /** The playback error that has come since the start of the watch, if any. */
  playbackError(): Unconfirmed | null {
    const { name, playbackErrors, lastPlaybackError } = this.leader;
    if (playbackErrors.value === this.#before.errors) return null;
    return new Unconfirmed(`${quote(name)} could not play it, and said ${quote(lastPlaybackError)}.`, "HEOS_ERROR");
  }

  get #hasMediaEvent(): boolean {
    return this.leader.mediaEvents.value !== this.#before.mediaEvents;
  }

  get #hasStateChanged(): boolean {
    return this.leader.playState.changedAt !== this.#before.stateChangedAt;
  }
}
