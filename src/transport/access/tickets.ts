import { randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import type { Scope } from "../../schema/context.ts";

export const TICKET_PATH = "/ticket";
const VALID_FOR_MS = 60_000;
const MAX_UNUSED_TICKETS = 1000;

/**
 * A browser's EventSource cannot send headers, and a token in its URL would end up in the logs of proxies. So a page
 * trades its token for a ticket, which opens one stream and is worthless by the time that anything has logged it.
 */
export class Tickets {
  readonly #unused = new LRUCache<string, { scope: Scope; validUntil: number }>({ max: MAX_UNUSED_TICKETS });

  constructor(private readonly clock: Clock) {}

  issue(scope: Scope): string {
    const ticket = randomBytes(16).toString("base64url");
    this.#unused.set(ticket, { scope, validUntil: this.clock.monotonic() + VALID_FOR_MS });
    return ticket;
  }

  /** Returns the scope of the token that the ticket was issued for. */
  redeem(ticket: string): Scope {
    const entry = this.#unused.get(ticket);
    this.#unused.delete(ticket);
    if (entry && entry.validUntil > this.clock.monotonic()) return entry.scope;
    throw new Failure(
      "UNAUTHENTICATED",
      `A ticket opens one stream, within a minute. Get a new one with POST ${TICKET_PATH}.`,
    );
  }
}
