import { createHash, timingSafeEqual } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import { LIMITS, LimitFailure } from "../../errors/limits.ts";
import type { Scope } from "../../schema/context.ts";

const ATTEMPT_WINDOW_MS = 60_000;

export type TokensByScope = Readonly<Record<Scope, string | undefined>>;

/** Turns a bearer token into a scope. Without any token set, everybody is admin. */
export class Tokens {
  readonly #known: readonly { scope: Scope; digest: Buffer }[];
  readonly #failures = new LRUCache<string, { count: number; until: number }>({ max: 10_000 });

  constructor(
    tokens: TokensByScope,
    private readonly clock: Clock,
  ) {
    const entries = Object.entries(tokens) as [Scope, string | undefined][];
    this.#known = entries.flatMap(([scope, token]) => (token ? { scope, digest: digestOf(token) } : []));
  }

  /** `authorization` is `Bearer TOKEN`, or the token alone. */
  scopeOf(authorization: unknown, address = ""): Scope {
    if (this.#known.length === 0) return "admin";
    const token = typeof authorization === "string" ? authorization.replace(/^\s*bearer(\s+|$)/i, "").trim() : "";
    if (token === "")
      throw new Failure("UNAUTHENTICATED", 'This server needs a token: send "authorization: Bearer TOKEN".');

    const now = this.clock.monotonic();
    const earlier = this.#failures.get(address);
    const failures = earlier && earlier.until > now ? earlier : { count: 0, until: now + ATTEMPT_WINDOW_MS };
    // The right token is refused too, or guessing could go on at full speed.
    if (failures.count >= LIMITS.failedTokenAttempts.most) throw new LimitFailure(LIMITS.failedTokenAttempts);

    // Digests have one length, and all are compared, so the time taken tells nothing about any token.
    const digest = digestOf(token);
    const [match] = this.#known.filter((known) => timingSafeEqual(known.digest, digest));
    if (match) return match.scope;
    this.#failures.set(address, { ...failures, count: failures.count + 1 });
    throw new Failure("UNAUTHENTICATED", "The token is wrong.");
  }
}

function digestOf(token: string): Buffer {
  return createHash("sha256").update(token).digest();
}
