/** What one kind of device offers beside the CLI. */
export interface DeviceKind {
  /** The highest value of each of RenderingControl's levels. Each starts in the middle. */
  readonly tones: Readonly<Partial<Record<Tone, number>>>;
  /** The first is selected. A receiver lists one twice. */
  readonly soundModes: readonly string[];
  readonly lights: readonly string[];
  readonly hasStandby: boolean;
  readonly hasTvSettings: boolean;
  /** Whether it has zones, and the HTTP interface for them. */
  readonly isReceiver: boolean;
  /** No ACT service, no `GetCurrentState`, relative URLs, and a line break before every value of its description. */
  readonly hasOldFirmware: boolean;
}

export type Tone = "Bass" | "Treble" | "Balance" | "Subwoofer";

const PLAIN = {
  soundModes: [],
  lights: [],
  hasStandby: false,
  hasTvSettings: false,
  isReceiver: false,
  hasOldFirmware: false,
};

export const DEVICE_KINDS = {
  speaker: { ...PLAIN, tones: { Bass: 10, Treble: 10 }, lights: ["MODE", "NETWORK", "MUTED"] },
  receiver: {
    ...PLAIN,
    tones: { Bass: 10, Treble: 10, Balance: 100, Subwoofer: 30 },
    soundModes: ["STEREO", "DIRECT", "STEREO", "MULTI_CH_STEREO", "VIRTUAL"],
    hasStandby: true,
    isReceiver: true,
  },
  amplifier: {
    ...PLAIN,
    tones: { Bass: 10, Treble: 10, Balance: 40, Subwoofer: 30 },
    soundModes: ["STEREO", "DIRECT", "VIRTUAL"],
    lights: ["NETWORK", "TOUCH"],
    hasStandby: true,
    hasTvSettings: true,
  },
  oldSpeaker: { ...PLAIN, tones: { Bass: 10, Treble: 10 }, hasOldFirmware: true },
} as const satisfies Record<string, DeviceKind>;

export type DeviceKindName = keyof typeof DEVICE_KINDS;
