import { Failure, quote } from "../../errors/failure.ts";
import type { Link } from "../client/heos-client.ts";
import type { Player } from "./player.ts";

export function requirePresent(player: Player): void {
  if (!player.present.value) throw new Failure("UNAVAILABLE", `${quote(player.name)} is offline. Nothing was sent.`);
}

export function requireOnline(link: Link, ...players: readonly Player[]): void {
  if (!link.isConnected) throw link.unavailable();
  for (const player of players) requirePresent(player);
}
