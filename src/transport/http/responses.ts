import { type OutgoingHttpHeaders, type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { Failure } from "../../errors/failure.ts";
import { LIMITS, LimitFailure } from "../../errors/limits.ts";

export const JSON_TYPE = "application/json; charset=utf-8";

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Buffer,
  headers?: OutgoingHttpHeaders,
): void {
  response.writeHead(status, {
    "content-type": type,
    "content-length": Buffer.byteLength(body),
    "x-content-type-options": "nosniff",
    ...headers,
  });
  response.end(body);
}

export function sendText(response: ServerResponse, status: number, text: string, headers?: OutgoingHttpHeaders): void {
  send(response, status, "text/plain; charset=utf-8", `${text}\n`, headers);
}

/** Refuses a request before it runs, in the shape of a GraphQL error so that every client can show the reason. */
export function refuse(response: ServerResponse, failure: Failure, status = statusOf(failure)): void {
  const challenge = failure.code === "UNAUTHENTICATED" ? { "www-authenticate": "Bearer" } : {};
  send(response, status, JSON_TYPE, bodyOf(failure), challenge);
}

/** As `refuse`, on a bare socket, which it closes. */
export function refuseSocket(socket: Duplex, failure: Failure): void {
  const status = statusOf(failure);
  const body = bodyOf(failure);
  const headers = `connection: close\r\ncontent-type: ${JSON_TYPE}\r\ncontent-length: ${Buffer.byteLength(body)}`;
  socket.on("error", () => socket.destroy());
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`, () => socket.destroy());
}

function bodyOf({ message, extensions }: Failure): string {
  return JSON.stringify({ errors: [{ message, extensions }] });
}

function statusOf(failure: Failure): number {
  if (!(failure instanceof LimitFailure)) return failure.code === "UNAUTHENTICATED" ? 401 : 403;
  if (failure.limit === LIMITS.messageBytes) return 413;
  return failure.limit === LIMITS.failedTokenAttempts ? 429 : 503;
}
