import { sleep } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { House } from "../../heos/state/house.ts";
import { isTransient } from "../retry.ts";
import type { RoomVolume } from "./room-volume.ts";

/** Four commands a second at most. */
const STEP_MS = 250;
/** A ramp whose end has passed by more than this, in a suspend, is not finished. */
const MAX_LATE_MS = 10_000;

export interface Ramp {
  readonly from: number;
  readonly to: number;
  readonly ms: number;
  readonly signal: AbortSignal;
  /** Makes `level` the wanted one, and sends it. It runs within the room's turn. */
  apply(level: number): Promise<void>;
}

/** Moves a level gradually. It follows the clock, so a slow speaker gets fewer steps and still arrives on time. */
export async function runRamp(house: House, room: RoomVolume, { from, to, ms, signal, apply }: Ramp): Promise<void> {
  const { clock } = house;
  const startedAt = clock.monotonic();
  let applied = from;
  const step = async (level: number): Promise<void> => {
    await room.refresh();
    if (signal.aborted) return;
    await apply(level);
    applied = level;
  };
  for (let isLast = false; !isLast; ) {
    await sleep(clock, STEP_MS, signal);
    if (signal.aborted) return;
    const elapsedMs = clock.monotonic() - startedAt;
    if (elapsedMs > ms + MAX_LATE_MS) throw new Failure("TIMEOUT", "Its time ran out while the server could not act.");
    isLast = elapsedMs >= ms;
    const level = isLast ? to : Math.round(from + ((to - from) * elapsedMs) / ms);
    // An outage costs only the steps that fall into it.
    if (level === applied || !(isLast || house.isOnline(room.player, SERVER))) continue;
    await room.serialQueue
      .run(() => step(level))
      .catch((error: unknown) => {
        if (isLast || !isTransient(error)) throw error;
      });
  }
}
