import type { Player } from "../house/player.ts";
import { hashOf } from "../random.ts";
import type { DeviceKind } from "./kinds.ts";
import { Zones } from "./zones.ts";

/** What one device holds beside what the CLI shows. */
export class DeviceState {
  readonly tones: Record<string, number>;
  readonly lights: Record<string, number>;
  /** Null unless it is a receiver. */
  readonly zones: Zones | null;
  /** Twelve hexadecimal digits. */
  readonly mac: string;
  soundMode: string;
  dialogue = 0;
  nightMode = 0;
  /** Held from `GetConfigurationToken` until it is released, with the name that waits for `ApplyChanges`. */
  configuration: { readonly token: string; name?: string | undefined } | null = null;

  constructor(
    readonly player: Player,
    readonly kind: DeviceKind,
  ) {
    this.tones = Object.fromEntries(Object.entries(kind.tones).map(([tone, max]) => [tone, max / 2]));
    this.lights = Object.fromEntries(kind.lights.map((light) => [light, 100]));
    this.soundMode = kind.soundModes[0] ?? "";
    this.zones = kind.isReceiver ? new Zones(player) : null;
    this.mac = macOf(player);
  }

  get isOn(): boolean {
    return this.zones?.all.some(({ isOn }) => isOn) ?? !this.player.power.isInStandby;
  }

  setPower(on: boolean): void {
    this.player.power.switch(on);
    if (!on) for (const zone of this.zones?.all ?? []) zone.isOn = false;
  }
}

function macOf({ serial }: Player): string {
  return `0200${(hashOf(serial) >>> 0).toString(16).padStart(8, "0")}`;
}

/** `part` tells the root and the embedded devices of one unit apart. */
export function uuidOf(player: Player, part: number): string {
  return `5e05c0de-0000-400${part}-8000-${macOf(player)}`;
}
