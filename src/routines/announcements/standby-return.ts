import { waitAtMost } from "../../async/wait.ts";
import { messageOf, quote } from "../../errors/failure.ts";
import type { StandbyKind } from "../../heos/device/power-control.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { findStored, referenceTo } from "../player-references.ts";
import type { AnnouncementUndo } from "../store/format.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";
import { checkStandby, type StandbyParts } from "../volume/standby.ts";

/** The next announcement waits for this, so a device that has fallen silent gets no longer. */
const WAIT_MS = 3000;

interface Services {
  readonly heos: Pick<Heos, "house"> & StandbyParts;
  readonly rooms: RoomVolumes;
  readonly log: Log;
}

/** Knows which devices were in standby before a clip woke them, and switches those off again. */
export class StandbyReturn {
  readonly #asleep = new Map<Player, StandbyKind>();
  /** Those that a client has changed since. An answer that comes late must not put them on the list again. */
  readonly #wanted = new Set<Player>();

  constructor(
    private readonly services: Services,
    record: AnnouncementUndo["standby"] = [],
  ) {
    for (const { player: reference, kind } of record) {
      const player = findStored(services.heos.house.playerRegistry.present, reference);
      if (player) this.#asleep.set(player, kind);
    }
  }

  /** As the undo log stores it. */
  get record(): NonNullable<AnnouncementUndo["standby"]> {
    return Array.from(this.#asleep, ([player, kind]) => ({ player: referenceTo(player), kind }));
  }

  /** Call before the clip. A group that is playing is awake. */
  async check(leader: Player): Promise<void> {
    const { heos, rooms } = this.services;
    this.#asleep.clear();
    if (leader.playState.value === "PLAYING") return;
    await Promise.all(
      rooms.around(leader).map((room) =>
        checkStandby(heos, room, (kind) => {
          if (!this.#wanted.has(room.player)) this.#asleep.set(room.player, kind);
        }),
      ),
    );
  }

  forget(player: Player): void {
    this.#wanted.add(player);
    this.#asleep.delete(player);
  }

  /** Never fails, since the announcement itself has worked. The log hears of a device that stays on. */
  async run(isStillWanted: () => boolean): Promise<void> {
    const { heos, log } = this.services;
    if (!isStillWanted()) return;
    await Promise.all(
      Array.from(this.#asleep, async ([player, kind]) => {
        const warn = (reason: string): void => log.warn(`${quote(player.name)} may not be back in standby. ${reason}`);
        let isWaiting = true;
        const switching = heos.powerControl
          .returnToStandby(player, kind, () => isWaiting && this.#asleep.has(player) && isStillWanted())
          .catch((error: unknown) => isWaiting && warn(messageOf(error)));
        if (!(await waitAtMost(heos.house.clock, WAIT_MS, switching))) warn("It did not answer in time.");
        isWaiting = false;
      }),
    );
  }
}
