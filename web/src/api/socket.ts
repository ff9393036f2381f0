import { type Client, CloseCode, createClient, MessageType, stringifyMessage } from "graphql-ws";
import { ENDPOINT } from "./client.ts";

export type SocketState = "connecting" | "open" | "away" | "refused" | "tooManyAttempts";

const REFUSALS: Readonly<Record<number, SocketState>> = { [CloseCode.Forbidden]: "refused", 4429: "tooManyAttempts" };
const MAX_RETRY_MS = 5000;
const PING_EVERY_MS = 10_000;
const ANSWER_WITHIN_MS = 10_000;
const ANSWER_ON_WAKING_WITHIN_MS = 2000;

/**
 * Connects, and keeps reconnecting. It stops if the token is refused, since more tries would get the address blocked.
 */
export function openSocket(connectionParams: Record<string, string>, report: (state: SocketState) => void): Client {
  let pongDeadline: number | undefined;
  let connection: WebSocket | undefined;

  function expectPong(withinMs: number): void {
    clearTimeout(pongDeadline);
    pongDeadline = setTimeout(() => socket.terminate(), withinMs);
  }

  // A phone comes out of a pocket showing the house as it was. Find out at once whether that is still being updated.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden || connection?.readyState !== WebSocket.OPEN) return;
    connection.send(stringifyMessage({ type: MessageType.Ping }));
    expectPong(ANSWER_ON_WAKING_WITHIN_MS);
  });

  const socket = createClient({
    url: ENDPOINT.replace(/^http/, "ws"),
    connectionParams,
    lazy: false,
    // `closed` has reported it already.
    onNonLazyError: () => {},
    retryAttempts: Number.POSITIVE_INFINITY,
    retryWait: (retries) => wait(Math.min(250 * 2 ** retries, MAX_RETRY_MS)),
    shouldRetry: (event) => stateAfter(event) === "away",
    connectionAckWaitTimeout: ANSWER_WITHIN_MS,
    // A phone that slept or changed networks is left with a socket that looks open, and never speaks again.
    keepAlive: PING_EVERY_MS,
    on: {
      connected: (opened) => {
        connection = opened as WebSocket;
        report("open");
      },
      ping: (received) => {
        if (!received) expectPong(ANSWER_WITHIN_MS);
      },
      pong: () => clearTimeout(pongDeadline),
      closed: (event) => {
        clearTimeout(pongDeadline);
        report(stateAfter(event));
      },
    },
  });
  return socket;
}

function stateAfter(event: unknown): SocketState {
  return (event instanceof CloseEvent && REFUSALS[event.code]) || "away";
}

function wait(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
