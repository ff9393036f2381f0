import type { Clock } from "../../clock.ts";
import { enforce, LIMITS } from "../../errors/limits.ts";
import { AsyncQueue } from "../../reactive/async-queue.ts";
import type { Executor } from "../operations/executor.ts";
import type { Operation } from "../operations/operation.ts";
import { Topic } from "./topic.ts";
import type { Update } from "./update.ts";

const UNREAD = { limit: LIMITS.unreadEventBytes, weigh: ({ json }: Update): number => json.length };

/** Shares subscriptions among all clients and transports, by scope, document, operation name and variables. */
export class Subscriptions {
  readonly #topics = new Map<string, { readonly key: string; readonly topic: Topic }>();
  #characters = 0;
  #runs = 0;

  constructor(
    private readonly executor: Executor,
    private readonly clock: Clock,
  ) {}

  get counts(): { topics: number; subscribers: number; runs: number } {
    const subscribers = [...this.#topics.values()].reduce((sum, { topic }) => sum + topic.size, 0);
    return { topics: this.#topics.size, subscribers, runs: this.#runs };
  }

  /** `express` may deliver an update itself, as long as the subscriber is keeping up. */
  subscribe(operation: Operation, express?: (update: Update) => boolean): AsyncQueue<Update> {
    const { scope, operationName, variables, document } = operation;
    const wanted = JSON.stringify([scope, operationName, variables, document.loc?.source.body]);
    // The topic's own copy of the key is the one that is kept, so that a subscriber costs no copy of the document.
    const { key, topic } = this.#topics.get(wanted) ?? this.#open(wanted, operation);
    const subscriber: AsyncQueue<Update> = new AsyncQueue({
      bound: UNREAD,
      express,
      onClose: () => {
        topic.remove(subscriber);
        if (topic.size > 0) return;
        topic.close();
        this.#topics.delete(key);
        this.#characters -= key.length;
        this.executor.openCost.giveBack(topic.operation.cost);
      },
    });
    topic.add(subscriber);
    return subscriber;
  }

  #open(key: string, operation: Operation): { key: string; topic: Topic } {
    enforce(LIMITS.distinctSubscriptions, this.#topics.size + 1);
    enforce(LIMITS.subscriptionText, this.#characters + key.length);
    this.executor.openCost.take(operation.cost);
    this.#characters += key.length;
    const entry = { key, topic: new Topic(operation, this.executor, this.clock, () => this.#runs++) };
    this.#topics.set(key, entry);
    return entry;
  }
}
