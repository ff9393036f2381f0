import { Failure, quote, Unconfirmed } from "../errors/failure.ts";
import type { Player } from "../heos/state/player.ts";
import { idsOf } from "../heos/state/player-registry.ts";
import { foldName } from "../ids/lookup.ts";
import type { PlayerReference } from "./store/format.ts";

export function referenceTo({ id, name }: Player): PlayerReference {
  return { id, name };
}

/**
 * Finds a stored player by its id. If the id is unknown, or is that of an offline player without a serial number, the
 * only online player with the same name is used instead.
 */
export function findStored(players: readonly Player[], { id, name }: PlayerReference): Player | null {
  const byId = players.find((player) => idsOf(player).includes(id));
  if (byId && (byId.present.value || byId.info.value.serial !== null)) return byId;
  const namesakes = players.filter((player) => player.present.value && foldName(player.name) === foldName(name));
  return (namesakes.length === 1 ? namesakes[0] : byId) ?? null;
}

/** Adds the player's name to a `Failure`. Any other error is a bug, and is rethrown. */
export function failureOf(name: string, error: unknown): Failure {
  if (!(error instanceof Failure)) throw error;
  if (error.message.includes(quote(name))) return error;
  const message = `${quote(name)}: ${error.message}`;
  return error instanceof Unconfirmed
    ? new Unconfirmed(message, error.code)
    : new Failure(error.code, message, error.details);
}
