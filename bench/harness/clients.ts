import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import WebSocket from "ws";
import type { Running, Stage } from "./stage.ts";

/** Access checks are part of what is measured, so every server has a token and every request an origin. */
export const TOKEN_FLAGS = ["--token", "a-token-for-the-benchmark"];
export const HEADERS = {
  authorization: `Bearer ${TOKEN_FLAGS[1]}`,
  origin: "http://localhost:5173",
  "content-type": "application/json",
};

export async function post({ address }: Running, query: string, variables?: object): Promise<Response> {
  return fetch(`http://${address}/graphql`, {
    method: "POST",
    headers: HEADERS,
    body: JSON.stringify({ query, variables }),
  });
}

export async function run<Data>(server: Running, query: string, variables?: object): Promise<Data> {
  const { data, errors } = (await (await post(server, query, variables)).json()) as { data: Data; errors?: unknown };
  if (errors) throw new Error(`${query} failed: ${JSON.stringify(errors)}`);
  return data;
}

export async function metric({ address }: Running, name: string): Promise<number> {
  const text = await (await fetch(`http://${address}/metrics`, { headers: HEADERS })).text();
  return Number(new RegExp(`^heos_graphql_${name} (.*)$`, "m").exec(text)?.[1]);
}

/** A WebSocket that has been admitted, if its server speaks graphql-ws. */
export async function openSocket(stage: Stage, { address }: Running, speaksProtocol = true): Promise<WebSocket> {
  const socket = new WebSocket(`ws://${address}/graphql`, speaksProtocol ? ["graphql-transport-ws"] : [], {
    origin: HEADERS.origin,
  });
  stage.onEnd(() => socket.terminate());
  socket.on("error", () => {});
  await once(socket, "open");
  if (!speaksProtocol) return socket;
  socket.send(JSON.stringify({ type: "connection_init", payload: { authorization: HEADERS.authorization } }));
  await once(socket, "message");
  return socket;
}

export function subscribe(socket: WebSocket, query: string, id = "1"): void {
  socket.send(JSON.stringify({ id, type: "subscribe", payload: { query } }));
}

/** Does `task` for each index, a hundred at a time. */
export async function inBatches(count: number, task: (index: number) => Promise<unknown>): Promise<void> {
  for (let start = 0; start < count; start += 100) {
    await Promise.all(Array.from({ length: Math.min(100, count - start) }, (_, offset) => task(start + offset)));
  }
}

/** Many WebSockets, whose messages are only counted. */
export class Crowd {
  size = 0;
  lastMessage = "";
  #awaited = 0;
  #onAll: () => void = () => {};

  constructor(
    private readonly stage: Stage,
    private readonly server: Running,
  ) {}

  /** Each newcomer subscribes to `queryOf` its index, and has had its first value. Without that, it only listens. */
  async growTo(size: number, queryOf?: (index: number) => string): Promise<void> {
    const before = this.size;
    this.size = size;
    await inBatches(size - before, async (index) => {
      const socket = await openSocket(this.stage, this.server, queryOf !== undefined);
      if (queryOf) {
        // Like graphql-ws's own client, so that no two subscribers get the very same bytes.
        subscribe(socket, queryOf(before + index), randomUUID());
        this.lastMessage = String((await once(socket, "message"))[0]);
        if (this.lastMessage.includes('"extensions"')) throw new Error(`A subscription failed: ${this.lastMessage}`);
      }
      socket.on("message", () => --this.#awaited === 0 && this.#onAll());
    });
  }

  /** The milliseconds from `cause` until `count` messages have arrived. */
  async time(cause: () => Promise<unknown>, count = this.size): Promise<number> {
    this.#awaited = count;
    const startedAt = performance.now();
    const arrived = new Promise<number>((resolve) => {
      this.#onAll = () => resolve(performance.now() - startedAt);
    });
    await cause();
    return arrived;
  }
}

/** Requests a second over 32 kept-alive connections. It parses next to nothing, so as not to be the bottleneck. */
export async function requestsPerSecond({ address }: Running, bodyOf: () => string, ms: number): Promise<number> {
  const [host, port] = address.split(":");
  const headers = Object.entries({ ...HEADERS, host: address }).map(([name, value]) => `${name}: ${value}\r\n`);
  const head = `POST /graphql HTTP/1.1\r\n${headers.join("")}content-length: `;
  const startedAt = performance.now();
  let answered = 0;

  const keepAsking = (): Promise<unknown> => {
    const socket = connect({ host, port: Number(port), noDelay: true });
    const ask = (body = bodyOf()): unknown => socket.write(`${head}${body.length}\r\n\r\n${body}`);
    let missing = 0;
    socket.on("data", (chunk) => {
      if (missing === 0) {
        const bodyAt = chunk.indexOf("\r\n\r\n") + 4;
        const [, length] = /^HTTP\/1.1 200 .*content-length: (\d+)/is.exec(chunk.toString("latin1", 0, bodyAt)) ?? [];
        if (!length || chunk.includes('"errors"')) throw new Error(`A request failed: ${chunk}`);
        missing = bodyAt + Number(length);
      }
      missing -= chunk.length;
      if (missing > 0) return;
      answered++;
      if (performance.now() - startedAt < ms) ask();
      else socket.destroy();
    });
    ask();
    return once(socket, "close");
  };
  await Promise.all(Array.from({ length: 32 }, keepAsking));
  return (answered * 1000) / (performance.now() - startedAt);
}
