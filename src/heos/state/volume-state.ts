import type { Clock } from "../../clock.ts";
import { Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { VolumeCommands } from "../protocol/commands/volume.ts";
import { Echoes } from "./echoes.ts";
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
  /** True while watchers are told of a value that only echoes a write of this server. */
  isEchoing = false;
  readonly #echoes: { readonly volume: Echoes<number>; readonly muted: Echoes<boolean> };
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
    this.#echoes = { volume: new Echoes(clock), muted: new Echoes(clock) };
  }

  report({ volume, muted }: { volume: number; muted: boolean }): void {
    this.#knownUpTo = this.#uncertainties.value;
    this.reports.increment();
    this.#take(this.volume, this.#echoes.volume, volume);
    this.#take(this.muted, this.#echoes.muted, muted);
  }

  /** Call before a volume or a mute is written. */
  expect(value: number | boolean): void {
    if (typeof value === "number") this.#echoes.volume.expect(value, this.volume.value);
    else this.#echoes.muted.expect(value, this.muted.value);
  }

  #take<T>(reported: ReportedValue<T>, echoes: Echoes<T>, value: T): void {
    const kind = echoes.classify(value, reported.value);
    if (kind === "outdated") {
      // It could also be a person who has chosen that very value.
      if (value !== reported.value) this.refresher.refreshWhenQuiet();
      return;
    }
    this.isEchoing = kind === "echo";
    reported.report(value);
    this.isEchoing = false;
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
