export const ERROR_CODES = {
  BAD_INPUT: "An argument or the document is wrong, and nothing was changed.",
  NOT_FOUND: "Nothing has that id, name or number.",
  CONFLICT: "The queue changed after the version given in `ifVersion`, or after the page that a cursor is from.",
  UNAUTHENTICATED: "No token, or a wrong one.",
  FORBIDDEN: "The token's scope does not reach this field, or the request's origin or host is not allowed.",
  LIMIT_EXCEEDED: "Past a size, cost or rate limit, which the message names.",
  UNAVAILABLE: "No speaker is connected, or this player is offline. Nothing was sent.",
  TIMEOUT: "The command was sent, and no answer came or its effect never showed. A write may or may not have happened.",
  BUSY: "The speaker stayed busy through the retries.",
  SIGNED_OUT: "A HEOS account must be signed in.",
  INVALID_CREDENTIALS: "HEOS refused the user name or the password.",
  UNSUPPORTED: "This player, source or media does not offer it.",
  HEOS_ERROR: "Any other refusal by the speaker.",
  STORAGE_ERROR: "A file in the data folder cannot be read or written. Nothing was changed.",
  INTERNAL_ERROR: "A fault in this server. Its log has the details.",
} as const;

export type ErrorCode = keyof typeof ERROR_CODES;

export interface SpeakerDetails {
  /** The protocol's name for the command, which a message for people leaves out. */
  readonly heosCommand?: string;
  readonly heosErrorId?: number;
  readonly systemErrorNumber?: number;
  /** How a device refused over UPnP or HTTP, such as "UPnP error 501". */
  readonly deviceError?: string;
}

/** An expected failure. Its message is written for users, and is safe to show and to log. */
export class Failure extends Error {
  override readonly name = "Failure";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: SpeakerDetails = {},
  ) {
    super(message);
  }

  /** graphql-js copies this to the error that the client sees. */
  get extensions(): { code: ErrorCode } & SpeakerDetails {
    return { code: this.code, ...this.details };
  }
}

/** The speaker accepted a command, but its effect never showed. A mutation returns this error with its result. */
export class Unconfirmed extends Failure {
  constructor(message: string, code: ErrorCode = "TIMEOUT") {
    super(code, message);
  }
}

/** Adds an error to a response that still has a result. */
export type Report = (failure: Failure) => void;

/** A handler for `catch` that passes an unconfirmed effect to `report`, if there is one, and throws anything else. */
export function reportUnconfirmed(report: Report | undefined): (error: unknown) => void {
  return (error) => {
    if (!report || !(error instanceof Unconfirmed)) throw error;
    report(error);
  };
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is Failure {
  return error instanceof Failure && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Node's name for a system error, such as ECONNREFUSED. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the disk is read-only",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  ELOCKED: "another server keeps it locked",
};

/** Why a file could not be used, in plain words. */
export function reasonOf(error: unknown): string {
  return REASONS[systemCodeOf(error) ?? ""] ?? messageOf(error);
}

/** Prepares a user's or speaker's text for a message: quoted, escaped and shortened. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
