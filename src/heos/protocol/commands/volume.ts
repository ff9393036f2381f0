import { type Command, read, write } from "../command.ts";
import { flag, level, onOff } from "../values.ts";

export const MAX_VOLUME_STEP = 10;

/** Players and groups have the same volume commands. The sections are those of the CLI specification. */
export interface VolumeCommands {
  /** 4.2.6, 4.3.4. */
  getVolume(): Command<number | null>;
  /** 4.2.7, 4.3.5. */
  setVolume(level: number): Command;
  /** 4.2.8, 4.2.9, 4.3.6, 4.3.7. Up or down by `MAX_VOLUME_STEP` at most. */
  stepVolume(by: number): Command;
  /** 4.2.10, 4.3.8. */
  getMute(): Command<boolean | null>;
  /** 4.2.11, 4.3.9. */
  setMute(muted: boolean): Command;
  /** 4.2.12, 4.3.10. */
  toggleMute(): Command;
}

export function volumeCommands(chapter: "player" | "group", number: number): VolumeCommands {
  const id = { [chapter === "player" ? "pid" : "gid"]: number };
  return {
    getVolume: () => read(`${chapter}/get_volume`, id, ({ message }) => level(message.level)),
    setVolume: (level) => write(`${chapter}/set_volume`, { ...id, level }),
    stepVolume: (by) => write(`${chapter}/volume_${by > 0 ? "up" : "down"}`, { ...id, step: Math.abs(by) }),
    getMute: () => read(`${chapter}/get_mute`, id, ({ message }) => flag(message.state)),
    setMute: (muted) => write(`${chapter}/set_mute`, { ...id, state: onOff(muted) }),
    toggleMute: () => write(`${chapter}/toggle_mute`, id),
  };
}
