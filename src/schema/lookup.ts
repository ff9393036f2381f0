import type { Group } from "../heos/house/group.ts";
import type { Player } from "../heos/house/player.ts";
import type { Context } from "./context.ts";

export function playerOf(context: Context, reference: string): Player {
  return context.heos.house.roster.get(reference, context);
}

export function playersOf(context: Context, references: readonly string[]): Player[] {
  return references.map((reference) => playerOf(context, reference));
}

export function groupOf(context: Context, reference: string): Group {
  return context.heos.house.groups.get(reference, context);
}

/** The resolver of a mutation that acts on the player in its `player` argument, and returns that player. */
export function onPlayer<Args extends { player: string }>(
  act: (player: Player, args: Args, context: Context) => Promise<unknown>,
): (root: unknown, args: Args, context: Context) => Promise<Player> {
  return async (_root, args, context) => {
    const player = playerOf(context, args.player);
    await act(player, args, context);
    return player;
  };
}

/** As `onPlayer`, for the `group` argument. */
export function onGroup<Args extends { group: string }>(
  act: (group: Group, args: Args, context: Context) => Promise<unknown>,
): (root: unknown, args: Args, context: Context) => Promise<Group> {
  return async (_root, args, context) => {
    const group = groupOf(context, args.group);
    await act(group, args, context);
    return group;
  };
}
