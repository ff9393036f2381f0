import { onOff } from "../wire/text.ts";
import { groupOf } from "./groups.ts";
import type { HouseContext } from "./house-context.ts";
import type { Player } from "./player.ts";

/** Volume and mute. Each change is for one player, or for all the players of one group. */
export class Mixer {
  readonly #context: HouseContext;

  constructor(context: HouseContext) {
    this.#context = context;
  }

  format(level: number, { quirks }: Player): string {
    return level.toFixed(quirks.decimalLevels ? 1 : 0);
  }

  /** Scales the players' volumes so that their mean is `level`. */
  setVolume(players: readonly Player[], level: number): void {
    const levels = scale(
      players.map(({ volume }) => volume),
      clamp(level),
    );
    for (const [index, player] of players.entries()) {
      if (player.power.isInStandby) continue;
      player.volume = Math.min(levels[index] ?? player.volume, player.quirks.maxVolume);
      if (player.quirks.volumeUnmutes) player.muted = false;
    }
    this.#announce(players);
  }

  setMute(players: readonly Player[], muted: boolean): void {
    for (const player of players) if (!player.power.isInStandby) player.muted = muted;
    this.#announce(players);
  }

  /** A change that the device makes by itself. */
  force(player: Player, volume: number, muted: boolean): void {
    Object.assign(player, { volume, muted });
    this.#announce([player]);
  }

  #announce(players: readonly Player[]): void {
    for (const player of players) this.#emit("player_volume_changed", `pid=${player.pid}`, player, player);
    const leader = players[0]?.leader;
    if (leader?.isGrouped) this.#emit("group_volume_changed", `gid=${leader.pid}`, groupOf(leader), leader);
  }

  #emit(event: string, target: string, { volume, muted }: { volume: number; muted: boolean }, sender: Player): void {
    const message = `${target}&level=${this.format(volume, sender)}&mute=${onOff(muted)}`;
    this.#context.emit(event, message);
    if (sender.quirks.repeatsVolumeEvents) this.#context.emit(event, message);
  }
}

function clamp(level: number): number {
  return Math.min(100, Math.max(0, Math.round(level)));
}

function sum(levels: readonly number[]): number {
  return levels.reduce((total, level) => total + level, 0);
}

function scale(levels: readonly number[], mean: number): number[] {
  const [before, wanted] = [sum(levels), mean * levels.length];
  const scaled = levels.map((level) => (before === 0 ? mean : clamp((level * wanted) / before)));
  // Rounding and the ceiling of 100 leave a remainder, which is shared out a step at a time.
  for (let index = 0; sum(scaled) !== wanted; index = (index + 1) % scaled.length) {
    scaled[index] = clamp((scaled[index] ?? 0) + Math.sign(wanted - sum(scaled)));
  }
  return scaled;
}
