import { SerialQueue } from "../../async/serial-queue.ts";
import { waitAtMost } from "../../async/wait.ts";
import { Failure, quote, type Report, reportUnconfirmed, Unconfirmed } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { sameItems } from "../../reactive/cell.ts";
import { type Caller, SERVER } from "../caller.ts";
import { DEADLINES_MS } from "../client/retry-and-lane-policy.ts";
import { setGroup } from "../protocol/commands/group.ts";
import type { House } from "../state/house.ts";
import type { Group, Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import { CONFIRM_WITHIN_MS, confirm } from "./confirm.ts";

/** Knows the stereo pairs and surround sets. */
export interface BondedSetLookup {
  learn(players: readonly Player[]): Promise<void>;
  setOf(player: Player): readonly Player[];
}

/**
 * Changes groups. HEOS's only command is "make exactly this group", so two changes that overlap would undo each other.
 * They therefore run one at a time, and each reads the groups first.
 *
 * Every method returns the players whose group changed. If a change never shows, the error goes to `report`, or is
 * thrown if there is no `report`.
 *
 * A stereo pair or surround set moves whole: no command names only part of one.
 */
export class Grouping {
  readonly #serialQueue: SerialQueue;

  constructor(
    private readonly house: House,
    private readonly bondedSets: BondedSetLookup,
  ) {
    this.#serialQueue = new SerialQueue(house.clock, DEADLINES_MS.queue);
  }

  async set(leader: Player, members: readonly Player[], caller: Caller, report?: Report): Promise<Player[]> {
    if (members.includes(leader)) throw badInput(`members must leave out the leader, ${quote(leader.name)}.`);
    const players = [leader, ...new Set(members)];
    return this.#change(players, caller, report, () => this.#form(players));
  }

  async join(player: Player, to: Player, caller: Caller, report?: Report): Promise<Player[]> {
    if (player === to) throw badInput(`${quote(player.name)} cannot join itself.`);
    return this.#change([player, to], caller, report, () => this.#form([...new Set([...to.groupMembers, player])]));
  }

  leave(player: Player, caller: Caller, report?: Report): Promise<Player[]> {
    return this.#change([player], caller, report, () => this.#release(player.group.value, this.#withSets([player])));
  }

  dissolve({ leader }: Group, caller: Caller, report?: Report): Promise<Player[]> {
    return this.#change([leader], caller, report, async () => {
      if (leader.group.value?.leader !== leader) return;
      const set = this.#withSets([leader]);
      if (set.length > 1 && this.#isFormed(set)) {
        throw new Failure(
          "UNSUPPORTED",
          `${quote(leader.name)} leads a stereo pair or surround set. Separate that in the HEOS app.`,
        );
      }
      await this.#send(set);
    });
  }

  async #change(
    involved: readonly Player[],
    caller: Caller,
    report: Report | undefined,
    steps: () => Promise<void>,
  ): Promise<Player[]> {
    const { client, groups, playerRegistry } = this.house;
    requireOnline(client, ...involved);
    caller.countCommand();
    const change = (): Promise<Player[]> =>
      this.#serialQueue.run(async () => {
        if (caller.isCancelled()) return [];
        await Promise.all([groups.refresher.refresh(), this.bondedSets.learn(involved.flatMap(membersWith))]);
        const before = new Map(playerRegistry.known.value.map((player) => [player, membersWith(player)]));
        // Finish the steps even if the caller leaves, or the house would be left half regrouped.
        await steps().catch(reportUnconfirmed(report));
        const changed = [...before].flatMap(([player, members]) =>
          sameItems(members, membersWith(player)) ? [] : player,
        );
        const followUps = changed.flatMap(({ refreshers, group }) => [
          ...Object.values(refreshers),
          group.value?.volumeState.refresher,
        ]);
        await waitAtMost(
          this.house.clock,
          CONFIRM_WITHIN_MS,
          Promise.all(followUps.map((refresher) => refresher?.catchUp())),
        );
        return changed;
      });
    return caller === SERVER ? change() : this.house.intercept({ players: involved, effects: ["REGROUP"] }, change);
  }

  async #form(wanted: readonly Player[]): Promise<void> {
    const players = this.#withSets(wanted);
    const [leader] = players;
    if (!leader || this.#isFormed(players)) return;
    // Building the command throws if the list is too long. Find that out before any group is taken apart.
    setGroup(players.map(({ pid }) => pid));
    // A member cannot be made a leader directly, and what happens to a group that loses players is not documented.
    for (const group of new Set(players.map((player) => player.group.value))) {
      if (group?.leader !== leader) await this.#release(group, players);
    }
    if (!this.#isFormed(players)) await this.#send(players);
  }

  /** Takes `leaving` out of a group. The rest stay together, under a new leader if need be. */
  async #release(group: Group | null, leaving: readonly Player[]): Promise<void> {
    if (!group) return;
    const { leader } = group;
    const rest = this.#withSets(leader.groupMembers).filter((player) => !leaving.includes(player));
    const leadersSet = this.#withSets([leader]);
    const isOnlyThatSet = leadersSet.length > 1 && this.#isFormed(leadersSet);
    if (rest[0] !== leader && !isOnlyThatSet) await this.#send(leadersSet);
    if (rest[0] === leader || rest.length > this.#withSets(rest.slice(0, 1)).length) await this.#send(rest);
  }

  /** Puts each player's whole set in its place. A set is led by the player that leads a group already, if one does. */
  #withSets(players: readonly Player[]): Player[] {
    const leads = (player: Player): number => Number(player.group.value?.leader === player);
    return [
      ...new Set(players.flatMap((player) => this.bondedSets.setOf(player).toSorted((a, b) => leads(b) - leads(a)))),
    ];
  }

  /**
   * Whether exactly these players are a group, led by the first. One player is "formed" when it is alone.
   * The CLI may leave a set's other players out of a group, or show no group for a set by itself.
   */
  #isFormed(players: readonly Player[]): boolean {
    const members = players[0] ? this.#withSets(membersWith(players[0])) : [];
    return (
      members[0] === players[0] && members.length === players.length && players.every((each) => members.includes(each))
    );
  }

  async #send(players: readonly Player[]): Promise<void> {
    const { client, clock, groups } = this.house;
    await client.send(setGroup(players.map(({ pid }) => pid)), SERVER);
    const held = await confirm(clock, {
      holds: () => this.#isFormed(players),
      reread: () => groups.refresher.refresh(),
      cells: [groups.known],
    });
    const names = players.map(({ name }) => quote(name)).join(", ");
    if (!held) throw new Unconfirmed(`The speaker accepted the regrouping of ${names}, but did not carry it out.`);
  }
}

function membersWith(player: Player): readonly Player[] {
  return player.group.value?.players.value ?? [player];
}
