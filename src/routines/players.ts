import { sleep } from "../clock.ts";
import { SERVER } from "../common/caller.ts";
import { Failure, hasCode, quote } from "../common/failure.ts";
import { foldName } from "../common/references.ts";
import { waitUntil } from "../common/waiting.ts";
import type { House } from "../heos/house/house.ts";
import type { Player } from "../heos/house/player.ts";
import { idsOf } from "../heos/house/roster.ts";
import type { PlayerReference } from "./store/format.ts";

const RETRY_PAUSE_MS = 1000;

/** Takes the failure of one player, in a routine that carries on with the others. */
export type Report = (failure: Failure) => void;

export function referenceTo({ id, name }: Player): PlayerReference {
  return { id, name };
}

/** Goes by the id. Where that is gone for good or for now, one present player of the same name will do. */
export function findStored(players: readonly Player[], { id, name }: PlayerReference): Player | null {
  const byId = players.find((player) => idsOf(player).includes(id));
  if (byId && (byId.present.value || byId.info.value.serial !== null)) return byId;
  const namesakes = players.filter((player) => player.present.value && foldName(player.name) === foldName(name));
  return (namesakes.length === 1 ? namesakes[0] : byId) ?? null;
}

/** Resolves false if the player is still away after `withinMs`, or `signal` aborts. */
export async function untilOnline(
  house: House,
  player: Player,
  withinMs: number,
  signal: AbortSignal,
): Promise<boolean> {
  const isOnline = (): boolean => house.isOnline(player, SERVER);
  return waitUntil(house.clock, [house.link.state, player.present], isOnline, withinMs, signal);
}

/** Does `work`, which must be safe to repeat, and does it again after an outage for up to `withinMs`. */
export async function persist(
  house: House,
  player: Player,
  withinMs: number,
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const { clock } = house;
  const giveUpAt = clock.now() + withinMs;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!hasCode(error, "UNAVAILABLE", "TIMEOUT", "BUSY")) throw error;
      await sleep(clock, RETRY_PAUSE_MS, signal);
      const isBack = await untilOnline(house, player, giveUpAt - clock.now(), signal);
      if (!isBack || signal.aborted || clock.now() >= giveUpAt) throw error;
    }
  }
}

/** Names the player in a failure. Anything else is a fault of ours, and is thrown on. */
export function failureOf(name: string, error: unknown): Failure {
  if (!(error instanceof Failure)) throw error;
  const named = error.message.includes(quote(name));
  return named ? error : new Failure(error.code, `${quote(name)}: ${error.message}`, error.details);
}
