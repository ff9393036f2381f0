import { Failure, quote, Unconfirmed } from "../errors/failure.ts";
import type { Player } from "../heos/state/player.ts";
import { idsOf } from "../heos/state/player-registry.ts";
import { foldName } from "../ids/lookup.ts";
import type { PlayerReference } from "./store/format.ts";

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

/** Names the player in a failure. Anything else is a fault of ours, and is thrown on. */
export function failureOf(name: string, error: unknown): Failure {
  if (!(error instanceof Failure)) throw error;
  if (error.message.includes(quote(name))) return error;
  const message = `${quote(name)}: ${error.message}`;
  return error instanceof Unconfirmed
    ? new Unconfirmed(message, error.code)
    : new Failure(error.code, message, error.details);
}
