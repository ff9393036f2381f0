import { type Cancel, type Clock, sleep } from "../../clock.ts";
import { Failure, hasCode } from "../../errors/failure.ts";
import type { Caller } from "../caller.ts";
import type { Command } from "../protocol/command.ts";
import { heartBeat } from "../protocol/commands/system.ts";
import type { Connection } from "./connection.ts";
import * as policy from "./retry-and-lane-policy.ts";
import type { Sockets } from "./sockets.ts";

export interface CommandRequest<Result> {
  readonly command: Command<Result>;
  readonly caller: Caller;
  /** Runs just before each attempt. It can cancel the command by throwing. */
  readonly guard?: (() => void) | undefined;
  /** Awaited once, when the pool starts the job and before the first attempt. */
  readonly prepare?: (() => Promise<void>) | undefined;
}

/** One command in the pool, with its deadline and its retries. The deadline includes the wait for a socket. */
export class Job<Result> implements policy.SocketRequest {
  readonly lane: policy.Lane;
  readonly target: string;
  readonly isRead: boolean;
  readonly isBackground: boolean;
  readonly mayWake: boolean;
  isOverdue = false;
  readonly #askedAt: number;
  readonly #cancelled = new AbortController();
  #deadlineMs = 0;
  #cancelDeadline: Cancel = () => {};
  #connection: Connection | null = null;
  #timedOut = false;

  constructor(
    readonly request: CommandRequest<Result>,
    private readonly clock: Clock,
    private readonly onDeadline: () => void,
  ) {
    this.lane = policy.laneOf(request.command);
    this.target = request.command.target;
    this.isRead = request.command.isRead;
    this.isBackground = request.caller.background;
    this.mayWake = policy.mayWake(request.command);
    this.#askedAt = clock.monotonic();
    this.#extendDeadline(policy.deadlineOf(request.command));
  }

  get timedOut(): boolean {
    return this.#timedOut;
  }

  async run(sockets: Sockets): Promise<Result> {
    const { command, caller, prepare } = this.request;
    if (prepare) {
      await prepare();
      if (this.#cancelled.signal.aborted)
        throw new Failure("UNAVAILABLE", "The speaker stopped answering. Nothing was sent.");
    }
    const retryUntil = this.clock.monotonic() + policy.RETRY_FOR_MS;
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#attempt(sockets);
      } catch (error) {
        if (!(error instanceof Failure) || !policy.mayRetry(command, error)) throw error;
        const pauseMs = Math.min(policy.retryPauseMs(attempt), retryUntil - this.clock.monotonic());
        if (pauseMs > 0) await sleep(this.clock, pauseMs, this.#cancelled.signal);
        if (pauseMs > 0 && !this.#cancelled.signal.aborted && !caller.isCancelled()) continue;
        throw policy.isBusy(command, error) ? new Failure("BUSY", error.message, error.details) : error;
      }
    }
  }

  /** Stops the deadline and any further attempt. */
  cancel(): void {
    this.#cancelDeadline();
    this.#cancelled.abort(null);
  }

  /** Fails a read, and gives up its socket. */
  preempt(): void {
    this.cancel();
    this.#connection?.close(`was slow to answer a read, which made way for another command`);
  }

  async #attempt(sockets: Sockets): Promise<Result> {
    const { command, guard } = this.request;
    guard?.();
    const connection = sockets.borrow();
    this.#connection = connection;
    try {
      if (!command.isRead && !connection.hasAnswered) {
        await checkAlive(connection);
        guard?.();
      }
      return await connection.send(command, () => this.#extendDeadline(policy.INTERIM_DEADLINE_MS));
    } finally {
      this.#connection = null;
      sockets.giveBack(connection);
    }
  }

  #extendDeadline(deadlineMs: number): void {
    if (deadlineMs <= this.#deadlineMs) return;
    this.#deadlineMs = deadlineMs;
    this.#cancelDeadline();
    this.#cancelDeadline = this.clock.after(this.#askedAt + deadlineMs - this.clock.monotonic(), () => {
      this.cancel();
      this.#timedOut = this.#connection !== null;
      // With the socket gone, a late reply can never be taken for the answer to another command.
      this.#connection?.close(`did not answer within ${deadlineMs / 1000} s`);
      this.onDeadline();
    });
  }
}

/**
 * Sends a heart beat on a new socket before the first write. A speaker that is hung, or out of sockets, still accepts a
 * connection. A write sent there would time out, and we could not retry it without risking doing it twice.
 */
async function checkAlive(connection: Connection): Promise<void> {
  await connection.send(heartBeat()).catch((error: unknown) => {
    if (hasCode(error, "TIMEOUT")) throw new Failure("UNAVAILABLE", `${error.message} Nothing was sent.`);
    // A refusal also shows that the socket works.
    if (!connection.isOpen) throw error;
  });
}
