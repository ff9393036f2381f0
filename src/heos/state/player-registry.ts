import { randomUUID } from "node:crypto";
import { encodeId } from "../../ids/encoding.ts";
import { compareNames, findByReference, notFound } from "../../ids/lookup.ts";
import { Cell, Counter, sameItems } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import { getPlayers, isNameless, type PlayerInfo } from "../protocol/commands/player.ts";
import type { StateDependencies } from "./dependencies.ts";
import { Player } from "./player.ts";
import { withLastGood, withPlausibleAddress } from "./player-info.ts";
import { Refresher } from "./refresher.ts";

const FORGET_AFTER_MS = 24 * 60 * 60 * 1000;
const LOOK_AGAIN_MS = 5000;
const KEEP_LOOKING_FOR_MS = 30_000;
/** Twice what HEOS itself allows. It bounds what a confused speaker can make us keep. */
const MAX_PLAYERS = 128;

/** The players of the house. Each keeps its object and id while it is missing, and when its pid changes. */
export class PlayerRegistry {
  readonly refresher: Refresher;
  /** Sorted by name. Null until a speaker has answered. */
  readonly published = new Cell<readonly Player[] | null>(null);
  /** Changes whenever a pid, name or serial number does, so that subscriptions repeat their lookups. */
  readonly #labels = new Cell("");
  readonly #missingSince = new Map<Player, number>();
  readonly known = new Cell<readonly Player[]>([], sameItems);
  /** Counts the times that a player came, went or got a new pid. */
  readonly changes = new Counter();
  #namelessSince: number | null = null;
  #byPid = new Map<number, Player>();
  /** False while the first lists are read, since every player is read after them anyway. */
  followsChanges = false;

  constructor(
    private readonly dependencies: StateDependencies,
    private readonly onRead: () => void,
  ) {
    this.refresher = new Refresher(dependencies.clock, async (caller) => {
      const listed = await dependencies.client.send(getPlayers(), caller);
      this.#update(listed.map((info) => withPlausibleAddress(info, dependencies.client.session?.localAddress)));
    });
  }

  get present(): readonly Player[] {
    return this.known.value.filter((player) => player.present.value);
  }

  /** Lets clients see the players. Call once their state has been read. */
  publish(): void {
    this.published.set(this.known.value);
  }

  all(caller: Caller): readonly Player[] {
    const players = caller.read(this.published);
    if (players) return players;
    caller.read(this.dependencies.client.state);
    throw this.dependencies.client.unavailable();
  }

  find(reference: string, caller: Caller): Player | null {
    caller.read(this.#labels);
    return findByReference("Player", reference, this.all(caller), (player) => ({
      get ids() {
        return idsOf(player);
      },
      name: player.name,
      number: player.pid,
    }));
  }

  get(reference: string, caller: Caller): Player {
    const player = this.find(reference, caller);
    if (player) return player;
    const names = this.known.value.map(({ name }) => name);
    throw notFound("player", reference, names);
  }

  byPid(pid: number): Player | null {
    return this.#byPid.get(pid) ?? null;
  }

  #update(reply: readonly PlayerInfo[]): void {
    const listed = [...new Map(reply.map((info) => [info.pid, info])).values()].slice(0, MAX_PLAYERS);
    const missing = new Set(this.known.value);
    const matches = match(listed, missing);
    const taken = new Set(this.known.value.map(({ id }) => id));
    const newNames = new Set(listed.flatMap((info) => (matches.get(info)?.name === info.name ? [] : info.name)));
    const someoneCame = listed.some((info) => wasAway(matches.get(info), info));
    const someoneWent = [...missing].some((player) => player.present.value);
    const present = listed.map((info) => this.#markPresent(matches.get(info), info, () => newId(info, listed, taken)));
    const remembered = [...missing].filter((player) => this.#markMissing(player, present.length, newNames));
    const players = [...present, ...remembered].sort((a, b) => compareNames(a.name, b.name) || a.pid - b.pid);

    this.#byPid = new Map([...remembered, ...present].map((player) => [player.pid, player]));
    this.known.set(players);
    this.#labels.set(JSON.stringify(players.map(({ info }) => [info.value.pid, info.value.name, info.value.serial])));
    if (this.published.value) this.publish();
    this.dependencies.client.learn(present.map(({ info }) => info.value));
    // Read again soon if the list looks incomplete. A speaker that has just woken up knows no players yet, and a player
    // can be missing, or have no name, for just one reply.
    const lately = this.dependencies.clock.monotonic() - KEEP_LOOKING_FOR_MS;
    const someoneLeft = [...this.#missingSince.values()].some((since) => since > lately);
    if (!listed.some(isNameless)) this.#namelessSince = null;
    else this.#namelessSince ??= this.dependencies.clock.monotonic();
    const lacksName = this.#namelessSince !== null && this.#namelessSince > lately;
    if (listed.length === 0 || someoneLeft || lacksName) this.refresher.refreshAfter(LOOK_AGAIN_MS);
    this.onRead();
    if ((someoneCame || someoneWent) && this.followsChanges) this.changes.increment();
  }

  #markPresent(known: Player | undefined, info: PlayerInfo, id: () => string): Player {
    const player = known ?? new Player(id(), info, this.dependencies);
    const hasCome = wasAway(known, info);
    this.#missingSince.delete(player);
    player.info.set(withLastGood(info, player.info.value));
    player.present.set(true);
    if (hasCome) player.queue.invalidate();
    const isIncomplete = Object.values(player.refreshers).some(({ hasFailed }) => hasFailed);
    if ((hasCome || isIncomplete) && this.followsChanges) void player.readAll();
    if (hasCome) player.group.value?.volumeState.refresher.refreshWhenQuiet();
    return player;
  }

  /** Marks a player as offline, and returns whether to keep it. */
  #markMissing(player: Player, presentCount: number, newNames: ReadonlySet<string>): boolean {
    const now = this.dependencies.clock.monotonic();
    const since = this.#missingSince.get(player) ?? now;
    this.#missingSince.set(player, since);
    player.present.set(false);
    // If another player has just taken its name, forget it now. Otherwise the name would be ambiguous for a day.
    const mayReturn = now - since < FORGET_AFTER_MS && !newNames.has(player.name);
    const keep = mayReturn && presentCount + this.#missingSince.size <= MAX_PLAYERS;
    if (!keep) this.#missingSince.delete(player);
    return keep;
  }
}

function wasAway(known: Player | undefined, { pid }: PlayerInfo): boolean {
  return !known?.present.value || known.pid !== pid;
}

/** Pairs list entries with known players, by the most reliable test first. Removes those players from `unmatched`. */
function match(listed: readonly PlayerInfo[], unmatched: Set<Player>): Map<PlayerInfo, Player> {
  const signs: ((a: PlayerInfo, b: PlayerInfo) => boolean)[] = [
    (a, b) => a.pid === b.pid && a.serial === b.serial,
    (a, b) => a.serial !== null && a.serial === b.serial && a.name === b.name,
    (a, b) => a.serial !== null && a.serial === b.serial && !sharesSerial(a, listed),
    (a, b) => a.pid === b.pid && (a.serial === null || b.serial === null),
    (a, b) => a.serial === null && b.serial === null && a.name === b.name && a.model === b.model,
  ];
  const matches = new Map<PlayerInfo, Player>();
  for (const fits of signs) {
    for (const info of listed) {
      const player = matches.has(info) ? undefined : [...unmatched].find((known) => fits(info, known.info.value));
      if (player && unmatched.delete(player)) matches.set(info, player);
    }
  }
  return matches;
}

/** The zones of one amplifier can have one serial number between them. */
function sharesSerial(info: PlayerInfo, listed: readonly PlayerInfo[]): boolean {
  return listed.some((other) => other !== info && other.serial === info.serial);
}

function newId(info: PlayerInfo, listed: readonly PlayerInfo[], taken: ReadonlySet<string>): string {
  const bySerial = info.serial && !sharesSerial(info, listed) ? encodeId("Player", info.serial) : null;
  // Another player may have had this pid before, and still has the id that was made from it.
  const free = [bySerial, encodeId("Player", info.pid)].find((id) => id !== null && !taken.has(id));
  return free ?? encodeId("Player", info.pid, randomUUID());
}

/** The ids that find a player. They include the one made from its pid, which an earlier run may have given out. */
export function idsOf(player: Player): readonly string[] {
  return [player.id, encodeId("Player", player.pid)];
}
