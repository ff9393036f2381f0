import type { Command } from "./command.ts";

/** What a command does to the playback of the players that it names. */
export type PlaybackEffect = "START" | "RESUME" | "SILENCE" | "REMOVE" | "REGROUP" | "REPEAT" | "SHUFFLE" | "POWER_OFF";

const PATTERNS: readonly (readonly [PlaybackEffect, RegExp])[] = [
  ["START", /^\w+\/(play_|clear_queue|add_to_queue.*&aid=[14]$)/],
  ["RESUME", /^player\/set_play_state.*state=play/],
  ["SILENCE", /^player\/set_play_state.*state=(pause|stop)/],
  ["REMOVE", /^player\/remove_from_queue/],
  ["REPEAT", /^player\/set_play_mode.*repeat=/],
  ["SHUFFLE", /^player\/set_play_mode.*shuffle=/],
];

export function effectsOf({ line }: Command<unknown>): PlaybackEffect[] {
  const text = line.slice("heos://".length);
  return PATTERNS.flatMap(([effect, pattern]) => (pattern.test(text) ? effect : []));
}
