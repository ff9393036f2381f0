import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { listen } from "../network/listen.ts";

const MAX_BODY_CHARACTERS = 64 * 1024;
const MAX_LOGGED_REQUESTS = 10_000;

export interface HttpRequest {
  /** The SOAP action, such as `Seek`, or else the last part of the URL, such as `formiPhoneAppDirect.xml?Z2ON`. */
  readonly name: string;
  readonly url: string;
  readonly soapAction: string | undefined;
  readonly body: string;
}

export interface HttpReply {
  readonly status: number;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** "silence" keeps the connection open without an answer, and "reset" closes it. */
export type HttpReaction = HttpReply | "silence" | "reset";

export const NOT_FOUND: HttpReply = { status: 404, body: "" };

/** One HTTP port of a device, and what can go wrong with it. */
export class HttpPort {
  /** The last 10,000 at most, oldest first. */
  readonly requests: HttpRequest[] = [];
  /** Replaces the reaction to a request. `usual` carries the request out, and gives the usual reaction. */
  override: ((request: HttpRequest, usual: () => HttpReaction) => HttpReaction | Promise<HttpReaction>) | null = null;
  #server: Server | undefined;
  #port = 0;

  constructor(
    private readonly host: string,
    private readonly react: (request: HttpRequest) => HttpReaction,
  ) {}

  get port(): number {
    return this.#port;
  }

  /** Listens, by default where it did before, or else on a free port. */
  async open(port: number = this.#port): Promise<void> {
    const server = createServer((incoming, response) => this.#receive(incoming, response));
    this.#port = await listen(server, this.host, port);
    this.#server = server;
  }

  /** Connections are refused until `open`. */
  close(): void {
    this.#server?.close().closeAllConnections();
    this.#server = undefined;
  }

  #receive(incoming: IncomingMessage, response: ServerResponse): void {
    let body = "";
    incoming.setEncoding("utf8").on("data", (text: string) => {
      body += text;
      if (body.length > MAX_BODY_CHARACTERS) incoming.destroy();
    });
    incoming.on("end", async () => {
      const { url = "", headers } = incoming;
      const soapAction = headers.soapaction?.toString().replaceAll('"', "");
      const name = soapAction?.split("#")[1] ?? url.replace(/^[^?]*\//, "");
      const request = { name, url, soapAction, body };
      if (this.requests.push(request) > MAX_LOGGED_REQUESTS) this.requests.shift();
      const usual = (): HttpReaction => this.react(request);
      const reaction = this.override ? await this.override(request, usual) : usual();
      if (reaction === "reset") response.destroy();
      if (typeof reaction === "string") return;
      const usualHeaders = { "Content-Type": 'text/xml; charset="utf-8"', Connection: "close" };
      response.writeHead(reaction.status, { ...usualHeaders, ...reaction.headers }).end(reaction.body);
    });
  }
}
