import type { Frame } from "../../src/simulator/wire/frames.ts";
import { PLAYER, SYSTEM } from "../support/documents.ts";
import type { TestHouse } from "../support/house.ts";

export const AUDIT_MS = 5 * 60_000;
export const ACCOUNT = { username: "demo@example.com", password: "demo" };
export const FAVORITES = "{ favorites { nodes { name } } }";

type Reader = Pick<TestHouse, "run">;
type Speakers = Pick<TestHouse, "simulator">;

export const playerOf = async ({ run }: Reader, id: string) => (await run(PLAYER, { id })).player;

export const systemOf = async ({ run }: Reader) => (await run(SYSTEM)).system;

/** Each group as the names of its players, leader first. */
export async function groupsOf({ run }: Reader): Promise<string[][]> {
  const { groups } = await run<{ groups: { players: { name: string }[] }[] }>("{ groups { players { name } } }");
  return groups.map(({ players }) => players.map(({ name }) => name));
}

/** Matches the commands about a room: all of them, or those of one name. */
export function about({ simulator }: Speakers, room: string, name?: string) {
  return ({ command, args }: { command: string; args: Readonly<Record<string, string>> }) =>
    args.pid === String(simulator.player(room).pid) && (name === undefined || command === name);
}

/** Groups rooms as another controller would. */
export function regroup({ simulator }: Speakers, ...rooms: string[]) {
  simulator.run(`heos://group/set_group?pid=${rooms.map((room) => simulator.player(room).pid)}`);
}

export type Entry = Record<string, unknown>;

/** Changes what `get_players` lists from now on. */
export function editPlayers({ simulator }: Speakers, edit: (players: Entry[]) => unknown) {
  return simulator.override("player/get_players", (exchange) =>
    exchange.proceed((frame) => ({ ...frame, payload: edit(frame.payload as Entry[]) })),
  );
}

export const lineOf = (frame: Frame) => `${JSON.stringify(frame)}\r\n`;

export function successLine(command: string, message: string) {
  return lineOf({ heos: { command, result: "success", message } });
}

export function untilStatus(house: Pick<TestHouse, "run" | "clock">, status: string, withinMs: number) {
  return house.clock.untilTrue(async () => (await systemOf(house)).status === status, withinMs);
}
