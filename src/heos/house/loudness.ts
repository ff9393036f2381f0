import type { Clock } from "../../clock.ts";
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

  constructor(
    link: Link,
    clock: Clock,
    readonly commands: () => VolumeCommands,
    exists: () => boolean,
  ) {
    this.refresher = new Refresher(clock, async () => {
      if (exists()) await readSetting(link, this.volume, commands().getVolume());
      if (exists()) await readSetting(link, this.muted, commands().getMute());
    });
    this.volume = new Setting(clock, () => void this.refresher.try());
    this.muted = new Setting(clock, () => void this.refresher.try());
    this.writes = new Turns(clock, DEADLINES_MS.control);
  }

  report({ volume, muted }: { volume: number; muted: boolean }): void {
    this.volume.report(volume);
    this.muted.report(muted);
  }

  /** Reads both values and believes them, for when they have changed by way of another player or group. */
  rereadAfresh(): Promise<void> {
    this.volume.stopExpecting();
    this.muted.stopExpecting();
    return this.refresher.try();
  }
}
