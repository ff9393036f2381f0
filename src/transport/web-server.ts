import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import type { Duplex } from "node:stream";
import type { Clock } from "../clock.ts";
import { Failure } from "../errors/failure.ts";
import { LIMITS, LimitFailure } from "../errors/limits.ts";
import type { Heos } from "../heos/heos.ts";
import type { Log } from "../platform/log.ts";
import type { Routines } from "../routines/routines.ts";
import { Origins } from "./access/origins.ts";
import { Tokens, type TokensByScope } from "./access/tokens.ts";
import { Artwork } from "./artwork/artwork.ts";
import { createGraphqlRuntime, type GraphqlRuntime } from "./graphql-runtime.ts";
import { basePathOf, withoutBasePath } from "./http/base-path.ts";
import { createMetrics } from "./http/metrics.ts";
import { refuseSocket } from "./http/responses.ts";
import { isGraphqlPath, pathOf, Routes } from "./http/routes.ts";
import { WebSocketOnlyRequest } from "./http/upgrade-request.ts";
import { prepareTrigger } from "./triggers/prepare.ts";
import { GraphqlSocket } from "./websocket/graphql-socket.ts";

/** Connections over the limit are told why they are refused. Past this many of those, they are just closed. */
const MAX_BEING_REFUSED = 200;
/** Node closes a connection that is slower than this to send a request. */
const REQUEST_WITHIN_MS = 30_000;
const GOODBYE_MS = 500;

export interface WebServerOptions {
  readonly heos: Heos;
  readonly routines: Routines;
  readonly tokens: TokensByScope;
  readonly allowOrigins: readonly string[];
  readonly allowHosts: readonly string[];
  readonly publicUrl: string | undefined;
  readonly clock: Clock;
  readonly log: Log;
}

/** Everything that faces clients, on one port. */
export class WebServer {
  readonly #server: Server;
  readonly #basePath: string;
  readonly #origins: Origins;
  readonly #artwork: Artwork;
  readonly #routes: Routes;
  readonly #webSockets: GraphqlSocket;
  readonly #connections = new Set<Duplex>();
  readonly #overLimit = new Set<Duplex>();

  constructor({ heos, routines, tokens, allowOrigins, allowHosts, publicUrl, clock, log }: WebServerOptions) {
    const basePath = basePathOf(publicUrl);
    const artwork = new Artwork(clock, basePath);
    const origins = new Origins(allowOrigins, allowHosts);
    const runtime: GraphqlRuntime = createGraphqlRuntime(
      {
        heos,
        routines,
        proxyImage: (url) => artwork.pathOf(url),
        checkTrigger: (mutation) => prepareTrigger(runtime, mutation),
      },
      new Tokens(tokens, clock),
      clock,
      log,
    );
    const metrics = createMetrics({
      heos,
      subscriptions: runtime.subscriptions,
      connections: () => this.#connections.size,
    });
    this.#basePath = basePath;
    this.#artwork = artwork;
    this.#origins = origins;
    this.#routes = new Routes({
      runtime,
      origins,
      artwork,
      metrics,
      basePath,
      client: heos.client,
      shortLinks: routines.shortLinks,
      clipLinks: routines.clipLinks,
      triggers: routines.triggers,
    });
    this.#webSockets = new GraphqlSocket(runtime);
    this.#server = createServer({
      IncomingMessage: WebSocketOnlyRequest,
      requestTimeout: REQUEST_WITHIN_MS,
      connectionsCheckingInterval: 5000,
    })
      .on("connection", (socket) => this.#admit(socket))
      .on("request", (request, response) => this.#respond(request, response))
      .on("upgrade", (request, socket, head) => this.#upgrade(request, socket, head));
    this.#server.maxConnections = LIMITS.connections.most + MAX_BEING_REFUSED;
    // Such as running out of file descriptors while accepting. That must not end the process.
    this.#server.once("listening", () =>
      this.#server.on("error", (error) => log.warn(`A connection failed: ${error.message}`)),
    );
  }

  get address(): AddressInfo {
    return this.#server.address() as AddressInfo;
  }

  async listen(port: number, host: string): Promise<void> {
    await once(this.#server.listen({ port, host, backlog: 4096 }), "listening");
  }

  /** Refuses new connections, says goodbye on the WebSockets, then ends whatever is left. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#webSockets.close();
    this.#artwork.close();
    this.#server.closeAllConnections();
    const impatience = setTimeout(() => {
      for (const socket of [...this.#connections, ...this.#overLimit]) socket.destroy();
    }, GOODBYE_MS);
    await closed;
    clearTimeout(impatience);
  }

  #admit(socket: Socket): void {
    const group = this.#connections.size < LIMITS.connections.most ? this.#connections : this.#overLimit;
    group.add(socket);
    socket.once("close", () => group.delete(socket));
  }

  #removeBasePath(request: IncomingMessage): void {
    if (!isGraphqlPath(pathOf(request))) request.url = withoutBasePath(request.url ?? "/", this.#basePath);
  }

  #respond(request: IncomingMessage, response: ServerResponse): void {
    this.#removeBasePath(request);
    if (this.#overLimit.has(request.socket)) refuseSocket(request.socket, new LimitFailure(LIMITS.connections));
    else void this.#routes.handle(request, response);
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#removeBasePath(request);
    try {
      if (this.#overLimit.has(socket)) throw new LimitFailure(LIMITS.connections);
      this.#origins.check(request.headers);
      if (!isGraphqlPath(pathOf(request))) throw new Failure("FORBIDDEN", "WebSockets are served at /graphql only.");
      this.#webSockets.upgrade(request, socket, head);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      refuseSocket(socket, error);
    }
  }
}
