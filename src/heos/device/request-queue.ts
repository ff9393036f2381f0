import { SerialQueue } from "../../async/serial-queue.ts";
import type { Clock } from "../../clock.ts";
import { Failure, hasCode } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { formatAddress } from "../client/address.ts";
import type { DeviceReply, DeviceRequest, SendRequest } from "./http.ts";

const MAX_QUEUED_MS = 15_000;
const FIRST_BACKOFF_MS = 15_000;
const MAX_BACKOFF_MS = 5 * 60_000;
/** A person's command need not wait for the whole backoff. */
const COMMAND_BACKOFF_MS = 3000;

interface Outage {
  readonly failedAt: number;
  readonly failures: number;
  retryAt: number;
}

/** Sends the requests to one device one at a time, and backs off from a port that is closed or silent. */
export class RequestQueue {
  readonly #queue: SerialQueue;
  readonly #outages = new Map<number, Outage>();

  constructor(
    private readonly host: string,
    private readonly sendNow: SendRequest,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    this.#queue = new SerialQueue(clock, MAX_QUEUED_MS);
  }

  readonly send: SendRequest = async (request) => this.#queue.run(() => this.#attempt(request));

  /** Whether the last request to this port got no answer. */
  isDown(port: number): boolean {
    return this.#outages.has(port);
  }

  /** Call before a command, so that a device that has come back is not refused for minutes. */
  shortenBackoff(): void {
    for (const outage of this.#outages.values()) outage.retryAt = outage.failedAt + COMMAND_BACKOFF_MS;
  }

  async #attempt(request: DeviceRequest): Promise<DeviceReply> {
    const { port, name } = request;
    const device = formatAddress({ host: this.host, port });
    const outage = this.#outages.get(port);
    if (outage && this.clock.monotonic() < outage.retryAt) {
      throw new Failure("UNAVAILABLE", `The device at ${device} did not answer a moment ago. Nothing was sent.`);
    }
    try {
      const reply = await this.sendNow(request);
      this.#outages.delete(port);
      this.log.trace({ device, status: reply.status }, `Sent ${name} to ${device}`);
      return reply;
    } catch (error) {
      if (hasCode(error, "UNAVAILABLE", "TIMEOUT")) {
        const failedAt = this.clock.monotonic();
        const failures = outage?.failures ?? 0;
        const backoffMs = Math.min(FIRST_BACKOFF_MS * 2 ** failures, MAX_BACKOFF_MS);
        this.#outages.set(port, { failedAt, failures: failures + 1, retryAt: failedAt + backoffMs });
        this.log.debug({ device, backoffMs }, `${device} did not answer ${name}`);
      }
      throw error;
    }
  }
}
