import type { Player } from "../house/player.ts";

export interface Input {
  readonly code: string;
  /** What the lists of inputs call it. */
  readonly word: string;
  readonly factoryName: string;
  name: string;
  isHidden: boolean;
  /** The end of its HEOS media id, if HEOS can play it. */
  readonly heosInput?: string | undefined;
}

export interface Zone {
  isOn: boolean;
  volumeDb: number;
  /** Null for no limit. */
  readonly limitDb: number | null;
  muted: boolean;
  input: string;
}

/** The main zone's volume is taken to be the HEOS level plus this. Nobody has measured that on a real receiver. */
const LEVEL_0_DB = -80;

function input(code: string, word: string, factoryName: string, heosInput?: string, name = factoryName): Input {
  return { code, word, factoryName, name, isHidden: false, heosInput };
}

/** A receiver's zones and inputs. */
export class Zones {
  readonly inputs: readonly Input[] = [
    input("SAT/CBL", "CBL/SAT", "CBL/SAT", "cable_sat"),
    input("BD", "Blu-ray", "Blu-ray", "bluray"),
    input("GAME", "GAME", "Game", "game"),
    input("MPLAY", "Media Player", "Media Player", undefined, "Film Box"),
    input("TV", "TV AUDIO", "TV Audio", "tvaudio"),
    input("CD", "CD", "CD", "cd"),
    input("PHONO", "PHONO", "Phono", "phono", "Turntable"),
    { ...input("TUNER", "TUNER", "Tuner"), isHidden: true },
    input("NET", "NETWORK", "HEOS Music"),
  ];
  /** The main zone first. */
  readonly all: readonly [Zone, Zone];
  soundMode = "Stereo";

  constructor(player: Player) {
    this.all = [
      new MainZone(player, this.inputs),
      { isOn: false, volumeDb: -40, limitDb: -10, muted: false, input: "SOURCE" },
    ];
  }
}

/** The zone that the CLI shows. In standby it reports the volume and mute from before. */
class MainZone implements Zone {
  #selected = "NET";
  /** The half step that the HEOS level cannot hold, and the level that it belongs to. */
  #halfStepAt: number | null = null;

  constructor(
    private readonly player: Player,
    private readonly inputs: readonly Input[],
  ) {}

  get isOn(): boolean {
    return !this.player.power.isInStandby;
  }

  set isOn(on: boolean) {
    this.player.power.switch(on);
  }

  get volumeDb(): number {
    const { volume } = this.player.power.beforeStandby ?? this.player;
    return LEVEL_0_DB + Math.min(volume, 98) + (volume === this.#halfStepAt ? 0.5 : 0);
  }

  set volumeDb(db: number) {
    const level = Math.floor(db - LEVEL_0_DB);
    this.#halfStepAt = Number.isInteger(db) ? null : level;
    this.player.context.forceVolume(this.player.name, level, this.player.muted);
  }

  get limitDb(): number | null {
    const { maxVolume } = this.player.quirks;
    return maxVolume < 98 ? LEVEL_0_DB + maxVolume : null;
  }

  get muted(): boolean {
    return (this.player.power.beforeStandby ?? this.player).muted;
  }

  set muted(muted: boolean) {
    this.player.context.forceVolume(this.player.name, this.player.volume, muted);
  }

  get input(): string {
    const { state, nowPlaying } = this.player;
    if (state !== "play") return this.#selected;
    return this.inputs.find(({ heosInput }) => nowPlaying?.mid === `inputs/${heosInput}`)?.code ?? "NET";
  }

  set input(code: string) {
    if (code === this.input) return;
    this.#selected = code;
    const heosInput = this.inputs.find((each) => each.code === code)?.heosInput;
    const station = this.player.inputs.find(({ mid }) => mid === `inputs/${heosInput}`);
    if (station) this.player.playback.start(station);
    else this.player.playback.stop();
  }
}
