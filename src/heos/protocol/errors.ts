import { type ErrorCode, Failure, quote } from "../../errors/failure.ts";
import type { Frame } from "./frames.ts";
import { integer, text } from "./values.ts";

type Meaning = readonly [ErrorCode, string];

export const HeosError = {
  UNKNOWN_COMMAND: 1,
  BAD_ID: 2,
  BAD_ARGUMENTS: 3,
  NO_DATA: 4,
  NOT_EXECUTED: 7,
  OUT_OF_RANGE: 9,
  INTERNAL: 11,
  UNSUPPORTED_OPTION: 15,
} as const;

const MEANINGS: Readonly<Record<number, Meaning>> = {
  1: ["UNSUPPORTED", "its firmware does not know the command"],
  2: ["NOT_FOUND", "it does not know that id"],
  3: ["HEOS_ERROR", "it did not accept the arguments"],
  4: ["HEOS_ERROR", "it has no such data"],
  5: ["HEOS_ERROR", "the resource is not available for now"],
  6: ["INVALID_CREDENTIALS", "the user name or password is wrong"],
  7: ["HEOS_ERROR", "it could not carry the command out"],
  8: ["SIGNED_OUT", "no HEOS account is signed in"],
  9: ["BAD_INPUT", "a value is out of range"],
  10: ["INVALID_CREDENTIALS", "HEOS does not know the user"],
  11: ["HEOS_ERROR", "it had an internal fault"],
  12: ["HEOS_ERROR", "it had a system error"],
  13: ["BUSY", "it is busy with an earlier command"],
  14: ["UNSUPPORTED", "it cannot play that"],
  15: ["UNSUPPORTED", "it does not offer that"],
  16: ["BUSY", "it has too many commands waiting"],
  17: ["LIMIT_EXCEEDED", "the music service's skip limit is reached"],
  [-2001]: ["HEOS_ERROR", "it cannot reach the HEOS cloud"],
};

const SYSTEM_MEANINGS: Readonly<Record<number, Meaning>> = {
  [-9]: ["HEOS_ERROR", "the remote service answered with an error"],
  [-1056]: ["SIGNED_OUT", "HEOS does not know the signed-in user"],
  [-1061]: ["HEOS_ERROR", "the music service is not linked to this HEOS account"],
  [-1063]: ["SIGNED_OUT", "no HEOS account is signed in"],
  [-1201]: ["HEOS_ERROR", "signing in to the music service failed"],
  [-1232]: ["HEOS_ERROR", "the music service refused access"],
  [-1239]: ["HEOS_ERROR", "the account's settings are not valid"],
  [-2000]: ["BUSY", "it is busy with an earlier command"],
};

/**
 * Turns a failure reply into an error, by its numbers. The wording varies between devices, and the rest of the message
 * echoes the arguments, including passwords.
 */
export function refusalOf(name: string, { message }: Frame): Failure {
  const id = integer(message.eid);
  const systemNumber = integer(message.syserrno);
  const said = text(message.text);
  const signingIn = name === "system/sign_in";
  const unknown: Meaning = ["HEOS_ERROR", said && !signingIn ? `it said ${quote(said)}` : "it gave no known reason"];
  const [code, reason] = SYSTEM_MEANINGS[systemNumber ?? 0] ?? MEANINGS[id ?? 0] ?? unknown;
  const unknownUser = signingIn && systemNumber === -1056;
  return new Failure(unknownUser ? "INVALID_CREDENTIALS" : code, `The speaker refused: ${reason}.`, {
    heosCommand: name,
    ...(id !== null && { heosErrorId: id }),
    ...(systemNumber !== null && { systemErrorNumber: systemNumber }),
  });
}

/** Whether a speaker refused with one of these ids, or at all if none is given. */
export function isRefusal(error: unknown, ...ids: number[]): error is Failure {
  const id = error instanceof Failure ? error.details.heosErrorId : undefined;
  return id !== undefined && (ids.length === 0 || ids.includes(id));
}

/** Whether the speaker means "there is no such thing here", as opposed to "something went wrong". */
export function isNotOffered(error: unknown): boolean {
  const { UNKNOWN_COMMAND, BAD_ID, BAD_ARGUMENTS, NO_DATA, NOT_EXECUTED, OUT_OF_RANGE, UNSUPPORTED_OPTION } = HeosError;
  return isRefusal(
    error,
    UNKNOWN_COMMAND,
    BAD_ID,
    BAD_ARGUMENTS,
    NO_DATA,
    NOT_EXECUTED,
    OUT_OF_RANGE,
    UNSUPPORTED_OPTION,
  );
}
