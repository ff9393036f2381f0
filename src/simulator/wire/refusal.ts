export const ErrorId = {
  unknownCommand: 1,
  badId: 2,
  badArguments: 3,
  noData: 4,
  unavailable: 5,
  badCredentials: 6,
  notExecuted: 7,
  signedOut: 8,
  outOfRange: 9,
  unknownUser: 10,
  internal: 11,
  system: 12,
  busy: 13,
  cannotPlay: 14,
  unsupported: 15,
  cloudUnreachable: -2001,
} as const;

export const SystemErrorId = { remote: -9, unlinked: -1061, signedOut: -1063, busy: -2000 } as const;

const TEXTS: Readonly<Record<number, string>> = {
  1: "Command not recognized",
  2: "ID Not Valid",
  3: "Command arguments not correct",
  4: "Requested data not available",
  5: "Resource currently not available",
  6: "Invalid Credentials",
  7: "Command not executed",
  8: "User not logged in",
  9: "Out of range",
  10: "User not found",
  11: "System Internal Error",
  12: "System error",
  13: "Processing previous command",
  14: "cannot play",
  15: "Option not supported",
  16: "Too many commands in queue",
  17: "Reached skip limit",
  [-2001]: "Cannot connect to Web Services",
};

/** Thrown by a command to fail. Its `message` is the start of the failure's message on the wire. */
export class Refusal extends Error {
  readonly eid: number;
  readonly syserrno: number | undefined;

  constructor(eid: number, syserrno?: number) {
    super(`eid=${eid}&text=${TEXTS[eid] ?? "Unknown error"}${syserrno === undefined ? "" : `&syserrno=${syserrno}`}`);
    this.eid = eid;
    this.syserrno = syserrno;
  }
}

export function refuse(eid: number, syserrno?: number): never {
  throw new Refusal(eid, syserrno);
}
