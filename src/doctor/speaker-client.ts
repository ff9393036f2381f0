import { type Cancel, type Clock, sleep } from "../clock.ts";
import { Failure, hasCode } from "../errors/failure.ts";
import type { Address } from "../heos/client/address.ts";
import { Connection } from "../heos/client/connection.ts";
import * as policy from "../heos/client/retry-and-lane-policy.ts";
import { answers } from "../heos/protocol/command.ts";
import type { Frame } from "../heos/protocol/frames.ts";
import { type Log, SILENT_LOG } from "../platform/log.ts";
import type { Exchange, Line, Question, Transcript } from "./transcript.ts";

export interface ClientOptions {
  readonly address: Address;
  readonly transcript: Transcript;
  readonly clock: Clock;
  /** Ends the command under way, and refuses later ones. */
  readonly signal: AbortSignal;
}

/** Asks a speaker one thing at a time, with the server's deadlines and retries, and writes everything down. */
export class SpeakerClient {
  readonly #log: Log = SILENT_LOG;
  #connection: Connection | null = null;
  #exchange: Exchange | null = null;
  #sentAt = 0;
  #listeningSince: number | null = null;
  #onClose: (reason: string) => void = () => {};

  constructor(private readonly options: ClientOptions) {}

  /** This machine's address as the speaker sees it. */
  get localAddress(): string | undefined {
    return this.#connection?.localAddress;
  }

  async ask<Result>(question: Question<Result>): Promise<Result> {
    const { clock, signal } = this.options;
    const retryUntil = clock.monotonic() + policy.RETRY_FOR_MS;
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.askOnce(question);
      } catch (error) {
        const pauseMs = Math.min(policy.retryPauseMs(attempt), retryUntil - clock.monotonic());
        if (pauseMs <= 0 || signal.aborted || !policy.mayRetry(question.command, error)) throw error;
        await sleep(clock, pauseMs, signal);
      }
    }
  }

  async askOnce<Result>(question: Question<Result>): Promise<Result> {
    const { clock, signal, transcript } = this.options;
    if (signal.aborted) throw new Failure("UNAVAILABLE", "The check was stopped.");
    const { command } = question;
    const connection = this.#connection ?? this.#connect();
    const exchange: Exchange = { ...question, lines: [], reply: null, failure: null, wasDropped: false };
    const sentAt = clock.monotonic();
    this.#exchange = exchange;
    this.#sentAt = sentAt;

    let timedOut = false;
    const setDeadline = (ms: number): Cancel =>
      clock.after(sentAt + ms - clock.monotonic(), () => {
        timedOut = true;
        connection.close(`did not answer within ${ms / 1000} s`);
      });
    const deadlineMs = policy.deadlineOf(command);
    let cancelDeadline = setDeadline(deadlineMs);
    const onInterim = (): void => {
      cancelDeadline();
      cancelDeadline = setDeadline(Math.max(deadlineMs, policy.INTERIM_DEADLINE_MS));
    };
    const stop = (): void => this.close();
    signal.addEventListener("abort", stop);
    try {
      return await connection.send(command, onInterim);
    } catch (error) {
      if (error instanceof Failure) exchange.failure = error;
      exchange.wasDropped = !exchange.reply && !timedOut;
      throw error;
    } finally {
      cancelDeadline();
      signal.removeEventListener("abort", stop);
      // A command that was never sent, or that we cut short, says nothing about the speaker.
      const wasSent = !hasCode(exchange.failure, "UNAVAILABLE");
      if (exchange.reply || (wasSent && !signal.aborted)) transcript.exchanges.push(exchange);
    }
  }

  /** From now on events are written down, and `onClose` is told when the socket closes. */
  keepEvents(onClose: (reason: string) => void): void {
    this.#listeningSince = this.options.clock.monotonic();
    this.#onClose = onClose;
  }

  /** The next command opens a new socket. */
  close(): void {
    this.#onClose = () => {};
    this.#connection?.close("is not needed");
  }

  #connect(): Connection {
    this.#connection = new Connection(this.options.address, this.#log, {
      onLine: (text, frame) => this.#receive(text, frame),
      onClose: (reason) => {
        this.#connection = null;
        this.#onClose(reason);
      },
    });
    return this.#connection;
  }

  #receive(text: string, frame: Frame | null): void {
    const { clock, transcript } = this.options;
    const lineSince = (start: number): Line => ({ ms: Math.round(clock.monotonic() - start), text, frame });
    const exchange = this.#exchange;
    const isEvent = frame?.kind === "event";
    if (this.#listeningSince !== null && (isEvent || !exchange || exchange.reply)) {
      transcript.addEvent(lineSince(this.#listeningSince));
    } else if (exchange && !isEvent) {
      const line = lineSince(this.#sentAt);
      if (frame && frame.kind !== "interim" && belongsTo(frame, exchange)) exchange.reply ??= line;
      transcript.addLine(exchange, line);
    }
  }
}

/** A speaker that has lost touch with the others refuses commands without naming them. */
export function belongsTo(frame: Frame, { command }: Question): boolean {
  return answers(frame, command) || (frame.kind === "failure" && frame.name === "");
}
