import type { Clock } from "../../clock.ts";
import type { Caller } from "../../common/caller.ts";
import { Counter } from "../../common/cell.ts";
import { Turns } from "../../common/turns.ts";
import type { Link } from "../link/link.ts";
import { DEADLINES_MS } from "../link/policy.ts";
import type { VolumeCommands } from "../protocol/commands/volume.ts";
import { readSetting } from "./reading.ts";
import { Refresher } from "./refresher.ts";
import { Setting } from "./setting.ts";

/** The volume and mute of one player or group. */
export class Loudness {
  readonly volume: Setting<number>;
  readonly muted: Setting<boolean>;
  readonly refresher: Refresher;
  /** One line for both settings, since setting the volume can unmute. */
  readonly writes: Turns;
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
    this.refresher = new Refresher(clock, async () => {
      const doubts = this.#doubts.value;
      try {
        if (exists()) await readSetting(link, this.volume, commands().getVolume());
        if (exists()) await readSetting(link, this.muted, commands().getMute());
      } finally {
        this.#knownUpTo = Math.max(this.#knownUpTo, doubts);
      }
    });
    this.volume = new Setting(clock, () => void this.refresher.try());
    this.muted = new Setting(clock, () => void this.refresher.try());
    this.writes = new Turns(clock, DEADLINES_MS.control);
  }

  report({ volume, muted }: { volume: number; muted: boolean }): void {
    this.#knownUpTo = this.#doubts.value;
    this.volume.report(volume);
    this.muted.report(muted);
  }

  /** Call when the values may have changed without an event: a group's follow its members', and a volume can unmute. */
  doubt(): void {
    this.#doubts.increment();
    this.refresher.whenQuiet();
  }

  /** One of the two values: from memory, unless it is in doubt and no event has settled that. */
  current<T>(setting: Setting<T>, caller: Caller): T | null | Promise<T | null> {
    const doubts = caller.read(this.#doubts);
    if (doubts === this.#knownUpTo) return caller.read(setting);
    if (this.#check?.doubts !== doubts) this.#check = { doubts, done: this.refresher.try() };
    return this.#check.done.then(() => caller.read(setting));
  }

  /** Reads both values and believes them, for when they have changed by way of another player or group. */
  rereadAfresh(): Promise<void> {
    this.volume.stopExpecting();
    this.muted.stopExpecting();
    return this.refresher.try();
  }
}
