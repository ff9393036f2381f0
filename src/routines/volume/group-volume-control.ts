import { Turns } from "../../async/serial-queue.ts";
import { hasCode } from "../../errors/failure.ts";
import { checkLevel } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../../heos/caller.ts";
import type { Group } from "../../heos/state/group.ts";
import type { House } from "../../heos/state/house.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { failureOf } from "../player-references.ts";
import { allEnded } from "../steps.ts";
import { shareLevel } from "./balance.ts";
import { musicVolume } from "./intent.ts";
import { chooseRelative, clampLevel, isMuted, known } from "./player-volume-control.ts";
import type { Room } from "./room-volume.ts";
import type { Rooms } from "./room-volumes.ts";

const PATIENCE_MS = 8000;

/** A group's slider: the members' levels when it was first moved, and where it is now. */
interface Slider {
  readonly balance: readonly number[];
  readonly level: number;
  /** The members, their levels and their limits as it left them. Any other change to these takes a new balance. */
  readonly outcome: string;
}

/**
 * A person's changes to the volume and mute of a group. Each member is set by itself: the speaker's own group
 * commands lose the balance at the ends of the scale, and know nothing of limits and clips.
 */
export class GroupVolume {
  readonly #sliders = new WeakMap<Group, Slider>();
  readonly #turns = new WeakMap<Group, Turns>();

  constructor(
    private readonly house: House,
    private readonly rooms: Rooms,
  ) {}

  /** Of calls that pile up, only the newest is sent. */
  async set(group: Group, level: number, caller: Caller): Promise<void> {
    checkLevel("level", level);
    await this.#turnsOf(group, caller).takeOrReplace(() =>
      this.#slide(
        group,
        () => level,
        (room, value) => room.choose({ field: "volume", value }),
      ),
    );
  }

  async adjust(group: Group, by: number, caller: Caller): Promise<void> {
    await this.#turnsOf(group, caller).take(() =>
      this.#slide(
        group,
        (from) => clampLevel(from + by),
        (room, value) => chooseRelative(room, value, by),
      ),
    );
  }

  async setMuted(group: Group, muted: boolean, caller: Caller): Promise<void> {
    await this.#turnsOf(group, caller).take(async () => mute(await this.#readMembers(group), muted));
  }

  async toggleMuted(group: Group, caller: Caller): Promise<void> {
    await this.#turnsOf(group, caller).take(async () => {
      const members = await this.#readMembers(group);
      await mute(members, !members.every((room) => known(room, isMuted(room))));
    });
  }

  #turnsOf(group: Group, caller: Caller): Turns {
    requireOnline(this.house.link, group.leader);
    caller.spend();
    const turns = this.#turns.get(group) ?? new Turns(this.house.clock, PATIENCE_MS);
    this.#turns.set(group, turns);
    return turns;
  }

  async #slide(
    group: Group,
    levelFrom: (present: number) => number,
    choose: (room: Room, level: number) => Promise<void>,
  ): Promise<void> {
    const members = await this.#readMembers(group);
    const slider = this.#sliderOf(group, members);
    const level = levelFrom(slider.level);
    const levels = shareLevel(slider.balance, level);
    try {
      await forEachMember(members, (room, index) => choose(room, levels[index] ?? 0));
    } finally {
      // A member that has stopped at its limit must not leave a stretch of the slider on which steps do nothing.
      const reached = (each: number): boolean =>
        shareLevel(slider.balance, each).every((share, index) => share >= (members[index]?.intent.music.volume ?? 0));
      let lowest = level;
      while (lowest > 0 && reached(lowest - 1)) lowest--;
      this.#sliders.set(group, { balance: slider.balance, level: lowest, outcome: outcomeOf(members) });
    }
  }

  #sliderOf(group: Group, members: readonly Room[]): Omit<Slider, "outcome"> {
    const remembered = this.#sliders.get(group);
    if (remembered?.outcome === outcomeOf(members)) return remembered;
    const balance = members.map((room) => known(room, musicVolume(room.intent)));
    return { balance, level: Math.round(balance.reduce((sum, level) => sum + level, 0) / balance.length) };
  }

  async #readMembers(group: Group): Promise<Room[]> {
    const members = this.rooms.around(group.leader);
    const reads: Promise<unknown>[] = members.map((room) => room.turns.take(() => room.refresh()));
    if (!members.every(({ isFresh }) => isFresh)) reads.push(this.#checkExists(group));
    await allEnded(reads);
    return members;
  }

  /** A group can end without an event. Its former members play other things by then, and must be left alone. */
  async #checkExists({ leader, loudness }: Group): Promise<void> {
    await this.house.send(leader, loudness.commands().getVolume(), SERVER).catch((error: unknown) => {
      if (!hasCode(error, "NOT_FOUND")) return;
      this.house.groups.refresher.poke();
      throw error;
    });
  }
}

function mute(members: readonly Room[], value: boolean): Promise<void> {
  return forEachMember(members, (room) => room.choose({ field: "muted", value }));
}

function forEachMember(members: readonly Room[], write: (room: Room, index: number) => Promise<void>): Promise<void> {
  const writes = members.map((room, index) =>
    room.turns
      .take(() => write(room, index))
      .catch((error: unknown) => {
        throw failureOf(room.player.name, error);
      }),
  );
  return allEnded(writes);
}

function outcomeOf(members: readonly Room[]): string {
  return JSON.stringify(members.map(({ player, intent }) => [player.id, musicVolume(intent), intent.limit]));
}
