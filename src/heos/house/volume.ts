import { type Caller, SERVER } from "../../common/caller.ts";
import { Failure } from "../../common/failure.ts";
import { checkLevel } from "../../common/input.ts";
import { waitUntil } from "../../common/waiting.ts";
import type { Command } from "../protocol/command.ts";
import { MOST_VOLUME_STEP } from "../protocol/commands/volume.ts";
import type { Group } from "./group.ts";
import type { House } from "./house.ts";
import { requireOnline } from "./online.ts";
import type { Player } from "./player.ts";
import type { Setting } from "./setting.ts";

/** Success can come before the change. If no member has followed its group after this long, none will. */
const MEMBERS_FOLLOW_MS = 1000;

export type VolumeOwner = Player | Group;

/** Changes the volume and mute of players and groups. Every path stays within the players' volume limits. */
export class VolumeControl {
  /** For groups with a limit: the level that was set last, and how that left the members. */
  readonly #lastOutcomes = new WeakMap<Group, string>();

  constructor(private readonly house: House) {}

  /** Of calls that pile up, as from a slider, only the newest is sent. */
  async set(owner: VolumeOwner, level: number, caller: Caller): Promise<void> {
    checkLevel("level", level);
    this.#begin(owner, "volume", caller);
    await owner.loudness.writes.takeOrReplace(() => this.#setLevel(owner, level));
  }

  async adjust(owner: VolumeOwner, by: number, caller: Caller): Promise<void> {
    this.#begin(owner, "volume", caller);
    await owner.loudness.writes.take(async () => {
      const from = await this.#known(owner, owner.loudness.volume);
      const level = clamp(owner, from + by);
      if (level === from) return;
      // A step is relative on the speaker too, so it adds up with a hand on the knob. A limit needs an exact level.
      const canStep = Math.abs(by) <= MOST_VOLUME_STEP && !hasLimit(owner);
      if (canStep) await this.#write(owner, level, owner.loudness.commands().stepVolume(by), caller);
      else await this.#writeLevel(owner, level, caller);
    });
  }

  async setMuted(owner: VolumeOwner, muted: boolean, caller: Caller): Promise<void> {
    this.#begin(owner, "muted", caller);
    await owner.loudness.writes.take(() => this.#write(owner, muted, owner.loudness.commands().setMute(muted), caller));
  }

  async toggleMuted(owner: VolumeOwner, caller: Caller): Promise<void> {
    this.#begin(owner, "muted", caller);
    await owner.loudness.writes.take(async () => {
      const muted = await this.#known(owner, owner.loudness.muted);
      await this.#write(owner, !muted, owner.loudness.commands().toggleMute(), caller);
    });
  }

  /** For routines: as `set`, but it does not count as a person's change, and gives way if `stillWanted` turns false. */
  steer(player: Player, level: number, stillWanted: () => boolean = () => true): Promise<void> {
    return player.loudness.writes.take(async () => {
      if (stillWanted()) await this.#writeLevel(player, level, SERVER);
    });
  }

  steerMuted(player: Player, muted: boolean): Promise<void> {
    const { writes, commands } = player.loudness;
    return writes.take(() => this.#write(player, muted, commands().setMute(muted), SERVER));
  }

  #begin(owner: VolumeOwner, setting: "volume" | "muted", caller: Caller): void {
    requireOnline(this.house.link, leaderOf(owner));
    caller.spend();
    for (const player of playersOf(owner)) player.loudness[setting].intervene();
  }

  async #known<T>({ loudness }: VolumeOwner, setting: Setting<T>): Promise<T> {
    if (setting.value === null) await loudness.refresher.now();
    const value = await loudness.current(setting, SERVER);
    if (value === null) throw new Failure("UNSUPPORTED", "The speaker does not tell the value to start from.");
    return value;
  }

  /** A limit can hold a group below `level`. Asking for it again must not turn the other members up further. */
  async #setLevel(owner: VolumeOwner, level: number): Promise<void> {
    if (owner.type === "Player" || !hasLimit(owner)) return this.#writeLevel(owner, level, SERVER);
    if (this.#lastOutcomes.get(owner) === outcomeOf(owner, level)) return;
    await this.#writeLevel(owner, level, SERVER);
    this.#lastOutcomes.set(owner, outcomeOf(owner, level));
  }

  async #writeLevel(owner: VolumeOwner, wanted: number, caller: Caller): Promise<void> {
    const level = clamp(owner, wanted);
    if (owner.type === "Group" && hasLimit(owner)) await this.#scaleMembers(owner, level);
    else await this.#write(owner, level, owner.loudness.commands().setVolume(level), caller);
  }

  /** The speaker would take a member past its limit for a moment, so each member is set by itself. */
  async #scaleMembers(group: Group, level: number): Promise<void> {
    const members = playersOf(group);
    const volumeOf = (player: Player): number => player.loudness.volume.value ?? level;
    const mean = members.reduce((sum, player) => sum + volumeOf(player), 0) / members.length;
    const scaled = (player: Player): number => (mean > 0 ? Math.round((volumeOf(player) * level) / mean) : level);
    await Promise.all(members.map((player) => this.steer(player, scaled(player))));
    await group.loudness.rereadAfresh();
  }

  async #write(owner: VolumeOwner, value: number | boolean, command: Command, caller: Caller): Promise<void> {
    const { volume, muted } = owner.loudness;
    const send = (): Promise<void> => this.house.send(leaderOf(owner), command, caller);
    const name = typeof value === "number" ? "volume" : "muted";
    const isChange = owner.loudness[name].value !== value;
    const members = playersOf(owner).map(({ loudness }) => loudness);
    const before = members.map((member) => member[name].value);
    const mayUnmute = name === "volume" && muted.value === true;
    if (mayUnmute) muted.stopExpecting();
    await (typeof value === "number" ? volume.write(value, send) : muted.write(value, send));
    if (mayUnmute && muted.value) owner.loudness.doubt();
    if (owner.type === "Player") return owner.group.value?.loudness.doubt();

    // Only the speaker knows what the change means for each member.
    const readMembers = (): Promise<unknown> => Promise.all(members.map((member) => member.rereadAfresh()));
    const haveFollowed = (): boolean => members.some((member, index) => member[name].value !== before[index]);
    await readMembers();
    if (isChange && !haveFollowed()) {
      const settings = members.map((member) => member[name]);
      await waitUntil(this.house.clock, settings, haveFollowed, MEMBERS_FOLLOW_MS);
      await readMembers();
    }
    for (const { refresher } of members) refresher.whenQuiet();
  }
}

function leaderOf(owner: VolumeOwner): Player {
  return owner.type === "Group" ? owner.leader : owner;
}

function playersOf(owner: VolumeOwner): readonly Player[] {
  return owner.type === "Group" ? owner.leader.companions : [owner];
}

function hasLimit(owner: VolumeOwner): boolean {
  return playersOf(owner).some((player) => player.volumeLimit.value !== null);
}

function outcomeOf(group: Group, level: number): string {
  const members = playersOf(group).map(({ id, loudness, volumeLimit }) => [
    id,
    loudness.volume.value,
    volumeLimit.value,
  ]);
  return JSON.stringify([level, members]);
}

function clamp(owner: VolumeOwner, level: number): number {
  return Math.max(0, owner.type === "Player" ? owner.withinLimit(level) : Math.min(level, 100));
}
