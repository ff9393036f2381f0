import { waitUntil } from "../../async/wait.ts";
import { quote, Unconfirmed } from "../../errors/failure.ts";
import { Cell } from "../../reactive/cell.ts";
import { SERVER } from "../caller.ts";
import { getPlayMode, type PlayMode } from "../protocol/commands/player.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { readValue } from "../state/read-value.ts";
import { CONFIRM_WITHIN_MS, confirm } from "./confirm.ts";

const WAIT_FOR_EVENT_MS = 500;
const AFTER_NO_EVENT_MS = CONFIRM_WITHIN_MS - WAIT_FOR_EVENT_MS;

/**
 * Runs `write`, and waits until an event or a read shows the new mode. The player's cells cannot confirm it, since they
 * show a written value as soon as the speaker says "success". A null field of `mode` is left unchanged.
 */
export async function confirmPlayMode(
  house: House,
  player: Player,
  mode: PlayMode,
  write: () => Promise<void>,
): Promise<void> {
  const { leader } = player;
  /** The fields that the speaker has not confirmed yet. */
  const missing = new Cell<PlayMode>({
    repeat: mode.repeat === leader.repeat.value ? null : mode.repeat,
    shuffle: mode.shuffle === leader.shuffle.value ? null : mode.shuffle,
  });
  const take = (told: Partial<PlayMode>): void => {
    const { repeat, shuffle } = missing.value;
    missing.set({ repeat: told.repeat === repeat ? null : repeat, shuffle: told.shuffle === shuffle ? null : shuffle });
  };
  const holds = (): boolean => missing.value.repeat === null && missing.value.shuffle === null;
  const reread = async (): Promise<void> => {
    const told = await readValue(house.client, getPlayMode(leader.pid), SERVER);
    // If the player does not report its mode, trust its "success".
    take({ repeat: told?.repeat ?? mode.repeat, shuffle: told?.shuffle ?? mode.shuffle });
  };
  const stopListening = house.onEvent((event) => {
    const isAboutMode = event.kind === "REPEAT_CHANGED" || event.kind === "SHUFFLE_CHANGED";
    if (isAboutMode && event.player?.leader === leader) take(event);
  });
  try {
    await write();
    if (await waitUntil(house.clock, [missing], holds, WAIT_FOR_EVENT_MS)) return;
    const timeouts = { withinMs: AFTER_NO_EVENT_MS, maxMs: AFTER_NO_EVENT_MS };
    if (await confirm(house.clock, { holds, reread, cells: [missing] }, timeouts)) return;
    throw new Unconfirmed(`${quote(player.name)} accepted the play mode, but did not change to it.`);
  } finally {
    stopListening();
  }
}
