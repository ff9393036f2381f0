import { createClient as createSseClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import WebSocket from "ws";

export const TRANSPORTS = ["ws", "sse"] as const;

export interface Subscriber {
  /** The data of the latest result, or why the subscription ended. */
  readonly latest: unknown;
  leave(): void;
}

/** One subscription on a connection of its own, which never reconnects. */
export function subscribe(url: string, transport: (typeof TRANSPORTS)[number], query: string): Subscriber {
  const client =
    transport === "ws"
      ? createSocketClient({ url: url.replace(/^http/, "ws"), webSocketImpl: WebSocket, retryAttempts: 0 })
      : createSseClient({ url, retryAttempts: 0 });
  let latest: unknown = null;
  const keep = (value: unknown): void => {
    latest = value;
  };
  const leave = client.subscribe(
    { query },
    {
      next: (result: { data?: unknown; errors?: unknown }) => keep(result.errors ?? result.data),
      error: (error: unknown) => keep(`ended with ${String(error)}`),
      complete: () => keep("ended"),
    },
  );
  return {
    get latest() {
      return latest;
    },
    leave,
  };
}
