import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print } from "graphql";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createSocketClient } from "graphql-ws";
import { onTestFinished } from "vitest";
import WebSocket from "ws";

// biome-ignore lint/suspicious/noExplicitAny: an operation written as plain text has no generated type
type Untyped = any;
type Variables = Record<string, unknown>;
export type Operation<Data = Untyped> = string | TypedDocumentNode<Data, Untyped>;

export interface ClientError {
  message: string;
  path?: (string | number)[];
  extensions: { code: string; heosCommand?: string; heosErrorId?: number; systemErrorNumber?: number };
}

export interface Result<Data = Untyped> {
  data: Data;
  errors?: ClientError[];
}

const textOf = (operation: Operation) => (typeof operation === "string" ? operation : print(operation));

/** The results of one subscription, to be awaited one by one or looked at together. */
export class Feed<Data = Untyped> {
  readonly results: Result<Data>[] = [];
  /** Resolves with what ended it: errors, a close event, or null for a plain end. */
  readonly ended: Promise<Untyped>;
  readonly stop: () => void;
  #taken = 0;
  #arrival = Promise.resolve();
  #announce = () => {};

  constructor(
    start: (sink: { next(result: Untyped): void; error(error: unknown): void; complete(): void }) => () => void,
  ) {
    let end = (_: unknown) => {};
    this.ended = new Promise((resolve) => {
      end = resolve;
    });
    this.#expectArrival();
    const next = (result: Result<Data>) => {
      this.results.push(result);
      this.#announce();
      this.#expectArrival();
    };
    this.stop = start({ next, error: end, complete: () => end(null) });
  }

  get latest() {
    return this.results.at(-1)?.data;
  }

  /** The first result that has not been taken yet. */
  async next(): Promise<Result<Data>> {
    while (this.#taken === this.results.length) {
      const ended = this.ended.then((why) => ({ why }));
      const outcome = await Promise.race([this.#arrival, ended]);
      if (outcome && this.#taken === this.results.length)
        throw new Error(`The subscription ended: ${JSON.stringify(outcome.why)}`);
    }
    return this.results[this.#taken++] as Result<Data>;
  }

  /** Takes results until one has data that satisfies `holds`. */
  async until(holds: (data: Data) => unknown): Promise<Data> {
    for (;;) {
      const { data } = await this.next();
      if (data && holds(data)) return data;
    }
  }

  #expectArrival() {
    this.#arrival = new Promise((resolve) => {
      this.#announce = resolve;
    });
  }
}

/** Real clients for one endpoint: fetch, graphql-ws and graphql-sse. They are disposed of when the test ends. */
export function clientFor(url: string, token?: string) {
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const socket = createSocketClient({
    url: url.replace(/^http/, "ws"),
    webSocketImpl: WebSocket,
    connectionParams: headers,
    retryAttempts: 0,
    lazyCloseTimeout: 60_000,
    onNonLazyError: () => {},
  });
  const sse = createSseClient({ url, headers, retryAttempts: 0 });
  onTestFinished(() => {
    sse.dispose();
    socket.terminate();
    Promise.resolve(socket.dispose()).catch(() => {});
  });

  /** The whole result, over HTTP. */
  async function send<Data = Untyped>(operation: Operation<Data>, variables?: Variables): Promise<Result<Data>> {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify({ query: textOf(operation), variables }),
    });
    return response.json() as Promise<Result<Data>>;
  }

  return {
    send,
    /** The data of an operation that must not have errors. */
    async run<Data = Untyped>(operation: Operation<Data>, variables?: Variables) {
      const { data, errors } = await send(operation, variables);
      if (errors) throw new Error(`Unexpected errors: ${JSON.stringify(errors)}`);
      return data;
    },
    /** The first error of an operation that must have one. */
    async failure(operation: Operation, variables?: Variables) {
      const { data, errors } = await send(operation, variables);
      if (!errors?.[0]) throw new Error(`Expected an error, but got ${JSON.stringify(data)}`);
      return { message: errors[0].message, ...errors[0].extensions };
    },
    /** Any operation, over the one WebSocket of this client. */
    subscribe<Data = Untyped>(operation: Operation<Data>, variables?: Variables) {
      return new Feed<Data>((sink) => socket.subscribe({ query: textOf(operation), variables }, sink));
    },
    /** Any operation, over server-sent events. */
    stream<Data = Untyped>(operation: Operation<Data>, variables?: Variables) {
      return new Feed<Data>((sink) => sse.subscribe({ query: textOf(operation), variables }, sink));
    },
  };
}

export type Client = ReturnType<typeof clientFor>;
