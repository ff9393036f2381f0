import { messageOf, quote } from "../../errors/failure.ts";
import { checkLevel, checkRange } from "../../errors/validation.ts";
import type { House } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import type { Log } from "../../platform/log.ts";
import { afterChoice, musicVolume } from "./intent.ts";
import { known } from "./player-volume-control.ts";
import { runRamp } from "./ramp.ts";
import type { RoomVolume } from "./room-volume.ts";
import type { RoomVolumes } from "./room-volumes.ts";

export const MAX_FADE_SECONDS = 24 * 60 * 60;

/** Moves the music's level gradually. A fade ends when anybody else sets the volume, or mutes the room. */
export class Fades {
  constructor(
    private readonly house: House,
    private readonly rooms: RoomVolumes,
    private readonly log: Log,
    private readonly closing: AbortSignal,
  ) {}

  /** Resolves when the fade has begun. */
  async begin(player: Player, to: number, seconds: number): Promise<void> {
    checkLevel("to", to);
    checkRange("seconds", seconds, 0, MAX_FADE_SECONDS);
    requireOnline(this.house.client, player);
    const room = this.rooms.of(player);
    await room.serialQueue.run(async () => {
      await room.refresh();
      const from = known(room, musicVolume(room.intent));
      if (seconds === 0) return room.choose({ field: "volume", value: to });
      this.start(room, from, to, seconds * 1000);
    });
  }

  /** Call it within the room's turn. The signal aborts when anybody else chooses a level, which ends the fade. */
  start(room: RoomVolume, from: number, to: number, ms: number): AbortSignal {
    const signal = room.takeControl();
    // A sleep timer that was fading hands over at the level that it has reached.
    if (room.intent.ceiling !== null) setMusic(room, from);
    const apply = async (level: number): Promise<void> => {
      // Setting the volume can unmute, so a muted room goes to the end in one step, and is muted again.
      if (this.closing.aborted || (room.intent.music.muted && level !== to)) return;
      setMusic(room, level);
      await room.reconcile();
    };
    const warn = (reason: string): void => this.log.warn(`The fade on ${quote(room.player.name)} ended. ${reason}`);
    const onClosing = (): void => warn(`The server is closing, and leaves it at ${room.chosen.volume}, not ${to}.`);
    this.closing.addEventListener("abort", onClosing, { signal });
    runRamp(this.house, room, { from, to, ms, signal, apply })
      .catch((error: unknown) => warn(messageOf(error)))
      .finally(() => this.closing.removeEventListener("abort", onClosing));
    return signal;
  }
}

/** A clip keeps its own level meanwhile. */
function setMusic(room: RoomVolume, value: number): void {
  room.update({ ...afterChoice(room.intent, { field: "volume", value }), clip: room.intent.clip });
}
