import type { Clock } from "../clock.ts";
import { LIMITS } from "../errors/limits.ts";
import type { Log } from "../platform/log.ts";
import { Budget } from "./access/budget.ts";
import type { Tokens } from "./access/tokens.ts";
import type { Services } from "./operations/context.ts";
import { Documents } from "./operations/documents.ts";
import { Executor } from "./operations/executor.ts";
import { Subscriptions } from "./subscriptions/subscriptions.ts";

/** What HTTP, server-sent events and WebSockets have in common, so that all three behave the same. */
export interface GraphqlRuntime {
  readonly tokens: Tokens;
  readonly clock: Clock;
  readonly log: Log;
  readonly documents: Documents;
  readonly openRequests: Budget;
  readonly executor: Executor;
  readonly subscriptions: Subscriptions;
}

export function createGraphqlRuntime(services: Services, tokens: Tokens, clock: Clock, log: Log): GraphqlRuntime {
  const executor = new Executor(services, log);
  const subscriptions = new Subscriptions(executor, clock);
  const openRequests = new Budget(LIMITS.openRequestBytes);
  return { tokens, clock, log, documents: new Documents(), openRequests, executor, subscriptions };
}
