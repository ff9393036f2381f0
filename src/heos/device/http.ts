import { request as startRequest } from "node:http";
import type { Clock } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import { type Address, formatAddress } from "../client/address.ts";
import { loadXmlParser, MAX_XML_BYTES, unreadable } from "./xml.ts";

/** Many receivers take one client on their control port, and the owner's other software may need it. */
const RECEIVER_CONTROL_PORT = 23;
const READ_TIMEOUT_MS = 3000;
const WRITE_TIMEOUT_MS = 10_000;

export interface DeviceRequest {
  /** What is asked for, in logs and reports. Never the device's or a user's text. */
  readonly name: string;
  readonly port: number;
  readonly path: string;
  /** With a body, the request is a POST. */
  readonly body?: string;
  readonly soapAction?: string;
  readonly isWrite?: boolean;
}

export interface DeviceReply {
  readonly status: number;
  /** It can hold credentials, so it must never be logged or shown. */
  readonly body: string;
}

export type SendRequest = (request: DeviceRequest) => Promise<DeviceReply>;

/**
 * Sends one request on a connection of its own, and follows no redirect.
 * Fails as UNAVAILABLE if no connection was made, and as TIMEOUT if no whole reply came.
 */
export async function sendHttp(
  host: string,
  request: DeviceRequest,
  clock: Clock,
  signal: AbortSignal,
): Promise<DeviceReply> {
  const [reply] = await Promise.all([exchange(host, request, clock, signal), loadXmlParser()]);
  return reply;
}

function exchange(host: string, request: DeviceRequest, clock: Clock, signal: AbortSignal): Promise<DeviceReply> {
  const { port, path, body, soapAction, isWrite } = request;
  return new Promise((resolve, reject) => {
    if (port === RECEIVER_CONTROL_PORT)
      throw new Failure("UNSUPPORTED", "The device names port 23, which is never opened.");
    if (signal.aborted) throw noConnection({ host, port });
    const headers = {
      ...(body !== undefined && {
        "Content-Type": 'text/xml; charset="utf-8"',
        "Content-Length": Buffer.byteLength(body),
      }),
      ...(soapAction && { SOAPACTION: `"${soapAction}"` }),
    };
    const outgoing = startRequest({
      host,
      port,
      path,
      headers,
      method: body === undefined ? "GET" : "POST",
      agent: false,
    });
    let isConnected = false;
    const finish = (outcome: DeviceReply | Failure): void => {
      cancelTimeout();
      signal.removeEventListener("abort", giveUp);
      outgoing.destroy();
      if (outcome instanceof Failure) reject(outcome);
      else resolve(outcome);
    };
    const giveUp = (): void => finish(isConnected ? noReply({ host, port }) : noConnection({ host, port }));
    const cancelTimeout = clock.after(isWrite ? WRITE_TIMEOUT_MS : READ_TIMEOUT_MS, giveUp);
    signal.addEventListener("abort", giveUp);

    outgoing.on("socket", (socket) =>
      socket.once("connect", () => {
        isConnected = true;
      }),
    );
    outgoing.on("error", giveUp).on("response", (incoming) => {
      const chunks: Buffer[] = [];
      let bytes = 0;
      incoming.on("data", (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes > MAX_XML_BYTES) finish(unreadable("is too large"));
        else chunks.push(chunk);
      });
      incoming.on("error", giveUp);
      incoming.on("end", () => finish({ status: incoming.statusCode ?? 0, body: Buffer.concat(chunks).toString() }));
    });
    outgoing.end(body);
  });
}

/** The body of a successful reply. */
export async function requestBody(send: SendRequest, request: DeviceRequest): Promise<string> {
  const reply = await send(request);
  const refusal = refusalOf(reply);
  if (!refusal) return reply.body;
  throw new Failure("HEOS_ERROR", "The device refused the request.", {
    heosCommand: request.name,
    deviceError: refusal,
  });
}

/** Null for a success. Only a number is passed on, since a fault's text may repeat anything. */
export function refusalOf({ status, body }: DeviceReply): string | null {
  if (status >= 200 && status < 300) return null;
  const code = /<errorCode>\s{0,9}(\d{1,4})\s{0,9}</.exec(body)?.[1];
  return code ? `UPnP error ${code}` : `HTTP ${status}`;
}

/** A handler for `catch` that gives null where one reply was a refusal or unreadable. A silent port still throws. */
export function nullIfRefused(error: unknown): null {
  if (error instanceof Failure && (error.code === "HEOS_ERROR" || error.code === "UNSUPPORTED")) return null;
  throw error;
}

/** The port that a description or a speaker names, if it is one. */
export function toPort(number: number | null): number | null {
  return number !== null && Number.isInteger(number) && number >= 1 && number <= 65_535 ? number : null;
}

function noConnection(address: Address): Failure {
  return new Failure("UNAVAILABLE", `The device accepts no connection at ${formatAddress(address)}. Nothing was sent.`);
}

function noReply(address: Address): Failure {
  return new Failure("TIMEOUT", `The device at ${formatAddress(address)} did not answer.`);
}
