import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { ExecutionArgs, ExecutionResult, GraphQLError } from "graphql";
import { CloseCode, type Context, handleProtocols, makeServer, type Server, type SubscribePayload } from "graphql-ws";
import { type WebSocket, WebSocketServer } from "ws";
import type { Cancel } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import { enforce, LIMITS } from "../../errors/limits.ts";
import { AsyncQueue } from "../../reactive/async-queue.ts";
import { schema } from "../../schema/schema.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import type { Operation } from "../operations/operation.ts";
import { Update } from "../subscriptions/update.ts";
import { SocketClient } from "./socket-client.ts";

const PING_EVERY_MS = 30_000;
/** The close code for "too many requests", as in HTTP. */
const TOO_MANY_ATTEMPTS = 4429;

type SocketContext = Context<Record<string, unknown> | undefined, SocketClient>;

interface Task {
  readonly operation: Operation;
  readonly context: SocketContext;
  readonly id: string;
}

/** GraphQL over WebSockets. graphql-ws speaks the protocol; the operations run as they do over HTTP. */
export class GraphqlSocket {
  readonly #sockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    handleProtocols,
    perMessageDeflate: false,
    maxPayload: LIMITS.messageBytes.most,
  });
  readonly #clients = new Set<SocketClient>();
  readonly #protocol: Server<SocketClient>;
  #cancelPing: Cancel = () => {};

  constructor(private readonly runtime: GraphqlRuntime) {
    this.#protocol = makeServer<Record<string, unknown> | undefined, SocketClient>({
      onConnect: (context) => this.#admit(context),
      onSubscribe: (context, id, payload) => this.#prepare(context, id, payload),
      execute: ({ contextValue }) => this.#execute(contextValue as Task),
      subscribe: ({ contextValue }) => this.#subscribe(contextValue as Task),
      onNext: (_context, _id, _payload, _args, result) => (result instanceof Update ? result.toResult() : undefined),
    });
    this.#pingLater();
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.#sockets.handleUpgrade(request, stream, head, (socket) => this.#open(socket, request));
  }

  close(): void {
    this.#cancelPing();
    for (const client of this.#clients) client.close(1001, "The server is closing.");
  }

  #open(socket: WebSocket, request: IncomingMessage): void {
    const client = new SocketClient(socket, request, this.runtime);
    const onClosed = this.#protocol.opened(client, client);
    this.#clients.add(client);
    socket.once("close", (code, reason) => {
      this.#clients.delete(client);
      void onClosed(code, reason.toString());
    });
  }

  #admit({ connectionParams = {}, extra: client }: SocketContext): boolean {
    const given = Object.entries(connectionParams).find(([name]) => name.toLowerCase() === "authorization")?.[1];
    try {
      client.scope = this.runtime.tokens.scopeOf(given ?? client.authorization, client.address);
      return true;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      client.close(
        error.code === "LIMIT_EXCEEDED" ? TOO_MANY_ATTEMPTS : CloseCode.Forbidden,
        `${error.code}: ${error.message}`,
      );
      return false;
    }
  }

  /** Returns errors and never throws them: graphql-ws would close the socket, with all its other operations. */
  #prepare(context: SocketContext, id: string, payload: SubscribePayload): ExecutionArgs | readonly GraphQLError[] {
    const { documents, executor } = this.runtime;
    try {
      enforce(LIMITS.operationsPerSocket, Object.keys(context.subscriptions).length);
      const scope = context.extra.admitOperation();
      const document = documents.parse(payload.query);
      const errors = documents.validate(document);
      if (errors.length > 0) return errors.map((error) => executor.toClientError(error));
      const operation = executor.prepare({
        document,
        operationName: payload.operationName || undefined,
        variables: payload.variables,
        scope,
      });
      const task: Task = { operation, context, id };
      return { schema, document, operationName: operation.operationName, contextValue: task };
    } catch (error) {
      return [executor.toClientError(error)];
    }
  }

  async #execute({ operation, context, id }: Task): Promise<ExecutionResult> {
    const { executor } = this.runtime;
    try {
      return (await executor.runOnce(operation, () => !(id in context.subscriptions))).result;
    } catch (error) {
      return { errors: [executor.toClientError(error)] };
    }
  }

  #subscribe({ operation, context: { extra: client }, id }: Task): AsyncIterable<ExecutionResult> {
    try {
      // These are updates and not results, which `onNext` puts right for those that do not go express.
      return this.runtime.subscriptions.subscribe(operation, client.expressFor(id)) as AsyncIterable<object>;
    } catch (error) {
      const refusal = new AsyncQueue<ExecutionResult>({ onClose: () => {} });
      refusal.fail(this.runtime.executor.toClientError(error));
      return refusal;
    }
  }

  /** One timer for all sockets. It finds those whose other end has vanished. */
  #pingLater(): void {
    this.#cancelPing = this.runtime.clock.after(PING_EVERY_MS, () => {
      for (const client of this.#clients) client.pingOrDrop();
      this.#pingLater();
    });
  }
}
