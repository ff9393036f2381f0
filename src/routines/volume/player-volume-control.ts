import { Failure, quote } from "../../errors/failure.ts";
import { checkLevel } from "../../errors/validation.ts";
import type { Caller } from "../../heos/caller.ts";
import type { HeosClient } from "../../heos/client/heos-client.ts";
import { MAX_VOLUME_STEP } from "../../heos/protocol/commands/volume.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { isTemporary, musicVolume } from "./intent.ts";
import type { RoomVolume } from "./room-volume.ts";
import type { RoomVolumes } from "./room-volumes.ts";
import type { WriteOptions } from "./writer.ts";

/** A person's changes to the volume and mute of one player. */
export class PlayerVolumeControl {
  constructor(
    private readonly client: HeosClient,
    private readonly rooms: RoomVolumes,
  ) {}

  /** Of calls that pile up, as from a slider, only the newest is sent. */
  async set(player: Player, level: number, caller: Caller): Promise<void> {
    checkLevel("level", level);
    const room = this.#roomOf(player, caller);
    const change = { field: "volume", value: level } as const;
    await room.serialQueue.runLatest(() => room.choose(change, change, { needsReply: true }));
  }

  async adjust(player: Player, by: number, caller: Caller): Promise<void> {
    const room = this.#roomOf(player, caller);
    await room.serialQueue.run(async () => {
      await room.refresh();
      const { intent } = room;
      const from = known(room, musicVolume(intent));
      const level = clampLevel(from + by);
      if (level === from && !intent.clip) return;
      // A step is relative on the speaker too, so it adds up with a hand on the knob. Anything else needs a level.
      const isPlain = intent.limit === null && !isTemporary(intent) && room.actual.volume === from;
      const command =
        isPlain && Math.abs(by) <= MAX_VOLUME_STEP ? player.volumeState.commands().stepVolume(by) : undefined;
      await chooseRelative(room, level, by, { caller, command, needsReply: true });
    });
  }

  async setMuted(player: Player, muted: boolean, caller: Caller): Promise<void> {
    const room = this.#roomOf(player, caller);
    const change = { field: "muted", value: muted } as const;
    await room.serialQueue.run(() => room.choose(change, change, { caller, needsReply: true }));
  }

  async toggleMuted(player: Player, caller: Caller): Promise<void> {
    const room = this.#roomOf(player, caller);
    await room.serialQueue.run(async () => {
      await room.refresh();
      const change = { field: "muted", value: !known(room, isMuted(room)) } as const;
      const command = room.isBorrowed ? undefined : player.volumeState.commands().toggleMute();
      await room.choose(change, change, { caller, command, needsReply: true });
    });
  }

  #roomOf(player: Player, caller: Caller): RoomVolume {
    requireOnline(this.client, player);
    caller.countCommand();
    return this.rooms.of(player);
  }
}

/** Takes the music to `level`, and moves a clip that is on by the same step from its own. */
export function chooseRelative(room: RoomVolume, level: number, by: number, options?: WriteOptions): Promise<void> {
  const { clip, limit } = room.intent;
  const forClip = typeof clip?.volume === "number" ? clampLevel(Math.min(clip.volume, limit ?? 100) + by) : level;
  return room.choose({ field: "volume", value: level }, { field: "volume", value: forClip }, options);
}

/** As a person sees it, to whom the mute that hides a reload is none. */
export function isMuted({ intent, actual }: RoomVolume): boolean | null {
  return intent.isSilenced ? intent.music.muted : actual.muted;
}

export function known<T>({ player }: RoomVolume, value: T | null): T {
  if (value === null) throw new Failure("UNSUPPORTED", `${quote(player.name)} does not tell the value to start from.`);
  return value;
}

export function clampLevel(level: number): number {
  return Math.max(0, Math.min(100, level));
}
