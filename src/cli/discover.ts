import { systemClock } from "../clock.ts";
import { HEOS_PORT } from "../heos/client/address.ts";
import { Connection } from "../heos/client/connection.ts";
import { discoverSpeakers, NONE_DISCOVERED } from "../heos/client/discovery.ts";
import { getPlayers, type PlayerInfo } from "../heos/protocol/commands/player.ts";
import { SILENT_LOG } from "../platform/log.ts";
import type { Flags } from "./flags.ts";
import { printable } from "./printable.ts";

const ASK_WITHIN_MS = 3000;

export async function discover(flags: Flags): Promise<void> {
  const asJson = flags.isOn("json");
  const hosts = await discoverSpeakers({ clock: systemClock });
  const players = await playersAt(hosts);
  const speakers = hosts.map((host) => {
    const player = players.find(({ ip }) => ip === host);
    return { host, port: HEOS_PORT, name: player?.name ?? null, model: player?.model ?? null };
  });
  if (asJson) console.log(JSON.stringify(speakers, null, 2));
  else for (const { host, name, model } of speakers) console.log(printable([host.padEnd(15), name, model].join("  ")));
  if (speakers.length > 0) return;
  console.error(NONE_DISCOVERED);
  process.exitCode = 1;
}

/** One speaker knows the names of all, so this stops at the first that answers. */
async function playersAt(hosts: readonly string[]): Promise<PlayerInfo[]> {
  for (const host of hosts) {
    const connection = new Connection({ host, port: HEOS_PORT }, SILENT_LOG, {});
    const players = await connection.sendWithin(systemClock, ASK_WITHIN_MS, getPlayers()).catch(() => []);
    connection.close("is not needed");
    if (players.length > 0) return players;
  }
  return [];
}
