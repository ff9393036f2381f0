import type { Clock } from "../../clock.ts";
import { CONFIRM_WITHIN_MS, confirm } from "../controls/confirm.ts";
import type { Device } from "./device.ts";

/** A receiver takes several seconds to leave standby. */
export const POWER_CONFIRM_MS = 12_000;

/** Reads until the result shows a write's effect, and says whether it did. */
export function confirmValue<T>(
  clock: Clock,
  device: Device,
  read: () => Promise<T>,
  showsEffect: (value: T) => boolean,
  withinMs = CONFIRM_WITHIN_MS,
): Promise<boolean> {
  let hasShown = false;
  const reread = async (): Promise<void> => {
    if (hasShown) return;
    // A device that is busy with the write may miss a read.
    device.requests.shortenBackoff();
    hasShown = showsEffect(await read());
  };
  return confirm(clock, { holds: () => hasShown, reread }, { withinMs, maxMs: withinMs });
}
