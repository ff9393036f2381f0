import { type Caller, SERVER } from "../caller.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import type { DeviceRegistry } from "./device-registry.ts";

/** Works out which players form a stereo pair or a surround set. */
export class BondedSets {
  /** Leader first. A set is remembered while its devices are silent, so that it is still not split. */
  readonly #lastKnown = new WeakMap<Player, readonly Player[]>();

  constructor(
    private readonly house: House,
    private readonly registry: DeviceRegistry,
  ) {}

  /** The other players of the set. Null where that cannot be told. */
  async partnersOf(player: Player, caller: Caller): Promise<Player[] | null> {
    const bond = await this.registry.find(player, caller)?.bond.get(caller);
    if (!bond) return null;
    if (bond.memberIds.length === 0) {
      this.#forget(player);
      return [];
    }
    const others = caller.read(this.house.playerRegistry.known).filter((other) => other !== player);
    const ids = await Promise.all(others.map((other) => this.registry.find(other, caller)?.memberId.get(caller)));
    const known = this.#lastKnown.get(player) ?? [];
    const partners = others.filter((other, index) => {
      const id = ids[index];
      return id ? bond.memberIds.includes(id) : known.includes(other);
    });
    // A missing member may be one of the players that did not answer. If all did, the CLI just does not list it.
    if (partners.length < bond.memberIds.length - 1 && ids.some((id) => !id)) return null;
    this.#remember(player, partners, bond.isLeader);
    return partners;
  }

  /** Brings what `setOf` knows of these players up to date, as far as their devices answer at once. */
  async learn(players: readonly Player[]): Promise<void> {
    const lookUp = async (player: Player): Promise<void> => {
      await this.partnersOf(player, SERVER).catch(() => null);
    };
    await Promise.all([...new Set(players)].map((player) => this.registry.waitBriefly(player, lookUp(player))));
  }

  /** The present players of the set as last known, leader first. A player that is in no set is alone in it. */
  setOf(player: Player): readonly Player[] {
    return this.#lastKnown.get(player)?.filter((each) => each === player || each.present.value) ?? [player];
  }

  #remember(player: Player, partners: readonly Player[], isLeader: boolean | null): void {
    const known = this.#lastKnown.get(player) ?? [];
    const members = isLeader === false ? [...partners, player] : [player, ...partners];
    const isSameSet = known.length === members.length && members.every((member) => known.includes(member));
    // Only the leader's own answer says for certain who leads.
    if (isSameSet && !isLeader) return;
    for (const member of members) this.#forget(member);
    for (const member of members) this.#lastKnown.set(member, members);
  }

  #forget(player: Player): void {
    for (const member of this.#lastKnown.get(player) ?? []) this.#lastKnown.delete(member);
  }
}
