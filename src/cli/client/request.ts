import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { Failure, messageOf, quote, systemCodeOf } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import type { Endpoint } from "./endpoint.ts";

const CONNECT_WITHIN_MS = 10_000;
/** The server sends a ping every 12 seconds on a stream that has nothing else to say. */
const MAX_STREAM_SILENCE_MS = 60_000;

export interface Request {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>> | undefined;
  readonly operationName?: string | undefined;
}

export interface ResultError {
  readonly message: string;
  readonly extensions?: { readonly code?: string };
}

export interface Result<Data = unknown> {
  readonly data?: Data | null;
  readonly errors?: readonly ResultError[];
}

/** Sends a query or a mutation. It waits as long as the server takes, since an announcement answers when it is over. */
export async function send<Data>(endpoint: Endpoint, request: Request): Promise<Result<Data>> {
  return (await wholeResult(await post(endpoint, request), endpoint)) as Result<Data>;
}

/** Sends any operation, and gives its one result, or each result of a subscription. */
export async function follow(
  endpoint: Endpoint,
  request: Request,
): Promise<{ result: Result } | { stream: AsyncIterable<Result> }> {
  const response = await post(endpoint, request);
  return response.headers["content-type"]?.startsWith("text/event-stream")
    ? { stream: streamedResults(response, endpoint) }
    : { result: await wholeResult(response, endpoint) };
}

/** Not `fetch`, which gives up on an answer after five minutes, and refuses ports such as 6000. */
async function post({ base, token }: Endpoint, request: Request): Promise<IncomingMessage> {
  const http = base.protocol === "https:" ? await import("node:https") : await import("node:http");
  const outgoing = http.request(new URL("graphql", base), {
    method: "POST",
    headers: {
      "content-type": "application/json",
      accept: "application/json, text/event-stream",
      ...(token && { authorization: `Bearer ${token.value}` }),
    },
    agent: false,
  });
  let isConnected = false;
  const deadline = setTimeout(() => outgoing.destroy(new Error("it does not answer")), CONNECT_WITHIN_MS);
  outgoing.once("socket", (socket) =>
    socket.once(base.protocol === "https:" ? "secureConnect" : "connect", () => {
      isConnected = true;
      clearTimeout(deadline);
      socket.setKeepAlive(true, MAX_STREAM_SILENCE_MS);
    }),
  );
  try {
    // Once the response has begun, its reader is told of the same error.
    outgoing.on("error", () => {}).end(JSON.stringify(request));
    const [response] = await once(outgoing, "response");
    return response;
  } catch (error) {
    if (systemCodeOf(error)?.startsWith("HPE_")) throw notThisServer(base, "something that is not HTTP");
    throw isConnected ? unanswered(base) : unreachable(base, error);
  } finally {
    clearTimeout(deadline);
  }
}

async function wholeResult(response: IncomingMessage, { base }: Endpoint): Promise<Result> {
  const body = await text(response).catch(() => Promise.reject(unanswered(base)));
  const result = parseResult(body);
  if (result) return result;
  // A redirect is not followed, so that the token goes only where the user sent it.
  const { location } = response.headers;
  throw notThisServer(base, location ? `a redirect to ${quote(location)}` : `status ${response.statusCode}`);
}

/** Reads server-sent events. The server writes each result on one line, and ends with the event "complete". */
async function* streamedResults(response: IncomingMessage, { base }: Endpoint): AsyncGenerator<Result> {
  response.setTimeout(MAX_STREAM_SILENCE_MS, () => response.destroy(new Error("silence")));
  try {
    for await (const line of createInterface({ input: response })) {
      if (line === "event: complete") return;
      const result = line.startsWith("data:") ? parseResult(line.slice("data:".length)) : null;
      if (result) yield result;
    }
  } catch {
    // However the stream broke, the message below says all that is known.
  } finally {
    response.destroy();
  }
  throw new Failure("UNAVAILABLE", `The connection to the server at ${base} was lost.`);
}

function parseResult(json: string): Result | null {
  try {
    const { data, errors } = JSON.parse(json);
    if (errors === undefined) return data === undefined ? null : { data };
    const hasMessages = errors.length > 0 && errors.every(({ message }: ResultError) => typeof message === "string");
    return hasMessages ? { data, errors } : null;
  } catch {
    return null;
  }
}

function unreachable(base: URL, error: unknown): Failure {
  const reasons: Readonly<Record<string, string>> = {
    ECONNREFUSED: "nothing is listening there",
    ENOTFOUND: "that name is not known",
    EAI_AGAIN: "that name could not be looked up",
    EPROTO: "it does not speak HTTPS",
  };
  const reason = reasons[systemCodeOf(error) ?? ""] ?? messageOf(error);
  return new Failure(
    "UNAVAILABLE",
    `Cannot reach the server at ${base}: ${reason}. Start it, or give its address with --url or HEOS_GRAPHQL_URL.`,
  );
}

function unanswered(base: URL): Failure {
  return new Failure("TIMEOUT", `The server at ${base} hung up without an answer. A mutation may have happened.`);
}

function notThisServer(base: URL, answer: string): Failure {
  return badInput(`${base}graphql answered with ${answer}, and no GraphQL result. Is that the server's address?`);
}
