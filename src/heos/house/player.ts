import { isDeepStrictEqual } from "node:util";
import type { Clock } from "../../clock.ts";
import { Cell, Counter } from "../../common/cell.ts";
import { Turns } from "../../common/turns.ts";
import type { Link } from "../link/link.ts";
import { DEADLINES_MS } from "../link/policy.ts";
import type { Cache } from "../lists/cache.ts";
import { getNowPlaying, getPlayMode, getPlayState, type PlayerInfo } from "../protocol/commands/player.ts";
import { volumeCommands } from "../protocol/commands/volume.ts";
import type { NowPlaying, PlayState, RepeatMode } from "../protocol/playback.ts";
import type { Group } from "./group.ts";
import { Loudness } from "./loudness.ts";
import { Queue } from "./queue.ts";
import { readSetting, readValue } from "./reading.ts";
import { Refresher } from "./refresher.ts";
import { Setting } from "./setting.ts";

export interface Progress {
  readonly positionMs: number;
  readonly durationMs: number | null;
  readonly reportedAt: number;
}

/** What the parts of the house work with. */
export interface Means {
  readonly link: Link;
  readonly clock: Clock;
  readonly cache: Cache;
}

/** What is known of one player, and how each part of that is read. */
export class Player {
  readonly type = "Player";
  readonly info: Cell<PlayerInfo>;
  /** Whether the system lists it. */
  readonly present = new Cell(true);
  readonly group = new Cell<Group | null>(null);
  readonly loudness: Loudness;
  /** No write sets the volume above this. */
  readonly volumeLimit = new Cell<number | null>(null);
  readonly playState: Setting<PlayState>;
  readonly repeat: Setting<RepeatMode>;
  readonly shuffle: Setting<boolean>;
  readonly nowPlaying = new Cell<NowPlaying | null>(null, isDeepStrictEqual);
  readonly progress = new Cell<Progress | null>(null);
  /** Counts the events that say the media changed, which they also do when the same track starts anew. */
  readonly mediaEvents = new Counter();
  readonly playbackErrors = new Counter();
  /** Counts the times that a client of this server has started, stopped or replaced what it plays. */
  playbackRequests = 0;
  /** When it last fell silent by itself or by another controller, as it also does between two tracks. */
  stoppedAt: number | null = null;
  readonly queue: Queue;
  readonly modeWrites: Turns;
  readonly refreshers: Readonly<Record<"playState" | "media" | "mode" | "loudness", Refresher>>;

  constructor(
    readonly id: string,
    info: PlayerInfo,
    means: Means,
  ) {
    const { link, clock } = means;
    const whilePresent = (read: () => Promise<void>): Refresher =>
      new Refresher(clock, async () => (this.present.value ? read() : undefined));

    this.info = new Cell(info, isDeepStrictEqual);
    this.loudness = new Loudness(
      link,
      clock,
      () => volumeCommands("player", this.pid),
      () => this.present.value,
    );
    this.refreshers = {
      playState: whilePresent(() => readSetting(link, this.playState, getPlayState(this.pid))),
      loudness: this.loudness.refresher,
      media: whilePresent(() => this.#readMedia(link)),
      mode: whilePresent(() => this.#readMode(link)),
    };
    this.playState = new Setting(clock, () => void this.refreshers.playState.try());
    let wasKnown = false;
    this.playState.watch(() => {
      this.stoppedAt = wasKnown && this.playState.value !== "PLAYING" ? clock.monotonic() : null;
      wasKnown = true;
    });
    this.repeat = new Setting(clock, () => void this.refreshers.mode.try());
    this.shuffle = new Setting(clock, () => void this.refreshers.mode.try());
    this.modeWrites = new Turns(clock, DEADLINES_MS.control);
    this.queue = new Queue(this, means);
  }

  get pid(): number {
    return this.info.value.pid;
  }

  get name(): string {
    return this.info.value.name;
  }

  /** The player whose playback this one follows: its group's leader, or itself. */
  get leader(): Player {
    const leader = this.group.value?.leader;
    return leader?.present.value ? leader : this;
  }

  /** The players that are present and play what this one plays, leader first. */
  get companions(): readonly Player[] {
    return (this.group.value?.players.value ?? [this]).filter((player) => player.present.value);
  }

  /** `level`, or the highest volume that is allowed if that is lower. */
  withinLimit(level: number): number {
    return Math.min(level, this.volumeLimit.value ?? 100);
  }

  /** One read at a time, so that a player that does not answer holds up one socket only. */
  async readAll(): Promise<void> {
    for (const refresher of Object.values(this.refreshers)) await refresher.try();
  }

  async #readMedia(link: Link): Promise<void> {
    const progress = this.progress.value;
    const media = await readValue(link, getNowPlaying(this.pid));
    // A report that came during the read is about the new media already.
    if (!isSameMedia(media, this.nowPlaying.value) && progress === this.progress.value) this.progress.set(null);
    this.nowPlaying.set(media);
  }

  async #readMode(link: Link): Promise<void> {
    const acceptRepeat = this.repeat.beginRead();
    const acceptShuffle = this.shuffle.beginRead();
    const mode = await readValue(link, getPlayMode(this.pid));
    acceptRepeat(mode?.repeat ?? null);
    acceptShuffle(mode?.shuffle ?? null);
  }
}

/** An edit of the queue renumbers a track without changing it. URLs all look alike but for their position. */
export function isSameMedia(a: NowPlaying | null, b: NowPlaying | null): boolean {
  if (!a || !b) return a === b;
  return a.sid === b.sid && a.mid === b.mid && a.title === b.title && (!a.isUrl || a.queuePosition === b.queuePosition);
}
