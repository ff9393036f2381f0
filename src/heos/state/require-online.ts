import { Failure, quote } from "../../errors/failure.ts";
import type { Cell } from "../../reactive/cell.ts";
import type { HeosClient } from "../client/heos-client.ts";

interface Player {
  readonly name: string;
  readonly present: Cell<boolean>;
}

export function requirePresent(player: Player): void {
  if (!player.present.value) throw new Failure("UNAVAILABLE", `${quote(player.name)} is offline. Nothing was sent.`);
}

export function requireOnline(client: HeosClient, ...players: readonly Player[]): void {
  if (!client.isConnected) throw client.unavailable();
  for (const player of players) requirePresent(player);
}
