import { GraphQLError, type GraphQLErrorExtensions } from "graphql";
import { ERROR_CODES, Failure } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";

/** The error as a client may see it: with a code from ErrorCode, and with nothing of a fault in this server. */
export function toClientError(error: unknown, log: Log): GraphQLError {
  const located = error instanceof GraphQLError ? error : null;
  const cause = located?.originalError ?? error;
  const where = { nodes: located?.nodes, source: located?.source, positions: located?.positions, path: located?.path };
  if (cause instanceof Failure) {
    return new GraphQLError(cause.message, { ...where, extensions: { ...cause.extensions, ...httpOf(located) } });
  }
  // The rest came out of our own code, unless graphql-js or Yoga found fault with the request.
  const isAboutRequest = !located?.path && (cause instanceof GraphQLError || cause instanceof SyntaxError);
  if (located && (isAboutRequest || hasOwnCode(located))) {
    const extensions = hasOwnCode(located) ? located.extensions : { code: "BAD_INPUT", ...httpOf(located) };
    return new GraphQLError(located.message, { ...where, extensions });
  }
  log.error({ err: cause, path: located?.path }, "An operation failed unexpectedly");
  return new GraphQLError("The server failed unexpectedly. Its log has the details.", {
    ...where,
    extensions: { code: "INTERNAL_ERROR" },
  });
}

/** The protocol of persisted queries has one code of its own, which clients' links act on. */
function hasOwnCode({ extensions: { code } }: GraphQLError): boolean {
  return typeof code === "string" && (Object.hasOwn(ERROR_CODES, code) || code === "PERSISTED_QUERY_NOT_FOUND");
}

/** Yoga reads the response's status from here, and leaves it out of the body. */
function httpOf(error: GraphQLError | null): GraphQLErrorExtensions {
  return error?.extensions.http ? { http: error.extensions.http } : {};
}
