import { inputStation, type Playable, type Station, type Track } from "../library/media.ts";
import type { Quirks } from "../quirks.ts";
import { hashOf } from "../random.ts";
import { joinParts } from "../wire/text.ts";
import type { HouseContext } from "./house-context.ts";
import { Playback, type PlayState, type Repeat } from "./playback.ts";
import { Power } from "./power.ts";
import type { Room } from "./rooms.ts";

export interface QuickSelect {
  readonly name: string;
  media: Playable | null;
}

/** One device. While it is in a group, its state, play mode, queue and now-playing are its leader's. */
export class Player {
  name: string;
  readonly model: string;
  readonly network: "wired" | "wifi";
  readonly serial: string;
  readonly ip: string;
  readonly inputs: readonly Station[];
  /** Empty unless the device is a receiver. */
  readonly quickSelects: readonly QuickSelect[];
  readonly ownPlayback: Playback;
  /** Its own quirks. Any that it does not set are inherited from the house. */
  readonly quirks: Quirks;
  readonly power: Power;
  /** Its UPnP port, unless that is the standard one. */
  upnpPort: number | undefined;
  /** The players of its stereo pair or surround set, leader first. Empty if it is in none. */
  bondedSet: readonly Player[] = [];
  pid: number;
  version = "3.40.120";
  online = true;
  returnedAt = Number.NEGATIVE_INFINITY;
  volume: number;
  muted = false;
  /** Itself, unless it is a member of another player's group. */
  leader: Player = this;
  /** The other players of the group that it leads. */
  members: readonly Player[] = [];

  constructor(
    room: Room,
    ip: string,
    readonly context: HouseContext,
  ) {
    this.name = room.name;
    this.model = room.model;
    this.network = room.network;
    this.volume = room.volume;
    this.ip = ip;
    this.pid = hashOf(`pid of ${room.name}`);
    this.serial = `SIM${String(hashOf(room.name) >>> 0).padStart(10, "0")}`;
    this.inputs = Object.entries(room.inputs ?? {}).map(([input, label]) => inputStation(room.name, input, label));
    this.quickSelects = (room.quickSelects ?? []).map((name, slot) => ({ name, media: this.inputs[slot] ?? null }));
    this.quirks = Object.create(context.quirks);
    this.power = new Power(this, context);
    this.ownPlayback = new Playback(context, this.quirks, (event, details = "") => {
      for (const listener of this.leader === this ? this.together : []) {
        if (event === "player_state_changed") listener.power.followPlayback();
        if (listener.online) context.emit(event, joinParts(`pid=${listener.pid}`, details));
      }
    });
  }

  rename(name: string): void {
    this.name = name;
    this.context.emit("players_changed");
  }

  /** The players of its group, leader first; or only itself. */
  get together(): readonly Player[] {
    return [this.leader, ...this.leader.members];
  }

  get isGrouped(): boolean {
    return this.leader.members.length > 0;
  }

  get playback(): Playback {
    return this.leader.ownPlayback;
  }

  get state(): PlayState {
    return this.playback.state;
  }

  get repeat(): Repeat {
    return this.playback.repeat;
  }

  get shuffle(): boolean {
    return this.playback.shuffle;
  }

  get queue(): readonly Track[] {
    return this.playback.queue.entries;
  }

  /** The entries that `get_queue` lists, and that a `qid` counts. */
  get listedQueue(): readonly Track[] {
    return this.leader.quirks.hidesUrlsInQueue ? this.queue.filter(({ url }) => url === undefined) : this.queue;
  }

  get nowPlaying(): Playable | null {
    return this.playback.current;
  }

  get positionMs(): number {
    return this.playback.playhead.positionMs;
  }
}
