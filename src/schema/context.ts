import type { GraphQLResolveInfo } from "graphql";
import type { Failure } from "../errors/failure.ts";
import type { Caller } from "../heos/caller.ts";
import type { Heos } from "../heos/heos.ts";
import type { Routines } from "../routines/routines.ts";

/** Each scope includes those before it. */
export type Scope = "read" | "control" | "admin";

/**
 * What resolvers work with, for one execution of one operation. A resolver must get all changing state through `read`:
 * that is how subscriptions and cached responses know when they are out of date.
 */
export interface Context extends Caller {
  readonly heos: Heos;
  readonly routines: Routines;
  readonly scope: Scope;
  /** The path on this server of an image that a speaker reported. */
  proxyImage(url: string): string | null;
  /** Throws unless a trigger could run this document. */
  checkTrigger(mutation: string): void;
  /** Returns a function that adds an error beside the field's result. */
  reporter(info: GraphQLResolveInfo): (failure: Failure) => void;
}
