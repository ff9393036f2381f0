import type { IncomingMessage } from "node:http";
import type { Writable } from "node:stream";
import { CloseCode, type WebSocket as ProtocolSocket } from "graphql-ws";
import type { WebSocket } from "ws";
import { LIMITS, LimitFailure } from "../../errors/limits.ts";
import type { Scope } from "../../schema/context.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import type { Update } from "../subscriptions/update.ts";
import { textFrame } from "./text-frame.ts";

/** With more than this unsent, a client is not keeping up, and its updates wait in their mailboxes. */
const KEEPING_UP_BYTES = 16 * 1024;
/** What an open operation is taken to weigh at least. */
const LEAST_OPERATION_BYTES = 1024;
const TRY_AGAIN_LATER = 1013;
const CLOSING_BRACE = Buffer.from("}");

/** One WebSocket as graphql-ws sees it, with the bounds on what it may cost. */
export class SocketClient implements ProtocolSocket {
  scope: Scope | null = null;
  readonly authorization: string | undefined;
  readonly address: string | undefined;
  readonly #stream: Writable;
  #hasAnswered = true;
  /** The message that graphql-ws is being handed right now. */
  #message = { bytes: 0, taken: 0 };

  constructor(
    private readonly socket: WebSocket,
    request: IncomingMessage,
    private readonly runtime: GraphqlRuntime,
  ) {
    this.#stream = request.socket;
    this.authorization = request.headers.authorization;
    this.address = request.socket.remoteAddress;
    socket
      // ws has closed the socket with the right code by now.
      .on("error", () => {})
      // Each ping is answered, so pings too can fill the buffer of a client that does not read.
      .on("ping", () => this.#dropIfStalled())
      .on("pong", () => {
        this.#hasAnswered = true;
      });
  }

  get protocol(): string {
    return this.socket.protocol;
  }

  /** Resolves when the data has left, which is what holds back a subscription whose client is slow. */
  send(data: string): Promise<void> {
    return new Promise((resolve) => {
      if (this.#dropIfStalled()) resolve();
      else this.socket.send(data, () => resolve());
    });
  }

  close(code?: number, reason?: string): void {
    // A close frame holds 123 bytes of reason, and graphql-ws may put a client's id in it.
    this.socket.close(code, reason?.replace(/[^ -~]/g, "?").slice(0, 123));
  }

  onMessage(handle: (data: string) => Promise<void>): void {
    this.socket.on("message", (data: Buffer) => {
      if (this.socket.readyState !== this.socket.OPEN) return;
      const message = { bytes: data.length, taken: 0 };
      this.#message = message;
      // This settles when the operation in the message has ended, and graphql-ws keeps the message until then.
      handle(data.toString()).then(
        () => this.runtime.openRequests.giveBack(message.taken),
        (error: unknown) => {
          this.runtime.openRequests.giveBack(message.taken);
          // Types that only a server may send end up here, as do payloads too deep to echo.
          this.runtime.log.debug({ err: error }, "A WebSocket message could not be handled");
          this.close(CloseCode.BadRequest, "The message could not be handled.");
        },
      );
    });
  }

  /** Counts the present message as an open operation, and returns the scope to run it with. */
  admitOperation(): Scope {
    if (!this.scope) throw new Error("An operation came before the connection was admitted");
    const bytes = Math.max(this.#message.bytes, LEAST_OPERATION_BYTES);
    this.runtime.openRequests.take(bytes);
    this.#message.taken = bytes;
    return this.scope;
  }

  /** Writes updates straight to the socket, which saves parsing and serialising them for each subscriber. */
  expressFor(id: string): (update: Update) => boolean {
    const opening = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
    return ({ json }) => {
      if (this.socket.readyState !== this.socket.OPEN || this.#stream.writableLength > KEEPING_UP_BYTES) return false;
      this.#stream.write(textFrame(opening, json, CLOSING_BRACE));
      return true;
    };
  }

  pingOrDrop(): void {
    if (this.#hasAnswered) this.socket.ping();
    else this.socket.terminate();
    this.#hasAnswered = false;
  }

  #dropIfStalled(): boolean {
    const limit = LIMITS.unreadSocketBytes;
    if (this.socket.bufferedAmount > limit.most)
      this.close(TRY_AGAIN_LATER, `LIMIT_EXCEEDED: ${new LimitFailure(limit).message}`);
    return this.socket.readyState !== this.socket.OPEN;
  }
}
