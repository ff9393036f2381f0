import { isDeepStrictEqual } from "node:util";
import { SerialQueue } from "../../async/serial-queue.ts";
import { Cell, Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import { DEADLINES_MS } from "../client/retry-and-lane-policy.ts";
import { getNowPlaying, getPlayMode, getPlayState, type PlayerInfo } from "../protocol/commands/player.ts";
import { volumeCommands } from "../protocol/commands/volume.ts";
import type { NowPlaying, PlayState, RepeatMode } from "../protocol/playback.ts";
import type { StateDependencies } from "./dependencies.ts";
import { OptimisticValue } from "./optimistic-value.ts";
import { Queue } from "./queue.ts";
import { readReportedValue, readValue } from "./read-value.ts";
import { Refresher } from "./refresher.ts";
import { ReportedValue } from "./reported-value.ts";
import { UnreportedPause } from "./unreported-pause.ts";
import { VolumeState } from "./volume-state.ts";

export interface Progress {
  readonly positionMs: number;
  readonly durationMs: number | null;
  readonly reportedAt: number;
}

/** Players that play in step. A group lasts as long as its leader leads it, whoever joins or leaves. */
export interface Group {
  readonly type: "Group";
  readonly id: string;
  readonly leader: Player;
  readonly name: Cell<string>;
  /** Leader first. */
  readonly players: Cell<readonly Player[]>;
  readonly volumeState: VolumeState;
}

/** What is known of one player, and how each part of that is read. */
export class Player {
  readonly type = "Player";
  readonly info: Cell<PlayerInfo>;
  /** Whether the system lists it. */
  readonly present = new Cell(true);
  readonly group = new Cell<Group | null>(null);
  readonly volumeState: VolumeState;
  readonly playState = new ReportedValue<PlayState>();
  readonly repeat: OptimisticValue<RepeatMode>;
  readonly shuffle: OptimisticValue<boolean>;
  readonly nowPlaying = new Cell<NowPlaying | null>(null, isDeepStrictEqual);
  readonly progress = new Cell<Progress | null>(null);
  /** Counts "now playing changed" events. One also comes when the same track restarts. */
  readonly mediaEvents = new Counter();
  readonly playbackErrors = new Counter();
  lastPlaybackError = "";
  readonly unreportedPause = new UnreportedPause();
  /** When it stopped playing, unless we stopped it. A recent time may only be the gap between two tracks. */
  stoppedAt: number | null = null;
  readonly queue: Queue;
  readonly modeWrites: SerialQueue;
  readonly refreshers: Readonly<Record<"playState" | "media" | "mode" | "volume", Refresher>>;

  constructor(
    readonly id: string,
    info: PlayerInfo,
    dependencies: StateDependencies,
  ) {
    const { client, clock } = dependencies;
    const whilePresent = (read: (caller: Caller) => Promise<void>): Refresher =>
      new Refresher(clock, async (caller) => (this.present.value ? read(caller) : undefined));

    this.info = new Cell(info, isDeepStrictEqual);
    this.volumeState = new VolumeState(
      client,
      clock,
      () => volumeCommands("player", this.pid),
      () => this.present.value,
    );
    this.refreshers = {
      playState: whilePresent((caller) => this.#readPlayState(client, caller)),
      volume: this.volumeState.refresher,
      media: whilePresent((caller) => this.#readMedia(client, caller)),
      mode: whilePresent((caller) => this.#readMode(client, caller)),
    };
    let wasKnown = false;
    this.playState.watch(() => {
      this.stoppedAt = wasKnown && this.playState.value !== "PLAYING" ? clock.monotonic() : null;
      wasKnown = true;
    });
    this.repeat = new OptimisticValue(clock, () => void this.refreshers.mode.refreshInBackground());
    this.shuffle = new OptimisticValue(clock, () => void this.refreshers.mode.refreshInBackground());
    this.modeWrites = new SerialQueue(clock, DEADLINES_MS.control);
    this.queue = new Queue(this, dependencies);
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
  get groupMembers(): readonly Player[] {
    return (this.group.value?.players.value ?? [this]).filter((player) => player.present.value);
  }

  /** Call when there is a sign that playback has resumed. */
  endUnreportedPause(): void {
    if (this.unreportedPause.end())
      for (const { refreshers } of this.groupMembers) void refreshers.playState.refreshInBackground();
  }

  /** One read at a time, so that a player that does not answer holds up one socket only. */
  async readAll(): Promise<void> {
    for (const refresher of Object.values(this.refreshers)) await refresher.refreshInBackground();
  }

  async #readPlayState(client: HeosClient, caller: Caller): Promise<void> {
    const command = getPlayState(this.pid);
    const parse: typeof command.parse = (reply) => {
      const state = command.parse(reply);
      return state && this.leader.unreportedPause.correct(state);
    };
    await readReportedValue(client, this.playState, { ...command, parse }, caller);
  }

  async #readMedia(client: HeosClient, caller: Caller): Promise<void> {
    const progress = this.progress.value;
    const media = await readValue(client, getNowPlaying(this.pid), caller);
    // New media makes the old progress wrong, so clear it. But a progress event that came during this read is already
    // about the new media, and is kept.
    if (!isSameMedia(media, this.nowPlaying.value) && progress === this.progress.value) this.progress.set(null);
    if (!isSameMedia(media, this.nowPlaying.value)) this.endUnreportedPause();
    this.nowPlaying.set(media);
  }

  async #readMode(client: HeosClient, caller: Caller): Promise<void> {
    const acceptRepeat = this.repeat.beginRead();
    const acceptShuffle = this.shuffle.beginRead();
    const mode = await readValue(client, getPlayMode(this.pid), caller);
    acceptRepeat(mode && (mode.repeat ?? this.repeat.value));
    acceptShuffle(mode && (mode.shuffle ?? this.shuffle.value));
  }
}

/** Like `isSameMedia`, but a station stays the same while its songs come and go. */
export function isSameSelection(a: NowPlaying | null, b: NowPlaying | null): boolean {
  if (a?.kind !== "STATION" || b?.kind !== "STATION" || a.station === null) return isSameMedia(a, b);
  return a.sid === b.sid && a.station === b.station;
}

/** Ignores the queue position, which an edit can change, except for URLs: only their position tells them apart. */
export function isSameMedia(a: NowPlaying | null, b: NowPlaying | null): boolean {
  if (!a || !b) return a === b;
  return a.sid === b.sid && a.mid === b.mid && a.title === b.title && (!a.isUrl || a.queuePosition === b.queuePosition);
}
