import type { Cancel } from "../../clock.ts";
import { SERVER } from "../../heos/caller.ts";
import type { NowPlaying } from "../../heos/protocol/playback.ts";
import { SourceId } from "../../heos/protocol/sources.ts";
import type { House } from "../../heos/state/house.ts";
import type { HouseEvent } from "../../heos/state/house-events.ts";
import type { Player } from "../../heos/state/player.ts";
import { Cell, watchAll } from "../../reactive/cell.ts";
import type { ClipEntry } from "../store/format.ts";
import { type Facts, nextStage, type Stage } from "./clip-stages.ts";

const TICK_MS = 250;
/** Events get lost, and music may follow the clip at its level, so the player is also read this often. */
const POLL_MS = 500;
/** A read that an event has caused gets this long, before the clip is no longer taken to be on. */
const READ_WITHIN_MS = 200;
/** A file's tags replace the label this soon after it has started. */
const RELABELS_WITHIN_MS = 3000;
/** How long "playing" from before the clip must stand beside the clip to be about it. */
const OLD_STATE_COUNTS_AFTER_MS = 1000;

/** Gathers the facts about one clip from a player's events and reads. Create it just before the clip is sent. */
export class ClipTracker {
  readonly stage = new Cell<Stage>({ name: "starting" }, (a, b) => a.name === b.name);
  /** Whether nothing but the clip can be heard. */
  readonly isOn = new Cell(false);
  /** Where the clip was last seen, and what it was called there. */
  readonly entry = new Cell<ClipEntry | null>(null, (a, b) => JSON.stringify(a) === JSON.stringify(b));
  readonly #earlier: NowPlaying | null;
  readonly #stops: Cancel[];
  #cancelTick: Cancel = () => {};
  #loaded: Facts["loaded"] = "earlier";
  #steady = { since: 0, as: "" };
  #times: Partial<Record<"answered" | "seen" | "played" | "end" | "away" | "mediaEvent" | "polled", number>> = {};
  #error: string | null = null;
  /** The read of what is loaded that an event has caused, while it is under way. */
  #reading: Promise<void> | null = null;
  #readingSince: number | null = null;
  /** Since the clip last played, for certain. */
  #since = { hasStopped: false, hasQueueChanged: false, wasAway: false };
  /** The media that the queue has shown to be its newest entry. */
  #newest: NowPlaying | null = null;
  #checked: NowPlaying | null = null;

  constructor(
    private readonly house: House,
    private readonly player: Player,
  ) {
    this.#earlier = player.nowPlaying.value;
    const { playState, nowPlaying, present } = player;
    this.#stops = [
      house.onEvent((event) => event.player === player && this.#hear(event)),
      playState.watch(() => this.#onState()),
      watchAll([nowPlaying, present, house.client.state], () => this.#update()),
    ];
    this.#tick();
  }

  /** Whether the queue may have been replaced around the clip, with no trace in what is loaded. */
  get isQueueInDoubt(): boolean {
    return this.#loaded !== "clip" && (this.#since.hasQueueChanged || this.#since.wasAway);
  }

  get isLoaded(): boolean {
    return this.#loaded === "clip";
  }

  answered(): void {
    this.#times.answered = this.#now;
    this.#update();
  }

  stop(): void {
    this.#cancelTick();
    for (const stop of this.#stops) stop();
    this.isOn.set(false);
  }

  get #now(): number {
    return this.house.clock.monotonic();
  }

  #tick(): void {
    const { media, playState } = this.player.refreshers;
    this.#cancelTick = this.house.clock.after(TICK_MS, () => this.#tick());
    this.#times.polled ??= this.#now;
    if (this.#now - this.#times.polled >= POLL_MS && this.house.isOnline(this.player, SERVER)) {
      this.#times.polled = this.#now;
      for (const refresher of [media, playState]) if (!refresher.pending) void refresher.refreshInBackground();
    }
    this.#update();
  }

  #hear(event: HouseEvent): void {
    const times = this.#times;
    const isAboutClip = times.answered !== undefined || this.#loaded === "clip";
    if (event.kind === "QUEUE_CHANGED") this.#since.hasQueueChanged = true;
    // An error after the clip's own stop is the device trying it again.
    if (event.kind === "PLAYBACK_ERROR" && isAboutClip && !this.#since.hasStopped) this.#error = event.message;
    if (event.kind === "NOW_PLAYING_CHANGED") times.mediaEvent = this.#now;
    if (event.kind === "NOW_PLAYING_CHANGED" || event.kind === "QUEUE_CHANGED") this.#readMedia();
    if (event.kind === "PROGRESS" && this.player.playState.value === "PLAYING") void this.#onProgress(event);
    this.#update();
  }

  #readMedia(): void {
    this.#readingSince ??= this.#now;
    const reading = this.player.refreshers.media.refreshInBackground().then(() => {
      if (this.#reading !== reading) return;
      this.#readingSince = null;
      this.#update();
    });
    this.#reading = reading;
  }

  /** Only the first report counts: on repeat, later ones would put the end off for ever. */
  async #onProgress({ positionMs, durationMs }: HouseEvent<"PROGRESS">): Promise<void> {
    const at = this.#now;
    // While the media is being read, the report may be about what follows the clip.
    if (this.#readingSince !== null) await this.#reading;
    // After an outage, events come again before it is known what is loaded.
    if (this.#loaded !== "clip" || this.#since.hasStopped || this.#since.wasAway) return;
    this.#times.played ??= at;
    if (durationMs > 0) this.#times.end ??= at + durationMs - positionMs;
    this.#update();
  }

  #onState(): void {
    const times = this.#times;
    // "Playing" with no change of media before it is the earlier media, which somebody has resumed.
    const isNewMedia = times.mediaEvent !== undefined || times.seen !== undefined;
    if (this.player.playState.value === "PLAYING" && isNewMedia) times.played ??= this.#now;
    else if (times.played !== undefined) this.#since.hasStopped = true;
    this.#update();
  }

  #update(): void {
    if (this.stage.value.name === "ended") return;
    const facts = this.#gather();
    const isReading = this.#readingSince !== null;
    // What is loaded is about to be corrected, so it is no ground for a new stage.
    if (!isReading || facts.awayMs !== null) this.stage.set(nextStage(this.stage.value, facts));
    const { name } = this.stage.value;
    const isSilent = facts.state !== "PLAYING" && facts.playedMs === null;
    const isWaiting =
      name === "starting" &&
      (facts.loaded === "clip" ? !this.#since.hasStopped : facts.loaded === "earlier" && isSilent);
    // What is loaded can lag behind what is heard, but the clip's length says when the queue has gone on.
    const isPastEnd = facts.remainingMs !== null && facts.remainingMs < -TICK_MS;
    const isOn =
      facts.awayMs === null && (isWaiting || (name === "playing" && facts.state === "PLAYING" && !isPastEnd));
    const mayHold = this.#now - (this.#readingSince ?? 0) < READ_WITHIN_MS && !this.#since.hasStopped;
    this.isOn.set(isReading ? this.isOn.value && mayHold : isOn);
  }

  #gather(): Facts {
    const [now, times] = [this.#now, this.#times];
    const state = this.player.playState.value;
    const isOnline = this.house.isOnline(this.player, SERVER);
    if (isOnline) delete times.away;
    else times.away ??= now;
    if (!isOnline) this.#since.wasAway = true;
    else if (this.#readingSince === null) this.#identify(this.player.nowPlaying.value);
    const as = `${this.#loaded} ${state} ${isOnline}`;
    if (as !== this.#steady.as) this.#steady = { since: now, as };
    const steadyMs = now - this.#steady.since;
    if (this.#loaded === "clip" && state === "PLAYING" && isOnline) {
      if (steadyMs >= OLD_STATE_COUNTS_AFTER_MS) times.played ??= this.#steady.since;
      if (this.stage.value.name === "playing" && this.#readingSince === null)
        this.#since = { hasStopped: false, hasQueueChanged: false, wasAway: false };
    }
    const age = (time: number | undefined): number | null => (time === undefined ? null : now - time);
    return {
      loaded: this.#loaded,
      state,
      steadyMs,
      awayMs: age(times.away),
      answeredMs: age(times.answered),
      playedMs: age(times.played),
      remainingMs: times.end === undefined ? null : times.end - now,
      wasSeen: times.seen !== undefined,
      error: this.#error,
    };
  }

  #identify(media: NowPlaying | null): void {
    const entry = this.entry.value;
    const isClip = media?.queuePosition && (entry ? this.#isStillClip(media, entry) : this.#isNewClip(media));
    if (media?.queuePosition && isClip) {
      this.#times.seen ??= this.#now;
      this.#loaded = "clip";
      this.entry.set({ position: media.queuePosition, title: media.title, mediaId: media.mid });
    } else if (!entry && isSameEntry(media, this.#earlier)) this.#loaded = "earlier";
    else if (!media) this.#loaded = "unknown";
    else this.#loaded = this.#isNext(media, entry) ? "next" : "other";
  }

  /** The first URL that is loaded after ours was sent. A device may show it by its tags from the start. */
  #isNewClip(media: NowPlaying): boolean {
    const isNew = !isSameEntry(media, this.#earlier) || (media.isUrl && this.#times.mediaEvent !== undefined);
    if (!isNew || media.kind !== "TRACK") return false;
    if (media.isUrl || media === this.#newest) return true;
    if (media !== this.#checked && media.sid === SourceId.LOCAL_MUSIC && this.#since.hasQueueChanged) {
      this.#checked = media;
      this.player.queue.length(SERVER).then(
        (length) => {
          if (length === media.queuePosition) this.#newest = media;
        },
        () => {},
      );
    }
    return false;
  }

  /** The label changes to the file's tags, and an edit of the queue moves the entry. Neither breaks the sound. */
  #isStillClip(media: NowPlaying, entry: ClipEntry): boolean {
    const { hasStopped, hasQueueChanged, wasAway } = this.#since;
    const isUnbroken = !hasStopped && !wasAway;
    if (media.kind !== "TRACK") return false;
    if (media.queuePosition !== entry.position) return media.mid === entry.mediaId && isUnbroken && hasQueueChanged;
    if (media.mid === entry.mediaId) return true;
    const isJustStarted = this.#now - (this.#times.played ?? this.#now) < RELABELS_WITHIN_MS;
    return isUnbroken && isJustStarted && !hasQueueChanged && !isSameEntry(media, this.#earlier);
  }

  /** After the clip the queue goes on with the entry behind it, or with its first. */
  #isNext(media: NowPlaying, entry: ClipEntry | null): boolean {
    if (media.kind !== "TRACK") return false;
    if (this.#since.wasAway || this.#times.end !== undefined || media.queuePosition === 1) return true;
    // What a person plays "now" also lands behind the clip, but that changes the queue.
    return entry !== null && media.queuePosition === entry.position + 1 && !this.#since.hasQueueChanged;
  }
}

function isSameEntry(a: NowPlaying | null, b: NowPlaying | null): boolean {
  if (!a || !b) return a === b;
  return (
    a.kind === b.kind &&
    (a.kind === "TRACK" ? a.mid === b.mid && a.queuePosition === b.queuePosition : a.station === b.station)
  );
}
