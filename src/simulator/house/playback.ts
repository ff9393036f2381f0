import type { Cancel } from "../../clock.ts";
import type { Playable, Track } from "../library/media.ts";
import { nextOnStation } from "../library/radio.ts";
import type { Quirks } from "../quirks.ts";
import { onOff } from "../wire/text.ts";
import type { HouseContext } from "./house-context.ts";
import { Playhead } from "./playhead.ts";
import { Queue } from "./queue.ts";

export type PlayState = "play" | "pause" | "stop" | "unknown";
export type Repeat = "off" | "on_all" | "on_one";
export type Placement = "now" | "next" | "last" | "replace";

/** Sends an event for each player that hears this playback. */
type Announce = (event: string, details?: string) => void;

const FIRST_URL_RETRY_MS = 500;
const URL_RETRY_MS = 3_000;
const BAD_STATION_FAILS_AFTER_MS = 1_000;

/** What one room, or one group, is playing. */
export class Playback {
  readonly queue = new Queue();
  readonly playhead: Playhead;
  state: PlayState = "stop";
  repeat: Repeat = "off";
  shuffle = false;
  current: Playable | null = null;
  /** Whether the current URL is shown by its file's tags. */
  showsTags = false;
  /** Whether it is paused, though the state says `play`. */
  isPausedUnreported = false;
  queueChangedAt = Number.NEGATIVE_INFINITY;
  /** When a command last added to the queue. */
  queuedAt = Number.NEGATIVE_INFINITY;
  readonly #context: HouseContext;
  readonly #quirks: Quirks;
  readonly #announce: Announce;
  readonly #finished = new WeakSet<Track>();
  readonly #clipLengths = new WeakMap<Track, number | null>();
  /** Cancels the timer of the current media, such as a delayed start. */
  #cancelPending: Cancel | undefined;

  constructor(context: HouseContext, quirks: Quirks, announce: Announce) {
    this.#quirks = quirks;
    this.#context = context;
    this.#announce = announce;
    this.playhead = new Playhead(context.timers, {
      progress: (positionMs) => {
        const durationMs = this.current?.kind === "song" ? this.current.durationMs : 0;
        announce("player_now_playing_progress", `cur_pos=${positionMs}&duration=${durationMs}`);
      },
      end: () => this.#finish(),
    });
  }

  /** The position of the current entry from 1, or 0 when the queue is not what is playing. */
  get qid(): number {
    return this.current?.kind === "song" ? this.queue.entries.indexOf(this.current) + 1 : 0;
  }

  /** Plays a station, or an entry of the queue, from its beginning. */
  start(media: Playable): void {
    const quirks = this.#quirks;
    if (media.kind === "song" && media.url !== undefined) {
      this.#startClip(media, media.url);
    } else if (quirks.stopsBetweenTracks) {
      this.stop();
      this.#load(media);
      this.#announce("player_now_playing_changed");
      this.#cancelPending = this.#context.timers.after(quirks.startDelayMs, () => {
        this.#run();
        this.#announce("player_queue_changed");
      });
    } else {
      this.#load(media);
      this.#run();
    }
    this.#context.addToHistory(media);
  }

  /** Loads a station that turns out not to play. */
  startAndFail(media: Playable): void {
    this.stop();
    this.#load(media);
    this.#cancelPending = this.#context.timers.after(BAD_STATION_FAILS_AFTER_MS, () =>
      this.#announce("player_playback_error", "error=Unable to play"),
    );
  }

  play(): void {
    const media = this.current ?? this.queue.entries[0];
    if (this.state === "pause" || this.isPausedUnreported) this.#run();
    else if (this.state === "stop" && media) this.start(media);
  }

  pause(): void {
    if (this.state !== "play") return;
    this.playhead.pause();
    const { current } = this;
    if (current?.kind === "station" && current.cast === "AirPlay" && this.#quirks.hidesAirPlayPause)
      this.isPausedUnreported = true;
    else this.#setState("pause");
  }

  stop(): void {
    this.#cancelPending?.();
    this.playhead.rewind();
    this.#setState("stop");
  }

  seek(positionMs: number): void {
    this.playhead.rewind(positionMs);
    if (this.state === "play") this.#run();
  }

  next(): void {
    const { current, queue } = this;
    if (current?.kind === "station") this.start(nextOnStation(current));
    else this.#startIfAny((current && queue.after(current, this.shuffle)) ?? queue.entries[0]);
  }

  previous(): void {
    this.#startIfAny(this.queue.entries[Math.max(0, this.qid - 2)]);
  }

  setRepeat(repeat: Repeat): void {
    this.repeat = repeat;
    this.#announce("repeat_mode_changed", `repeat=${repeat}`);
  }

  setShuffle(shuffle: boolean): void {
    this.shuffle = shuffle;
    this.#announce("shuffle_mode_changed", `shuffle=${onOff(shuffle)}`);
  }

  add(tracks: readonly Track[], placement: Placement): Track[] {
    if (placement === "replace") this.queue.remove(this.queue.entries);
    const added = this.queue.insert(tracks, placement === "last" ? this.queue.entries.length : this.qid);
    this.#announceEdit();
    if (placement === "now" || placement === "replace") this.#startIfAny(added[0]);
    return added;
  }

  /** When the current entry goes, the next one that stays takes its place. */
  remove(entries: readonly Track[]): void {
    const wasQueued = this.qid > 0;
    const following = this.queue.entries.slice(this.qid);
    this.queue.remove(entries);
    this.#announceEdit();
    if (!wasQueued || this.qid > 0) return;
    const remaining = new Set(this.queue.entries);
    const successor = following.find((entry) => remaining.has(entry));
    if (successor && this.state === "play") this.start(successor);
    else this.#stopAt(successor ?? this.queue.entries[0]);
  }

  move(entries: readonly Track[], target: Track): void {
    const { qid } = this;
    this.queue.move(entries, target);
    this.#announceEdit();
    if (this.qid !== qid) this.#announce("player_now_playing_changed");
  }

  #startClip(clip: Track, url: string): void {
    const { timers, fetcher } = this.#context;
    const quirks = this.#quirks;
    this.stop();
    this.#load(clip);
    this.#setState("unknown");
    let cancelled = false;
    const begin = (error: string | null): void => {
      if (cancelled) return;
      if (error === null) {
        this.#run();
        this.#cancelPending = timers.after(quirks.urlTagsAfterMs, () => {
          this.showsTags = true;
          this.#announce("player_now_playing_changed");
        });
      } else {
        this.#announce("player_playback_error", `error=${error}`);
        this.stop();
      }
    };
    const cancelDelay = timers.after(quirks.startDelayMs, () => {
      if (!quirks.fetchesUrls || !fetcher.mayFetch(url)) return begin(quirks.clipError);
      void fetcher.download(url).then((download) => {
        this.#clipLengths.set(clip, download?.lengthMs ?? null);
        begin(download ? quirks.clipError : "Could Not Download");
      });
    });
    if (this.state !== "unknown") return;
    this.#cancelPending = () => {
      cancelled = true;
      cancelDelay();
    };
  }

  #finish(): void {
    const { current, queue } = this;
    if (current?.kind !== "song") return;
    const [first] = queue.entries;
    // After a URL that was just sent, speakers go on with the rest of the queue even though repeat is off.
    const isNewClip = current.url !== undefined && !this.#finished.has(current);
    const wraps = this.repeat === "on_all" || (isNewClip && first !== current);
    this.#finished.add(current);
    const next =
      this.repeat === "on_one" ? current : (queue.after(current, this.shuffle) ?? (wraps ? first : undefined));
    if (next) this.start(next);
    else this.#stopAt(first);
    if (!next && current.url !== undefined && this.#quirks.retriesEndedUrls) this.#retryUrl(FIRST_URL_RETRY_MS);
  }

  #retryUrl(afterMs: number): void {
    this.#cancelPending = this.#context.timers.after(afterMs, () => {
      this.#announce("player_playback_error", "error=Could Not Download");
      this.#retryUrl(URL_RETRY_MS);
    });
  }

  #startIfAny(entry: Track | undefined): void {
    if (entry) this.start(entry);
  }

  #stopAt(entry: Track | undefined): void {
    this.stop();
    if (entry !== this.current) this.#load(entry ?? null);
  }

  #load(media: Playable | null): void {
    this.#cancelPending?.();
    this.playhead.rewind();
    this.current = media;
    this.showsTags = false;
    this.#announce("player_now_playing_changed");
  }

  #run(): void {
    const { current } = this;
    this.#setState("play");
    if (current?.kind !== "song") this.playhead.run(Number.POSITIVE_INFINITY);
    else if (current.url === undefined) this.playhead.run(current.durationMs);
    else this.playhead.run(this.#clipLengths.get(current) ?? this.#quirks.clipMs);
  }

  #announceEdit(): void {
    this.queueChangedAt = this.#context.timers.now();
    this.#announce("player_queue_changed");
  }

  #setState(state: PlayState): void {
    this.isPausedUnreported = false;
    if (state === this.state) return;
    this.state = state;
    this.#announce("player_state_changed", `state=${state}`);
  }
}
