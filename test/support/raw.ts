import { once } from "node:events";
import { type IncomingMessage, type OutgoingHttpHeaders, request } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import WebSocket from "ws";

/** An HTTP request with the headers that fetch does not let a caller set. */
export async function rawRequest(
  url: string,
  headers: OutgoingHttpHeaders = {},
  body?: string,
  method = body ? "POST" : "GET",
) {
  const sent = request(url, { method, headers, agent: false }).end(body);
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

/** What Java's client and `curl --http2` add to a request. */
export const H2C_OFFER = {
  connection: "Upgrade, HTTP2-Settings",
  upgrade: "h2c",
  "http2-settings": "AAMAAABkAAQAAP__",
};

export const JSON_BODY = { "content-type": "application/json" };

/** A WebSocket without a client library, to send what one would not. */
export function rawSocket(url: string, headers: Record<string, string> = {}) {
  const socket = new WebSocket(url.replace(/^http/, "ws"), "graphql-transport-ws", { headers });
  socket.on("error", () => {});
  onTestFinished(() => socket.terminate());
  // biome-ignore lint/suspicious/noExplicitAny: the tests check these shapes
  const messages: any[] = [];
  socket.on("message", (data) => messages.push(JSON.parse(String(data))));
  const send = (message: object) => socket.send(JSON.stringify(message));

  /** The first message, received already or still to come, that `matches`. */
  async function message(matches: (each: (typeof messages)[number]) => unknown) {
    for (let index = 0; ; index++) {
      while (index === messages.length) await once(socket, "message");
      if (matches(messages[index])) return messages[index];
    }
  }

  return {
    socket,
    messages,
    send,
    message,
    closed: new Promise<{ code: number; reason: string }>((resolve) => {
      socket.on("close", (code, reason) => resolve({ code, reason: String(reason) }));
    }),
    async refusal() {
      const [, response] = (await once(socket, "unexpected-response")) as [unknown, IncomingMessage];
      return { status: response.statusCode, body: await text(response) };
    },
    async init(payload?: object) {
      await once(socket, "open");
      send({ type: "connection_init", payload });
    },
    subscribe: (id: string, query: string) => send({ id, type: "subscribe", payload: { query } }),
  };
}

/** As `rawSocket`, once the server has accepted it. */
export async function openSocket(url: string) {
  const raw = rawSocket(url);
  await raw.init();
  await raw.message(({ type }) => type === "connection_ack");
  return raw;
}
