import { SerialQueue } from "../../async/serial-queue.ts";
import { allEnded } from "../../async/wait.ts";
import { hasCode } from "../../errors/failure.ts";
import { checkLevel } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../../heos/caller.ts";
import type { House } from "../../heos/state/house.ts";
import type { Group } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { failureOf } from "../player-references.ts";
import { shareLevel } from "./balance.ts";
import { musicVolume } from "./intent.ts";
import { chooseRelative, clampLevel, isMuted, known } from "./player-volume-control.ts";
import type { RoomVolume } from "./room-volume.ts";
import type { RoomVolumes } from "./room-volumes.ts";
import type { WriteOptions } from "./writer.ts";

const MAX_WAIT_MS = 8000;

/** A group's slider: the members' levels when it was first moved, and where it is now. */
interface Slider {
  readonly balance: readonly number[];
  readonly level: number;
  /** The members, their levels and their limits as it left them. Any other change to these takes a new balance. */
  readonly outcome: string;
}

/** One member's part of a group's level. Without a clip that has a level of its own, `clip` is the same as `music`. */
interface Share {
  readonly music: number;
  readonly clip: number;
  /** The music's level when the slider was first moved. */
  readonly before: number;
}

/**
 * A person's changes to the volume and mute of a group. Each member is set by itself: the speaker's own group
 * commands lose the balance at the ends of the scale, and know nothing of limits and clips.
 */
export class GroupVolumeControl {
  readonly #sliders = new WeakMap<Group, Slider>();
  readonly #serialQueue = new WeakMap<Group, SerialQueue>();

  constructor(
    private readonly house: House,
    private readonly rooms: RoomVolumes,
  ) {}

  /** Of calls that pile up, only the newest is sent. */
  async set(group: Group, level: number, caller: Caller): Promise<void> {
    checkLevel("level", level);
    const choose = (room: RoomVolume, { music, clip, before }: Share, options: WriteOptions): Promise<void> => {
      // The person saw and heard the clip's levels. The music's share of that number could be far above them.
      const value = Math.min(music, Math.max(before, clip));
      return room.choose({ field: "volume", value }, { field: "volume", value: clip }, options);
    };
    await this.#queueOf(group, caller).runLatest(() => this.#slide(group, () => level, choose));
  }

  async adjust(group: Group, by: number, caller: Caller): Promise<void> {
    await this.#queueOf(group, caller).run(() =>
      this.#slide(
        group,
        (from) => clampLevel(from + by),
        (room, { music }, options) => chooseRelative(room, music, by, options),
      ),
    );
  }

  async setMuted(group: Group, muted: boolean, caller: Caller): Promise<void> {
    await this.#queueOf(group, caller).run(async () => mute(await this.#readMembers(group), muted));
  }

  async toggleMuted(group: Group, caller: Caller): Promise<void> {
    await this.#queueOf(group, caller).run(async () => {
      const members = await this.#readMembers(group);
      await mute(members, !members.every((room) => known(room, isMuted(room))));
    });
  }

  #queueOf(group: Group, caller: Caller): SerialQueue {
    requireOnline(this.house.client, group.leader);
    caller.countCommand();
    const serialQueue = this.#serialQueue.get(group) ?? new SerialQueue(this.house.clock, MAX_WAIT_MS);
    this.#serialQueue.set(group, serialQueue);
    return serialQueue;
  }

  async #slide(
    group: Group,
    levelFrom: (present: number) => number,
    choose: (room: RoomVolume, share: Share, options: WriteOptions) => Promise<void>,
  ): Promise<void> {
    const members = await this.#readMembers(group);
    const slider = this.#sliderOf(group, members);
    const level = levelFrom(slider.level);
    const shareOf = sharesOf(members, slider.balance, level);
    // A member that was muted by itself stays so, even on a speaker that unmutes as its volume is set.
    const options = members.every(isMuted) ? {} : { onUnmuted: undefined };
    try {
      await forEachMember(members, (room, index) => choose(room, shareOf(index), options));
    } finally {
      // A member that has stopped at its limit must not leave a stretch of the slider on which steps do nothing.
      const reached = (each: number): boolean =>
        shareLevel(slider.balance, each).every((share, index) => share >= (members[index]?.intent.music.volume ?? 0));
      let lowest = level;
      while (lowest > 0 && reached(lowest - 1)) lowest--;
      this.#sliders.set(group, { balance: slider.balance, level: lowest, outcome: outcomeOf(members) });
    }
  }

  #sliderOf(group: Group, members: readonly RoomVolume[]): Omit<Slider, "outcome"> {
    const remembered = this.#sliders.get(group);
    if (remembered?.outcome === outcomeOf(members)) return remembered;
    const balance = members.map((room) => known(room, musicVolume(room.intent)));
    return { balance, level: Math.round(balance.reduce((sum, level) => sum + level, 0) / balance.length) };
  }

  async #readMembers(group: Group): Promise<RoomVolume[]> {
    const members = this.rooms.around(group.leader);
    const reads: Promise<unknown>[] = members.map((room) => room.serialQueue.run(() => room.refresh()));
    if (!members.every(({ isFresh }) => isFresh)) reads.push(this.#checkExists(group));
    await allEnded(reads);
    return members;
  }

  /** A group can end without an event. Its former members play other things by then, and must be left alone. */
  async #checkExists({ leader, volumeState }: Group): Promise<void> {
    await this.house.send(leader, volumeState.commands().getVolume(), SERVER).catch((error: unknown) => {
      if (!hasCode(error, "NOT_FOUND")) return;
      this.house.groups.refresher.markStale();
      throw error;
    });
  }
}

function sharesOf(members: readonly RoomVolume[], balance: readonly number[], level: number): (index: number) => Share {
  const clipBalance = members.map(({ intent }, index) => intent.clip?.volume ?? balance[index] ?? 0);
  const [music, clip] = [shareLevel(balance, level), shareLevel(clipBalance, level)];
  return (index) => ({ music: music[index] ?? 0, clip: clip[index] ?? 0, before: balance[index] ?? 0 });
}

function mute(members: readonly RoomVolume[], value: boolean): Promise<void> {
  return forEachMember(members, (room) => room.choose({ field: "muted", value }));
}

function forEachMember(
  members: readonly RoomVolume[],
  write: (room: RoomVolume, index: number) => Promise<void>,
): Promise<void> {
  const writes = members.map((room, index) =>
    room.serialQueue
      .run(() => write(room, index))
      .catch((error: unknown) => {
        throw failureOf(room.player.name, error);
      }),
  );
  return allEnded(writes);
}

function outcomeOf(members: readonly RoomVolume[]): string {
  return JSON.stringify(members.map(({ player, intent }) => [player.id, musicVolume(intent), intent.limit]));
}
