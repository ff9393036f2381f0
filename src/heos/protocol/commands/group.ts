import { type Command, read, write } from "../command.ts";
import { type Fields, integer, listOf, text } from "../values.ts";

export interface GroupInfo {
  readonly name: string | null;
  /** Leader first. */
  readonly pids: readonly number[];
}

function readGroup(entry: Fields): GroupInfo | null {
  const pids = listOf(entry.players, (player) => integer(player.pid));
  // The leader is not always listed first.
  const [marked] = listOf(entry.players, (player) => (player.role === "leader" ? integer(player.pid) : null));
  const leader = marked ?? integer(entry.gid);
  const name = text(entry.name);
  // A group's name is its players' names joined by " + ". A player whose name is unknown leaves a blank part.
  const hasGap = name?.split(" + ").some((part) => part.trim() === "");
  return leader === null ? null : { name: hasGap ? null : name, pids: [...new Set([leader, ...pids])] };
}

/** CLI specification 4.3.1. */
export const getGroups = (): Command<GroupInfo[]> =>
  read("group/get_groups", {}, ({ payload }) => listOf(payload, readGroup));

/** CLI specification 4.3.3. Takes the complete membership, leader first. The leader alone dissolves its group. */
export const setGroup = (pid: readonly number[]): Command => write("group/set_group", { pid });
