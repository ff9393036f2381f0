import { hasCode } from "../../common/failure.ts";
import type { Command } from "../protocol/command.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";

// Every decision about sharing sockets, deadlines and retries. The pool only carries them out.

export type Lane = "control" | "queue" | "library";

export const LANES: readonly Lane[] = ["control", "queue", "library"];

/** With one spare that any lane may take, and the socket for events, these make six. */
const OWN_SOCKETS: Readonly<Record<Lane, number>> = { control: 2, queue: 1, library: 1 };

/** Control commands take milliseconds, so one that has run this long is probably waiting for a dead player. */
export const OVERDUE_MS = 500;
export const DEADLINES_MS: Readonly<Record<Lane, number>> = { control: 5000, queue: 60_000, library: 60_000 };
/** What an interim reply extends a shorter deadline to. */
export const INTERIM_DEADLINE_MS = 30_000;
export const RETRY_FOR_MS = 5000;
/** A socket that lies unused may die unnoticed, and would then swallow a write. */
export const IDLE_SOCKET_MS = 60_000;

export function laneOf({ name }: Command<unknown>): Lane {
  if (/queue|^browse\/play_|play_quickselect|set_group/.test(name)) return "queue";
  return /^browse\/|sign_|check_update|quickselect/.test(name) ? "library" : "control";
}

export interface Claim {
  readonly lane: Lane;
  readonly target: string;
  readonly isOverdue: boolean;
}

/**
 * A target gets one socket of a lane, which keeps its commands in order and leaves a socket for the others.
 * All targets that have stopped answering share one.
 */
export function mayStart(claim: Claim, running: readonly Claim[], isSilent: (target: string) => boolean): boolean {
  const runningIn = (wanted: Lane): Claim[] => running.filter(({ lane }) => lane === wanted);
  const inLane = runningIn(claim.lane);
  if (inLane.some(({ target }) => target === claim.target || (isSilent(target) && isSilent(claim.target))))
    return false;
  if (inLane.length < OWN_SOCKETS[claim.lane]) return true;
  const isSpareFree = LANES.every((lane) => runningIn(lane).length <= OWN_SOCKETS[lane]);
  return isSpareFree && (claim.lane !== "control" || inLane.every(({ isOverdue }) => isOverdue));
}

/** Grouping is also refused as an internal fault while an earlier change is still under way. */
export function isBusy(command: Command<unknown>, error: unknown): boolean {
  return hasCode(error, "BUSY") || (command.name === "group/set_group" && isRefusal(error, HeosError.INTERNAL));
}

/** A write goes out again only when it is certain not to have happened. */
export function mayRetry(command: Command<unknown>, error: unknown): boolean {
  return isBusy(command, error) || hasCode(error, "UNAVAILABLE") || (command.isRead && hasCode(error, "TIMEOUT"));
}

export function retryPauseMs(attempt: number): number {
  return Math.min(100 * 2 ** attempt, 1000);
}

/** Jittered, so that several servers do not all return to a rebooted speaker at once. */
export function reconnectPauseMs(failedRounds: number): number {
  return Math.min(250 * 2 ** failedRounds, 10_000) * (0.5 + Math.random() / 2);
}
