import type { Clock } from "../../clock.ts";
import { Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { VolumeCommands } from "../protocol/commands/volume.ts";
import { readReportedValue } from "./read-value.ts";
import { Refresher } from "./refresher.ts";
import { ReportedValue } from "./reported-value.ts";

/** The volume and mute of one player or group. */
export class VolumeState {
  readonly volume = new ReportedValue<number>();
  readonly muted = new ReportedValue<boolean>();
  readonly refresher: Refresher;
  /** Counts volume events, including those that change nothing. */
  readonly reports = new Counter();
  /** Counts the calls of `markUncertain`. The values can be trusted while `#knownUpTo` equals this count. */
  readonly #uncertainties = new Counter();
  #knownUpTo = 0;
  #check: { readonly uncertainties: number; readonly done: Promise<void> } | null = null;

  constructor(
    client: HeosClient,
    clock: Clock,
    readonly commands: () => VolumeCommands,
    exists: () => boolean,
  ) {
    this.refresher = new Refresher(clock, async (caller) => {
      const uncertainties = this.#uncertainties.value;
      try {
        if (exists()) await readReportedValue(client, this.volume, commands().getVolume(), caller);
        if (exists()) await readReportedValue(client, this.muted, commands().getMute(), caller);
      } finally {
        this.#knownUpTo = Math.max(this.#knownUpTo, uncertainties);
      }
    });
  }

  report({ volume, muted }: { volume: number; muted: boolean }): void {
    this.#knownUpTo = this.#uncertainties.value;
    this.reports.increment();
    this.volume.report(volume);
    this.muted.report(muted);
  }

  /** Call when the values may have changed without an event, as a group's do when a member's volume changes. */
  markUncertain(): void {
    this.#uncertainties.increment();
    this.refresher.refreshWhenQuiet();
  }

  /**
   * Returns `volume` or `muted`, usually from memory. A member's volume event can arrive before the group's, or without
   * it. A query in between would show the group's old level, so while the values are uncertain this reads them first.
   */
  current<T>(reported: ReportedValue<T>, caller: Caller): T | null | Promise<T | null> {
    const uncertainties = caller.read(this.#uncertainties);
    if (uncertainties === this.#knownUpTo) return caller.read(reported);
    if (this.#check?.uncertainties !== uncertainties)
      this.#check = { uncertainties, done: this.refresher.refresh().catch(() => {}) };
    return this.#check.done.then(() => caller.read(reported));
  }
}
