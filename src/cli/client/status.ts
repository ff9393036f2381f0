import type { Endpoint } from "./endpoint.ts";
import { columns, type OutputOptions, printResult } from "./output.ts";
import { send } from "./request.ts";

const STATUS = /* GraphQL */ `
  query Status {
    system { status problem }
    players { name online playState volume muted group { leader { name } } nowPlaying { title artist station } }
  }
`;

interface Room {
  readonly name: string;
  readonly online: boolean;
  readonly playState: string;
  readonly volume: number | null;
  readonly muted: boolean | null;
  readonly group: { readonly leader: { readonly name: string } } | null;
  readonly nowPlaying: Readonly<Record<"title" | "artist" | "station", string | null>> | null;
}

interface Status {
  readonly system: { readonly status: string; readonly problem: string | null };
  readonly players: readonly Room[];
}

/** Fails while no speaker is connected, although the server then still tells each room's last state. */
export async function status(endpoint: Endpoint, options: OutputOptions): Promise<void> {
  const result = await send<Status>(endpoint, { query: STATUS });
  const system = result.data?.system;
  const outage = system && system.status !== "CONNECTED" && (system.problem ?? "No speaker is connected.");
  printResult(endpoint, outage ? { ...result, errors: [{ message: outage }] } : result, options, ({ players }) =>
    columns([["ROOM", "STATE", "VOLUME", "PLAYING"], ...players.map(rowOf)]),
  );
}

function rowOf(room: Room): string[] {
  const { name, online, playState, volume, muted } = room;
  return [
    name,
    online ? playState.toLowerCase() : "offline",
    `${volume ?? "-"}${muted ? " muted" : ""}`,
    soundOf(room),
  ];
}

function soundOf({ name, group, nowPlaying }: Room): string {
  if (group && group.leader.name !== name) return `with ${group.leader.name}`;
  return [...new Set([nowPlaying?.title, nowPlaying?.artist, nowPlaying?.station])].filter(Boolean).join(" · ");
}
