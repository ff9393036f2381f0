import { type Caller, SERVER } from "../caller.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import type { DeviceRegistry } from "./device-registry.ts";
import type { Bond } from "./upnp/bond.ts";

/** Works out which players form a stereo pair or a surround set. */
export class BondedSets {
  /** Leader first. A set is remembered while its devices are silent, so that it is still not split. */
  readonly #lastKnown = new WeakMap<Player, readonly Player[]>();
  /** What sets call each player whose device has ever said so. */
  readonly #memberIds = new WeakMap<Player, string>();

  constructor(
    private readonly house: House,
    private readonly registry: DeviceRegistry,
  ) {}

  /** The other players of the set. Null where that cannot be told. */
  async partnersOf(player: Player, caller: Caller): Promise<Player[] | null> {
    const bond = await this.registry.find(player, caller)?.bond.get(caller);
    if (!bond) return null;
    const others = bond.memberIds.length > 0 ? this.#othersThan(player, caller) : [];
    await Promise.all(others.map((other) => this.#identify(other, caller)));
    this.#remember(player, bond);
    const partners = others.filter((other) => this.#isIn(bond, other));
    // A missing member may be one of the players that did not answer. If all did, the CLI just does not list it.
    const isIncomplete = partners.length < bond.memberIds.length - 1;
    return isIncomplete && others.some((other) => !this.#memberIds.has(other)) ? null : partners;
  }

  /** Asks these players' devices afresh, for `setOf`. A silent device holds this up for half a second at most. */
  async learn(players: readonly Player[]): Promise<void> {
    const lookUps = [...new Set(players)].flatMap((player) => {
      const lookUp = this.#lookUp(player).catch(() => {});
      return this.registry.find(player, SERVER)?.isDown ? [] : lookUp;
    });
    await this.registry.waitWhileAnswering(Promise.all(lookUps));
  }

  /** The present players of the set as last known, leader first. A player that is in no set is alone in it. */
  setOf(player: Player): readonly Player[] {
    return this.#lastKnown.get(player)?.filter((each) => each === player || each.present.value) ?? [player];
  }

  /** Each answer counts as it comes, since a device that has nothing to do with the set may never give one. */
  async #lookUp(player: Player): Promise<void> {
    const [bond] = await Promise.all([
      this.registry.find(player, SERVER)?.bond.refresh(),
      this.#identify(player, SERVER),
    ]);
    if (!bond) return;
    this.#remember(player, bond);
    const others = this.#othersThan(player, SERVER);
    if (others.filter((other) => this.#isIn(bond, other)).length >= bond.memberIds.length - 1) return;
    await Promise.all(
      others.map(async (other) => (await this.#identify(other, SERVER)) && this.#remember(player, bond)),
    );
  }

  async #identify(player: Player, caller: Caller): Promise<boolean> {
    const id = await this.registry.find(player, caller)?.memberId.get(caller);
    if (id) this.#memberIds.set(player, id);
    return Boolean(id);
  }

  #othersThan(player: Player, caller: Caller): Player[] {
    return caller.read(this.house.playerRegistry.known).filter((other) => other !== player);
  }

  #isIn({ memberIds }: Bond, player: Player): boolean {
    return memberIds.includes(this.#memberIds.get(player) ?? "");
  }

  #remember(player: Player, bond: Bond): void {
    const known = this.#lastKnown.get(player) ?? [];
    const partners = this.#likelyPartners(player, bond, known);
    const members = bond.isLeader === false ? [...partners, player] : [player, ...partners];
    const isSameSet = known.length === members.length && members.every((member) => known.includes(member));
    // Only the leader's own answer says for certain who leads.
    if (isSameSet && !bond.isLeader) return;
    for (const old of members.flatMap((member) => this.#lastKnown.get(member) ?? [])) this.#lastKnown.delete(old);
    for (const member of members) this.#lastKnown.set(member, members);
  }

  /** Members whose devices have never answered are found by elimination, among the players that it plays with. */
  #likelyPartners(player: Player, bond: Bond, known: readonly Player[]): Player[] {
    const others = this.#othersThan(player, SERVER);
    const certain = others.filter((other) => this.#isIn(bond, other));
    const silent = others.filter(
      (other) =>
        !this.#memberIds.has(other) &&
        this.registry.find(other, SERVER) !== null &&
        (known.includes(other) || player.groupMembers.includes(other)),
    );
    return certain.length + silent.length < bond.memberIds.length ? [...certain, ...silent] : certain;
  }
}
