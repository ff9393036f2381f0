import type { GraphQLResolveInfo } from "graphql";
import { reportUnconfirmed } from "../errors/failure.ts";
import type { Group, Player } from "../heos/state/player.ts";
import type { Context } from "./context.ts";

export function playerOf(context: Context, reference: string): Player {
  return context.heos.house.playerRegistry.get(reference, context);
}

export function playersOf(context: Context, references: readonly string[]): Player[] {
  return references.map((reference) => playerOf(context, reference));
}

export function groupOf(context: Context, reference: string): Group {
  return context.heos.house.groups.get(reference, context);
}

type Action<Subject, Args> = (subject: Subject, args: Args, context: Context) => Promise<unknown>;
type Resolver<Subject, Args> = (
  root: unknown,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => Promise<Subject>;

/** The resolver of a mutation that acts on the player in its `player` argument, and returns that player. */
export function onPlayer<Args extends { player: string }>(act: Action<Player, Args>): Resolver<Player, Args> {
  return actingOn((args, context) => playerOf(context, args.player), act);
}

/** As `onPlayer`, for the `group` argument. */
export function onGroup<Args extends { group: string }>(act: Action<Group, Args>): Resolver<Group, Args> {
  return actingOn((args, context) => groupOf(context, args.group), act);
}

function actingOn<Subject, Args>(
  find: (args: Args, context: Context) => Subject,
  act: Action<Subject, Args>,
): Resolver<Subject, Args> {
  return async (_root, args, context, info) => {
    const subject = find(args, context);
    await act(subject, args, context).catch(reportUnconfirmed(context.reporter(info)));
    return subject;
  };
}
