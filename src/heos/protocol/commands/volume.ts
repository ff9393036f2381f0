import { type Command, read, write } from "../command.ts";
import { flag, level, onOff } from "../values.ts";

export const MAX_VOLUME_STEP = 10;

/** Players and groups have the same volume commands. */
export interface VolumeCommands {
  getVolume(): Command<number | null>;
  setVolume(level: number): Command;
  /** Up or down by `MAX_VOLUME_STEP` at most. */
  stepVolume(by: number): Command;
  getMute(): Command<boolean | null>;
  setMute(muted: boolean): Command;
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
