import { ErrorId, refuse, SystemErrorId } from "../wire/refusal.ts";
import { onOff } from "../wire/text.ts";
import type { HouseContext } from "./house-context.ts";
import type { Player } from "./player.ts";

/** A group as it was at one moment. */
export interface Group {
  readonly gid: number;
  readonly name: string;
  readonly leader: Player;
  /** Leader first. */
  readonly players: readonly Player[];
  /** The mean of the players' volumes. */
  readonly volume: number;
  /** Whether every player is muted. */
  readonly muted: boolean;
}

export function groupOf(leader: Player, players: readonly Player[] = leader.together): Group {
  return {
    gid: leader.pid,
    name: players.map(({ name }) => name).join(" + "),
    leader,
    players,
    volume: Math.round(players.reduce((sum, { volume }) => sum + volume, 0) / players.length),
    muted: players.every(({ muted }) => muted),
  };
}

/** The groups of the house. */
export class Groups {
  readonly #players: readonly Player[];
  readonly #context: HouseContext;
  #stale = { until: 0, groups: [] as Group[] };
  #refusal = { until: 0, eid: 0 };

  constructor(players: readonly Player[], context: HouseContext) {
    this.#players = players;
    this.#context = context;
  }

  get actual(): Group[] {
    return this.#players.filter(({ members }) => members.length > 0).map((leader) => groupOf(leader));
  }

  /** The groups that reads return, which can lag behind the real ones. */
  get reported(): Group[] {
    return this.#context.timers.now() < this.#stale.until ? this.#stale.groups : this.actual;
  }

  refuseFor(ms: number, eid: number): void {
    this.#refusal = { until: this.#context.timers.now() + ms, eid };
  }

  checkAllowed(leader: Player, members: readonly Player[]): void {
    const { timers, quirks } = this.#context;
    if (timers.now() < this.#refusal.until) refuse(this.#refusal.eid);
    if (members.length === 0 && leader.members.length === 0) refuse(ErrorId.system, SystemErrorId.remote);
    if (leader.leader !== leader && quirks.refusesMemberAsLeader) refuse(ErrorId.notExecuted);
  }

  /** Makes `members` the whole of the leader's group, taking each player out of any other. */
  set(leader: Player, members: readonly Player[]): void {
    const { timers, quirks } = this.#context;
    const heard = new Map(this.#players.map((player) => [player, player.playback]));
    this.#breakSetsSplitBy([leader, ...members]);
    this.#stale = { groups: this.reported, until: timers.now() + quirks.staleGroupsMs };
    for (const player of [leader, ...members]) this.#separate(player);
    leader.members = members;
    for (const member of members) {
      member.leader = leader;
      member.ownPlayback.stop();
    }
    const moved = this.#players.filter((player) => player.playback !== heard.get(player));
    for (const { power } of [leader, ...moved]) power.followPlayback();
    if (members.length > 0 || !leader.quirks.dissolvesSilently) this.#context.emit("groups_changed");
    if (quirks.regroupsSilently) return;
    for (const player of moved) this.#announcePlayback(player);
  }

  /** Nobody knows what devices do with a command that names part of a set. Here the worst happens: it is undone. */
  #breakSetsSplitBy(named: readonly Player[]): void {
    const split = named.filter(({ bondedSet }) => bondedSet.some((member) => member.online && !named.includes(member)));
    for (const member of split.flatMap(({ bondedSet }) => bondedSet)) member.bondedSet = [];
  }

  #separate(player: Player): void {
    for (const member of player.members) member.leader = member;
    player.members = [];
    player.leader.members = player.leader.members.filter((member) => member !== player);
    player.leader = player;
  }

  #announcePlayback({ pid, state, repeat, shuffle }: Player): void {
    this.#context.emit("player_now_playing_changed", `pid=${pid}`);
    this.#context.emit("player_state_changed", `pid=${pid}&state=${state}`);
    this.#context.emit("player_queue_changed", `pid=${pid}`);
    this.#context.emit("repeat_mode_changed", `pid=${pid}&repeat=${repeat}`);
    this.#context.emit("shuffle_mode_changed", `pid=${pid}&shuffle=${onOff(shuffle)}`);
  }
}
