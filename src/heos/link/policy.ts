import { hasCode } from "../../common/failure.ts";
import type { Command } from "../protocol/command.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";

// Every decision about sharing sockets, deadlines and retries. The pool only carries them out.

export type Lane = "control" | "queue" | "library";

export const LANES: readonly Lane[] = ["control", "queue", "library"];

const SOCKETS_PER_LANE = 2;
/** The queue and library lanes share three sockets, so each always has one and control always has its two. */
const SOCKETS_FOR_SLOW_LANES = 3;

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
}

/**
 * A target gets one socket of a lane, which keeps its commands in order and leaves a socket for the others.
 * All targets that have stopped answering share one.
 */
export function mayStart(claim: Claim, running: readonly Claim[], isSilent: (target: string) => boolean): boolean {
  const inLane = running.filter(({ lane }) => lane === claim.lane);
  if (inLane.length >= SOCKETS_PER_LANE) return false;
  if (inLane.some(({ target }) => target === claim.target || (isSilent(target) && isSilent(claim.target))))
    return false;
  return claim.lane === "control" || running.filter(({ lane }) => lane !== "control").length < SOCKETS_FOR_SLOW_LANES;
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
