import { isDeepStrictEqual } from "node:util";
import { encodeId } from "../../ids/encoding.ts";
import { compareNames, findByReference, notFound } from "../../ids/lookup.ts";
import { Cell, sameItems } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import { type GroupInfo, getGroups } from "../protocol/commands/group.ts";
import { volumeCommands } from "../protocol/commands/volume.ts";
import type { StateDependencies } from "./dependencies.ts";
import type { Group, Player } from "./player.ts";
import type { PlayerRegistry } from "./player-registry.ts";
import { Refresher } from "./refresher.ts";
import { VolumeState } from "./volume-state.ts";

/** The groups of the house. They come from `get_groups`, since a player's own `gid` can be out of step with that. */
export class GroupRegistry {
  readonly refresher: Refresher;
  /** Sorted by name. */
  readonly known = new Cell<readonly Group[]>([], sameItems);
  #listed: readonly GroupInfo[] = [];

  constructor(
    private readonly dependencies: StateDependencies,
    private readonly playerRegistry: PlayerRegistry,
  ) {
    this.refresher = new Refresher(dependencies.clock, async (caller) => {
      const before = this.#listed;
      this.#listed = await dependencies.client.send(getGroups(), caller);
      this.joinToPlayers();
      // A group may have changed because a player came or went.
      if (dependencies.client.isConnected && !isDeepStrictEqual(before, this.#listed))
        playerRegistry.refresher.refreshWhenQuiet();
    });
  }

  all(caller: Caller): readonly Group[] {
    this.playerRegistry.all(caller);
    return caller.read(this.known);
  }

  find(reference: string, caller: Caller): Group | null {
    return findByReference("Group", reference, this.all(caller), (group) => ({
      ids: [group.id],
      name: caller.read(group.name),
      number: caller.read(group.leader.info).pid,
      aliases: caller.read(group.players).map(({ info }) => caller.read(info).name),
    }));
  }

  get(reference: string, caller: Caller): Group {
    const group = this.find(reference, caller);
    if (group) return group;
    const names = this.known.value.map(({ name }) => name.value);
    throw notFound("group", reference, names);
  }

  byGid(gid: number): Group | null {
    return this.known.value.find(({ leader }) => leader.pid === gid) ?? null;
  }

  /** Links the listed groups to their `Player` objects. Call after either list has been read. */
  joinToPlayers(): void {
    const groupOf = new Map<Player, Group>();
    const changed = new Set<Group>();
    for (const { name, pids } of this.#listed) {
      const players = pids
        .flatMap((pid) => this.playerRegistry.byPid(pid) ?? [])
        .filter((player) => !groupOf.has(player));
      const [leader] = players;
      if (!leader || leader.pid !== pids[0] || players.length < 2) continue;
      const group = this.known.value.find((known) => known.leader === leader) ?? createGroup(leader, this.dependencies);
      if (!sameItems(group.players.value, players)) changed.add(group);
      group.players.set(players);
      group.name.set(name ?? players.map((player) => player.name).join(" + "));
      for (const player of players) groupOf.set(player, group);
    }

    const moved = this.playerRegistry.known.value.filter(
      (player) => player.group.value !== (groupOf.get(player) ?? null),
    );
    for (const player of moved) player.group.set(groupOf.get(player) ?? null);
    this.known.set([...new Set(groupOf.values())].sort((a, b) => compareNames(a.name.value, b.name.value)));
    if (this.playerRegistry.followsChanges) this.#followUp(moved, changed);
  }

  /** Regrouping changes what players play, and no event says so. */
  #followUp(moved: readonly Player[], changed: ReadonlySet<Group>): void {
    for (const { queue, refreshers } of moved) {
      queue.invalidate();
      for (const refresher of [refreshers.media, refreshers.playState, refreshers.mode]) refresher.markStale();
      refreshers.volume.refreshWhenQuiet();
    }
    for (const group of changed) group.volumeState.refresher.markStale();
  }
}

function createGroup(leader: Player, { client, clock }: StateDependencies): Group {
  const exists = (): boolean => leader.group.value === group && leader.present.value;
  const group: Group = {
    type: "Group",
    id: encodeId("Group", leader.id),
    leader,
    name: new Cell(""),
    players: new Cell<readonly Player[]>([], sameItems),
    volumeState: new VolumeState(client, clock, () => volumeCommands("group", leader.pid), exists),
  };
  return group;
}
