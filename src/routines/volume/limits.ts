import { quote } from "../../errors/failure.ts";
import { checkLevel } from "../../errors/validation.ts";
import type { Caller } from "../../heos/caller.ts";
import type { House } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { foldName } from "../../ids/lookup.ts";
import type { Log } from "../../platform/log.ts";
import { Cell, watchAll } from "../../reactive/cell.ts";
import { findStored, referenceTo } from "../player-references.ts";
import type { PlayerLevel } from "../store/format.ts";
import type { Store } from "../store/store.ts";
import { musicVolume } from "./intent.ts";
import type { RoomVolumes } from "./room-volumes.ts";

/** Stores volume limits, and hands each to its room, which enforces it. */
export class VolumeLimits {
  readonly #limits = new Cell<ReadonlyMap<Player, number>>(new Map());
  #warnings: readonly string[] = [];

  constructor(
    private readonly house: House,
    private readonly rooms: RoomVolumes,
    private readonly store: Store,
    private readonly log: Log,
  ) {
    watchAll([store.contents, house.playerRegistry.known, house.playerRegistry.published], () => this.#apply());
  }

  of(player: Player, caller: Caller): number | null {
    return caller.read(this.#limits).get(player) ?? null;
  }

  async set(player: Player, level: number | null): Promise<void> {
    if (level !== null) {
      checkLevel("level", level);
      requireOnline(this.house.client, player);
    }
    await this.store.update((contents) => {
      const others = contents.volumeLimits.filter((limit) => this.#playerOf(limit, contents.volumeLimits) !== player);
      return {
        ...contents,
        volumeLimits: level === null ? others : [...others, { player: referenceTo(player), level }],
      };
    });
    const room = this.rooms.of(player);
    if (level !== null && room.isTooLoud) await room.settle();
  }

  #apply(): void {
    const stored = this.store.contents.value.volumeLimits;
    const limits = new Map<Player, number>();
    const warnings: string[] = [];
    for (const limit of stored) {
      const player = this.#playerOf(limit, stored);
      const name = quote(limit.player.name);
      if (!player) warnings.push(`The volume limit for ${name} names no player that is known, and has no effect.`);
      else if (limits.has(player)) warnings.push(`${quote(player.name)} has several volume limits. The lowest holds.`);
      else if (isCopy(limit, stored) && player.id !== limit.player.id)
        warnings.push(`The volume limit for ${name} has the id of another player. It is applied by its name.`);
      if (player) limits.set(player, Math.min(limit.level, limits.get(player) ?? limit.level));
    }
    if (!sameLimits(limits, this.#limits.value)) this.#limits.set(limits);
    for (const player of this.house.playerRegistry.known.value) this.#hand(player, limits.get(player) ?? null);
    // Before the players have been read, every limit names nobody.
    if (!this.house.playerRegistry.published.value?.length) return;
    for (const warning of warnings) if (!this.#warnings.includes(warning)) this.log.warn(warning);
    this.#warnings = warnings;
  }

  #hand(player: Player, limit: number | null): void {
    const room = this.rooms.of(player);
    if (room.intent.limit === limit) return;
    // What a limit has held down stays down when the limit goes.
    const { music, clip } = room.intent;
    const volume = musicVolume({ ...room.intent, ceiling: null });
    const held = clip && { ...clip, volume: clip.volume && Math.min(clip.volume, room.intent.limit ?? 100) };
    room.settle({ limit, music: { ...music, volume }, clip: held }).catch(() => {});
  }

  /** An entry that was copied by hand and given another name keeps the first one's id, and means the name. */
  #playerOf(limit: PlayerLevel, all: readonly PlayerLevel[]): Player | null {
    const players = this.house.playerRegistry.known.value;
    const byName = isCopy(limit, all) ? findStored(players, { ...limit.player, id: "" }) : null;
    return byName ?? findStored(players, limit.player);
  }
}

function isCopy({ player }: PlayerLevel, all: readonly PlayerLevel[]): boolean {
  return all.some((other) => other.player.id === player.id && foldName(other.player.name) !== foldName(player.name));
}

function sameLimits(a: ReadonlyMap<Player, number>, b: ReadonlyMap<Player, number>): boolean {
  return a.size === b.size && [...a].every(([player, level]) => b.get(player) === level);
}
