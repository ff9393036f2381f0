import type { IncomingMessage, ServerResponse } from "node:http";
import type { Registry } from "prom-client";
import { Failure } from "../../errors/failure.ts";
import type { HeosClient } from "../../heos/client/heos-client.ts";
import { CLIP_LINK_PATH, type ClipLinks } from "../../routines/sounds/clip-links.ts";
import { TRIGGER_PATH, type Triggers } from "../../routines/triggers/triggers.ts";
import { SHORT_LINK_PATH, type ShortLinks } from "../../routines/urls/short-links.ts";
import type { Scope } from "../../schema/context.ts";
import type { Origins } from "../access/origins.ts";
import { TICKET_PATH, Tickets } from "../access/tickets.ts";
import { ARTWORK_PATH, type Artwork } from "../artwork/artwork.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import { Pages } from "../pages/pages.ts";
import { TriggerRoute } from "../triggers/route.ts";
import { serveAudio } from "./audio.ts";
import { GRAPHQL_PATH, GraphqlHttp } from "./graphql-http.ts";
import { JSON_TYPE, refuse, send, sendText } from "./responses.ts";

export interface RouteParts {
  readonly runtime: GraphqlRuntime;
  readonly origins: Origins;
  readonly client: HeosClient;
  readonly artwork: Artwork;
  readonly shortLinks: ShortLinks;
  readonly clipLinks: ClipLinks;
  readonly triggers: Triggers;
  readonly metrics: Registry;
  readonly basePath: string;
}

export function pathOf({ url = "/" }: IncomingMessage): string {
  const queryAt = url.indexOf("?");
  return queryAt < 0 ? url : url.slice(0, queryAt);
}

export function isGraphqlPath(path: string): boolean {
  return path === GRAPHQL_PATH || path === `${GRAPHQL_PATH}/`;
}

/** Says who may use each HTTP route, and hands the request to it. */
export class Routes {
  readonly #graphql: GraphqlHttp;
  readonly #pages: Pages;
  readonly #tickets: Tickets;
  readonly #triggers: TriggerRoute;

  constructor(private readonly parts: RouteParts) {
    this.#graphql = new GraphqlHttp(parts.runtime);
    this.#pages = new Pages(parts.origins.allowedOrigins);
    this.#tickets = new Tickets(parts.runtime.clock);
    this.#triggers = new TriggerRoute(parts.runtime, parts.triggers);
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      this.parts.origins.check(request.headers);
      const { origin } = request.headers;
      if (origin) response.setHeader("access-control-allow-origin", origin).setHeader("vary", "origin");
      await this.#route(request, response);
    } catch (error) {
      if (!(error instanceof Failure)) this.parts.runtime.log.error({ err: error }, "A request failed unexpectedly");
      else if (pathOf(request).startsWith(TRIGGER_PATH)) await this.#triggers.noteRefusal(pathOf(request), error);
      if (response.headersSent) response.destroy();
      else if (error instanceof Failure) refuse(response, error);
      else sendText(response, 500, "The server failed unexpectedly. Its log has the details.");
    }
  }

  async #route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { client, artwork, clipLinks, metrics, basePath } = this.parts;
    const path = pathOf(request);
    const isRead = request.method === "GET" || request.method === "HEAD";
    if (request.method === "OPTIONS") return allowCrossOrigin(request, response);
    if (isGraphqlPath(path)) {
      if (isRead && request.headers.accept?.includes("text/html"))
        return (await this.#pages.graphiql()).send(request, response);
      return this.#graphql.handle(request, response, this.#ticketScopeOf(request) ?? this.#scopeOf(request));
    }
    if (path === TICKET_PATH) return this.#issueTicket(request, response);
    if (path.startsWith(TRIGGER_PATH)) return this.#triggers.handle(path, request, response);
    if (!isRead) return sendText(response, 405, `Only ${GRAPHQL_PATH} takes this method.`, { allow: "GET, HEAD" });
    if (path === "/healthz") return sendText(response, 200, "ok");
    if (path === "/readyz")
      return sendText(response, client.isConnected ? 200 : 503, client.state.value.status.toLowerCase());
    if (path === "/metrics") {
      this.#scopeOf(request);
      return send(response, 200, metrics.contentType, await metrics.metrics());
    }
    if (path.startsWith(ARTWORK_PATH)) return artwork.serve(path, response);
    if (path.startsWith(CLIP_LINK_PATH)) return serveAudio(clipLinks.find(path), request, response);
    if (path.startsWith(SHORT_LINK_PATH)) return this.#redirect(path.slice(SHORT_LINK_PATH.length), response);
    // The remote finds its files relative to its own address, which must therefore end in a slash.
    if (path === basePath) return sendText(response, 302, "Found", { location: `${basePath}/` });
    const page = await this.#pages.remote(path);
    return page
      ? page.send(request, response)
      : sendText(response, 404, `Nothing is here. The API is at ${GRAPHQL_PATH}.`);
  }

  #scopeOf({ headers, socket }: IncomingMessage): Scope {
    return this.parts.runtime.tokens.scopeOf(headers.authorization, socket.remoteAddress);
  }

  /** Null unless the request is one that an EventSource makes, with a ticket. A GET can run no mutation. */
  #ticketScopeOf({ method, url = "", headers }: IncomingMessage): Scope | null {
    if (method !== "GET" || !headers.accept?.includes("text/event-stream")) return null;
    const ticket = new URLSearchParams(url.slice(url.indexOf("?") + 1)).get("ticket");
    return ticket === null ? null : this.#tickets.redeem(ticket);
  }

  #issueTicket(request: IncomingMessage, response: ServerResponse): void {
    if (request.method === "POST") {
      const ticket = this.#tickets.issue(this.#scopeOf(request));
      send(response, 200, JSON_TYPE, JSON.stringify({ ticket }), { "cache-control": "no-store" });
    } else sendText(response, 405, "Ask for a ticket with POST.", { allow: "POST" });
  }

  #redirect(token: string, response: ServerResponse): void {
    const location = this.parts.shortLinks.resolve(token);
    if (location) sendText(response, 302, "Found", { location, "cache-control": "no-store" });
    else sendText(response, 404, "This link is not known, or is from before the server last started.");
  }
}

/** Answers a preflight. Its origin has passed the check by now. */
function allowCrossOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  response
    .writeHead(204, {
      "access-control-allow-methods": "GET, POST",
      "access-control-allow-headers": headers["access-control-request-headers"] ?? "authorization, content-type",
      "access-control-allow-private-network": "true",
      "access-control-max-age": "600",
    })
    .end();
}
