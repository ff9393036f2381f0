import { sleep } from "../../clock.ts";
import type { Player } from "../../heos/state/player.ts";
import { RoomVolume, type RoomVolumeServices } from "./room-volume.ts";

/** How long after sound has begun a device may still set a level of its own. */
export const START_MS = 2000;

/** The room of each player. */
export class RoomVolumes {
  readonly #rooms = new WeakMap<Player, RoomVolume>();

  constructor(private readonly services: RoomVolumeServices) {
    // A room has to listen from the start, to know the level from before standby.
    const { known } = services.house.playerRegistry;
    known.watch(() => {
      for (const player of known.value) this.of(player);
    });
  }

  of(player: Player): RoomVolume {
    const room = this.#rooms.get(player) ?? new RoomVolume(player, this.services);
    this.#rooms.set(player, room);
    return room;
  }

  /** The rooms that hear what `player` plays. */
  around(player: Player): RoomVolume[] {
    return player.groupMembers.map((each) => this.of(each));
  }

  /** Runs `start`, which begins sound in `rooms`, and undoes a level that a device sets by itself as it does. */
  async guardingStart(rooms: readonly RoomVolume[], start: () => Promise<void>): Promise<void> {
    const { house, closing } = this.services;
    for (const room of rooms) room.guardStart(true);
    try {
      await start();
      await sleep(house.clock, START_MS, closing);
      await Promise.allSettled(rooms.map((room) => room.refresh()));
    } finally {
      for (const room of rooms) room.guardStart(false);
    }
  }
}
