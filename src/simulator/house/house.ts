import { Library } from "../library/library.ts";
import type { Playable } from "../library/media.ts";
import type { Quirks } from "../quirks.ts";
import { hashOf } from "../random.ts";
import type { Timers } from "../timers.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { Account } from "./account.ts";
import { Fetcher } from "./fetcher.ts";
import { Groups } from "./groups.ts";
import type { HouseContext } from "./house-context.ts";
import { Mixer } from "./mixer.ts";
import { Player } from "./player.ts";
import type { Room } from "./rooms.ts";

export interface HouseOptions {
  readonly rooms: readonly (Room & { readonly ip: string })[];
  readonly quirks: Quirks;
  readonly timers: Timers;
  /** Where the cover art is served, such as `http://127.0.0.1:8000`. */
  readonly origin: string;
}

/** The state that all speakers share. It knows nothing of sockets. */
export class House implements HouseContext {
  readonly quirks: Quirks;
  readonly timers: Timers;
  readonly origin: string;
  readonly players: readonly Player[];
  readonly groups: Groups;
  readonly library: Library;
  readonly account: Account = new Account(this);
  readonly mixer: Mixer = new Mixer(this);
  readonly fetcher = new Fetcher();
  onEvent: ((event: string, message?: string) => void) | undefined;
  /** Whether a `sources_changed` has gone out since the sources were last asked for. */
  hasUnreadSources = false;
  #isWaking = false;

  constructor({ rooms, quirks, timers, origin }: HouseOptions) {
    this.quirks = quirks;
    this.timers = timers;
    this.origin = origin;
    this.players = rooms.map((room) => new Player(room, room.ip, this));
    this.groups = new Groups(this.players, this);
    this.library = new Library(this.account, () => this.knownPlayers);
  }

  /** The players that the CLI can see at the moment. */
  get knownPlayers(): Player[] {
    return this.#isWaking ? [] : this.players.filter(({ online }) => online);
  }

  player(pid: number): Player {
    return this.knownPlayers.find((player) => player.pid === pid) ?? refuse(ErrorId.badId);
  }

  emit(event: string, message?: string): void {
    this.onEvent?.(event, message);
  }

  forceVolume(room: string, volume: number, muted: boolean): void {
    for (const player of this.players) if (player.name === room) this.mixer.force(player, volume, muted);
  }

  addToHistory(media: Playable): void {
    this.library.accountLibrary.addToHistory(media);
  }

  /** A dormant CLI has to discover the players before it can control them. */
  wakeUp(): void {
    if (this.#isWaking || this.quirks.coldStartMs <= 0) return;
    this.#isWaking = true;
    this.timers.after(this.quirks.coldStartMs, () => {
      this.#isWaking = false;
      this.emit("players_changed");
      this.emit("groups_changed");
    });
  }

  setOnline(player: Player, online: boolean): void {
    if (player.online === online) return;
    player.online = online;
    if (online) player.returnedAt = this.timers.now();
    this.emit("players_changed");
  }

  updateFirmware(players: readonly Player[]): void {
    for (const player of players) {
      player.version = player.version.replace(/\d+$/, (build) => String(Number(build) + 10));
      player.pid = hashOf(`pid of ${player.name} on ${player.version}`);
    }
    this.emit("players_changed");
    if (players.some(({ isGrouped }) => isGrouped)) this.emit("groups_changed");
  }
}
