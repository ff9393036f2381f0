import { connect, type Socket } from "node:net";
import type { Clock } from "../../clock.ts";
import { Failure, systemCodeOf } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { answers, type Command } from "../protocol/command.ts";
import { refusalOf } from "../protocol/errors.ts";
import { type Frame, parseFrame } from "../protocol/frames.ts";
import { LineSplitter } from "../protocol/line-splitter.ts";
import { type Address, formatAddress } from "./address.ts";

export interface ConnectionListener {
  /** Called with every raw line, before it is handled. The line may hold secrets. */
  onLine?(line: string, frame: Frame | null): void;
  onEvent?(frame: Frame): void;
  /** The speaker refused a command without naming it, which it does when it has lost touch with the system. */
  onBroken?(): void;
  onClose?(reason: string): void;
}

interface Exchange {
  readonly command: Command<unknown>;
  readonly onInterim: (() => void) | undefined;
  resolve(reply: Frame): void;
  reject(failure: Failure): void;
}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "refused the connection",
  ECONNRESET: "reset the connection",
  EHOSTUNREACH: "cannot be reached",
  ENETUNREACH: "is on a network that cannot be reached",
  ENOTFOUND: "is not a known host name",
  EAI_AGAIN: "could not be looked up",
  ETIMEDOUT: "did not answer",
};

/** One socket to a speaker. It carries one command at a time, since speakers lose replies otherwise. */
export class Connection {
  readonly #socket: Socket;
  readonly #lines = new LineSplitter();
  #state: "connecting" | "open" | "closed" = "connecting";
  #exchange: Exchange | null = null;
  #hasAnswered = false;

  constructor(
    private readonly address: Address,
    private readonly log: Log,
    private readonly listener: ConnectionListener,
  ) {
    this.#socket = connect({ ...address, noDelay: true })
      .on("connect", () => {
        this.#state = "open";
        this.#transmit();
      })
      .on("data", (chunk) => this.#receive(chunk))
      .on("error", (error) => this.close(REASONS[systemCodeOf(error) ?? ""] ?? `failed (${error.message})`))
      .on("end", () => this.close("closed the connection"));
  }

  get isOpen(): boolean {
    return this.#state === "open";
  }

  get hasAnswered(): boolean {
    return this.#hasAnswered;
  }

  get localAddress(): string | undefined {
    return this.#socket.localAddress;
  }

  /** Fails as UNAVAILABLE if the socket closes before the command is written, and as TIMEOUT after. */
  async send<Result>(command: Command<Result>, onInterim?: () => void): Promise<Result> {
    if (this.#exchange) throw new Error("This connection is carrying another command");
    if (this.#state === "closed") throw new Failure("UNAVAILABLE", "The connection has closed. Nothing was sent.");
    const reply = await new Promise<Frame>((resolve, reject) => {
      this.#exchange = { command, onInterim, resolve, reject };
      if (this.isOpen) this.#transmit();
    });
    if (reply.kind === "failure") throw refusalOf(command.name, reply);
    return command.parse(reply);
  }

  /** As `send`, for a socket outside the pool: it is closed with `reason` if no answer comes within `ms`. */
  sendWithin<Result>(
    clock: Clock,
    ms: number,
    command: Command<Result>,
    reason: string = "did not answer",
  ): Promise<Result> {
    const cancelDeadline = clock.after(ms, () => this.close(reason));
    return this.send(command).finally(cancelDeadline);
  }

  /** `reason` completes the sentence "The speaker at that address …". */
  close(reason: string): void {
    if (this.#state === "closed") return;
    const wasOpen = this.isOpen;
    this.#state = "closed";
    this.#socket.destroy();
    const what = `The speaker at ${formatAddress(this.address)} ${reason}.`;
    const exchange = this.#exchange;
    this.#exchange = null;
    const details = { heosCommand: exchange?.command.name };
    if (!wasOpen) exchange?.reject(new Failure("UNAVAILABLE", `${what} Nothing was sent.`));
    else if (exchange?.command.isRead) exchange.reject(new Failure("TIMEOUT", what, details));
    else exchange?.reject(new Failure("TIMEOUT", `${what} The change may or may not have happened.`, details));
    this.listener.onClose?.(reason);
  }

  #transmit(): void {
    if (!this.#exchange) return;
    this.log.trace(`> ${JSON.stringify(this.#exchange.command.printed)}`);
    this.#socket.write(`${this.#exchange.command.line}\r\n`);
  }

  #receive(chunk: Buffer): void {
    for (const line of this.#lines.push(chunk)) {
      const frame = parseFrame(line);
      this.listener.onLine?.(line, frame);
      // Replies echo their arguments, passwords included, so no line from a speaker is ever logged.
      if (!frame) this.log.trace(`< ${line.length} characters that are not a frame`);
      else if (this.isOpen) this.#handle(frame);
    }
    if (this.#lines.overflowed) this.close("sent a line without end");
  }

  #handle(frame: Frame): void {
    if (frame.kind === "event") {
      this.listener.onEvent?.(frame);
      return;
    }
    const exchange = this.#exchange;
    const nameless = frame.kind === "failure" && frame.name === "";
    if (!exchange || !(nameless || answers(frame, exchange.command))) return;
    this.log.trace(`< ${exchange.command.name}: ${frame.kind}`);
    if (frame.kind === "interim") {
      exchange.onInterim?.();
      return;
    }
    this.#exchange = null;
    this.#hasAnswered = true;
    exchange.resolve(frame);
    if (nameless) this.listener.onBroken?.();
  }
}
