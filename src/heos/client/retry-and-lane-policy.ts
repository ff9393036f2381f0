import { hasCode } from "../../errors/failure.ts";
import type { Command } from "../protocol/command.ts";
import { effectsOf } from "../protocol/effects.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";

// Every decision about sharing sockets, deadlines and retries. The pool only carries them out.

export type Lane = "control" | "queue" | "library";

export const LANES: readonly Lane[] = ["control", "queue", "library"];

/** With one spare that any lane may take, and the socket for events, these make six. */
const OWN_SOCKETS: Readonly<Record<Lane, number>> = { control: 2, queue: 1, library: 1 };

/** Control commands take milliseconds, so one that has run this long is probably waiting for a dead player. */
export const OVERDUE_MS = 500;
export const DEADLINES_MS: Readonly<Record<Lane, number>> = { control: 5000, queue: 60_000, library: 60_000 };
/** An interim reply extends a shorter deadline to this. */
export const INTERIM_DEADLINE_MS = 30_000;
/** An amplifier that wakes from standby answers nothing for up to 20 s. */
const WAKE_DEADLINE_MS = 25_000;
export const HEART_BEAT_MS = 10_000;
/** We leave a speaker that has been silent this long. It gives one time to wake, yet fails over within 20 s. */
export const MAX_SILENCE_MS = 19_000;
export const RETRY_FOR_MS = 5000;
/** Idle sockets are closed after this long. One could die unnoticed, and the next write on it would be lost. */
export const IDLE_SOCKET_MS = 60_000;

export function laneOf({ name }: Command<unknown>): Lane {
  if (/queue|^browse\/play_|play_quickselect|set_group/.test(name)) return "queue";
  return /^browse\/|sign_|check_update|quickselect/.test(name) ? "library" : "control";
}

/** Whether the command may have to wake a device from standby. */
export function mayWake(command: Command<unknown>): boolean {
  return effectsOf(command).some((effect) => effect === "START" || effect === "RESUME");
}

export function deadlineOf(command: Command<unknown>): number {
  return Math.max(DEADLINES_MS[laneOf(command)], mayWake(command) ? WAKE_DEADLINE_MS : 0);
}

export interface SocketRequest {
  readonly lane: Lane;
  readonly target: string;
  readonly isRead: boolean;
  readonly isBackground: boolean;
  readonly mayWake: boolean;
  readonly isOverdue: boolean;
}

/**
 * Whether `request` need not wait for `running`, whose reply may be lost. A write passes an overdue read, and a person's
 * read passes an overdue background one. Turning down or stopping also passes a `play` that is waking the device.
 */
function mayOvertake(request: SocketRequest, running: SocketRequest): boolean {
  if (!running.isOverdue) return false;
  if (running.isRead) return !request.isRead || (running.isBackground && !request.isBackground);
  return running.lane === "control" && running.mayWake && !request.isRead && !request.mayWake;
}

/**
 * Whether a socket is available for a command. Each target (a player or source) gets one socket of a lane, which keeps
 * its commands in order and leaves a socket for the others. Targets that have stopped answering share one.
 */
export function mayStart(
  request: SocketRequest,
  running: readonly SocketRequest[],
  isSilent: (target: string) => boolean,
): boolean {
  const runningIn = (wanted: Lane): SocketRequest[] => running.filter(({ lane }) => lane === wanted);
  const inLane = runningIn(request.lane);
  const sharesSocket = ({ target }: SocketRequest): boolean =>
    target === request.target || (isSilent(target) && isSilent(request.target));
  if (inLane.some((other) => sharesSocket(other) && !mayOvertake(request, other))) return false;
  if (inLane.length < OWN_SOCKETS[request.lane]) return true;
  const isSpareFree = LANES.every((lane) => runningIn(lane).length <= OWN_SOCKETS[lane]);
  return isSpareFree && (request.lane !== "control" || inLane.every(({ isOverdue }) => isOverdue));
}

/** The overdue background read, if there is one, that has to give up its socket so that `request` can start. */
export function toPreempt<Running extends SocketRequest>(
  request: SocketRequest,
  running: readonly Running[],
  isSilent: (target: string) => boolean,
): Running | undefined {
  const without = (read: Running): Running[] => running.filter((other) => other !== read);
  return running.find(
    (read) =>
      read.isBackground && read.isRead && mayOvertake(request, read) && mayStart(request, without(read), isSilent),
  );
}

/**
 * While an earlier regrouping is under way, speakers refuse `set_group` with an internal error, which means busy.
 * A queue that is being edited may do the same, and reading it again does no harm.
 */
const BUSY_AS_INTERNAL_ERROR: ReadonlySet<string> = new Set(["group/set_group", "player/get_queue"]);

export function isBusy(command: Command<unknown>, error: unknown): boolean {
  return hasCode(error, "BUSY") || (BUSY_AS_INTERNAL_ERROR.has(command.name) && isRefusal(error, HeosError.INTERNAL));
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
