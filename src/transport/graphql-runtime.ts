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
export class GraphqlRuntime {
  readonly documents = new Documents();
  readonly openRequests = new Budget(LIMITS.openRequestBytes);
  readonly executor: Executor;
  readonly subscriptions: Subscriptions;

  constructor(
    services: Services,
    readonly tokens: Tokens,
    readonly clock: Clock,
    readonly log: Log,
  ) {
    this.executor = new Executor(services, log);
    this.subscriptions = new Subscriptions(this.executor, clock);
  }
}
