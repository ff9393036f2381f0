import { HttpPort, type HttpReaction, type HttpRequest } from "../device/http-port.ts";
import type { Timers } from "../timers.ts";
import type { RecordedDevice, RecordedExchange, RecordedLine, RecordedRequest } from "./format.ts";

/** A recording cannot change, so a write is refused: a success would be false. */
const REFUSED: HttpReaction = { status: 501, body: "" };
const RECEIVER_PORT = /(<(?:[^\s<>:/]+:)?X_WebAPIPort\b[^>]*>).*?(?=<\/|$)/gs;

/** Serves the recorded UPnP and receiver replies of each device, on one free port of `host` for both. */
export class ReplayedDevices {
  readonly #ports = new Map<number, HttpPort>();

  constructor(
    devices: readonly RecordedDevice[],
    private readonly host: string,
    private readonly timers: Timers,
  ) {
    for (const { pid, requests } of devices) {
      const port = new HttpPort(host, () => REFUSED);
      port.override = (request, refuse) => this.#answer(requests, request, port.port) ?? refuse();
      this.#ports.set(pid, port);
    }
  }

  async open(): Promise<void> {
    for (const port of this.#ports.values()) await port.open();
  }

  close(): void {
    for (const port of this.#ports.values()) port.close();
  }

  /** Makes the list of players name the ports that are served here, and no others. */
  announceIn(exchange: RecordedExchange): RecordedExchange {
    if (!exchange.command.startsWith("heos://player/get_players")) return exchange;
    const relocate = (entry: unknown): unknown => {
      if (typeof entry !== "object" || entry === null || !("pid" in entry)) return entry;
      const port = this.#ports.get(Number(entry.pid))?.port;
      return { ...entry, upnp_port: port, ...(port && { ip: this.host }) };
    };
    const replies = exchange.replies.map(({ frame, ...line }): RecordedLine => {
      const payload = frame?.payload;
      return { ...line, frame: Array.isArray(payload) ? { ...frame, payload: payload.map(relocate) } : frame };
    });
    return { ...exchange, replies };
  }

  /** Null if the request was not recorded. */
  #answer(recorded: readonly RecordedRequest[], request: HttpRequest, port: number): Promise<HttpReaction> | null {
    const { url, name, soapAction, body } = request;
    const match = recorded.findLast(
      (each) => each.path === url && (soapAction ? each.action === name : (each.body ?? "") === body),
    );
    return match ? this.#play(match, port) : null;
  }

  async #play({ ms, reply }: RecordedRequest, port: number): Promise<HttpReaction> {
    if (ms > 0) await new Promise<void>((resolve) => this.timers.after(ms, resolve));
    return reply
      ? { status: reply.status, body: reply.body.replace(RECEIVER_PORT, (_, tag: string) => tag + port) }
      : "reset";
  }
}
