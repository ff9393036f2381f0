import { Failure, quote } from "../../errors/failure.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { Player } from "./player.ts";

export function requirePresent(player: Player): void {
  if (!player.present.value) throw new Failure("UNAVAILABLE", `${quote(player.name)} is offline. Nothing was sent.`);
}

export function requireOnline(client: HeosClient, ...players: readonly Player[]): void {
  if (!client.isConnected) throw client.unavailable();
  for (const player of players) requirePresent(player);
}
