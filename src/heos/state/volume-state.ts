import type { Clock } from "../../clock.ts";
import { Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import type { Link } from "../client/heos-client.ts";
import type { VolumeCommands } from "../protocol/commands/volume.ts";
import { readSetting } from "./read-value.ts";
import { Refresher } from "./refresher.ts";
import { Setting } from "./reported-value.ts";

/** The volume and mute of one player or group. */
export class Loudness {
  readonly volume: Setting<number>;
  readonly muted: Setting<boolean>;
  readonly refresher: Refresher;
  /** Counts the events about it, also those that change nothing. */
  readonly reports = new Counter();
  /** Counts the changes elsewhere that may have changed this too, and says up to which the values are known. */
  readonly #doubts = new Counter();
  #knownUpTo = 0;
  #check: { readonly doubts: number; readonly done: Promise<void> } | null = null;

  constructor(
    link: Link,
    clock: Clock,
    readonly commands: () => VolumeCommands,
    exists: () => boolean,
  ) {
    this.refresher = new Refresher(clock, async (caller) => {
      const doubts = this.#doubts.value;
      try {
        if (exists()) await readSetting(link, this.volume, commands().getVolume(), caller);
        if (exists()) await readSetting(link, this.muted, commands().getMute(), caller);
      } finally {
        this.#knownUpTo = Math.max(this.#knownUpTo, doubts);
      }
    });
    this.volume = new Setting(clock, () => void this.refresher.try());
    this.muted = new Setting(clock, () => void this.refresher.try());
  }

  report({ volume, muted }: { volume: number; muted: boolean }): void {
    this.#knownUpTo = this.#doubts.value;
    this.reports.increment();
    this.volume.report(volume);
    this.muted.report(muted);
  }

  /** Call when the values may have changed without an event, as a group's do with its members'. */
  doubt(): void {
    this.#doubts.increment();
    this.refresher.whenQuiet();
  }

  /** One of the two values: from memory, unless it is in doubt and no event has settled that. */
  current<T>(setting: Setting<T>, caller: Caller): T | null | Promise<T | null> {
    const doubts = caller.read(this.#doubts);
    if (doubts === this.#knownUpTo) return caller.read(setting);
    if (this.#check?.doubts !== doubts) this.#check = { doubts, done: this.refresher.now().catch(() => {}) };
    return this.#check.done.then(() => caller.read(setting));
  }
}
