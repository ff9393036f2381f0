import type { GraphQLError } from "graphql";
import type { Trigger, Triggers } from "../../routines/triggers/triggers.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import { prepareTrigger } from "./prepare.ts";

const MAX_PROBLEM_CHARACTERS = 1000;

/** One run of a trigger's mutation. It goes on whether or not anybody waits for it. */
export class TriggerRun {
  /** Those that are known so far. */
  readonly errors: GraphQLError[] = [];
  readonly finished: Promise<void>;

  constructor(
    private readonly runtime: GraphqlRuntime,
    triggers: Triggers,
    trigger: Trigger,
  ) {
    triggers.noteStart(trigger);
    this.finished = this.#run(trigger.mutation)
      .catch((error: unknown) => this.#add(runtime.executor.toClientError(error)))
      .then(() => {
        const problem = this.errors.map(({ message }) => message).join(" ");
        if (problem) triggers.noteProblem(trigger, problem.slice(0, MAX_PROBLEM_CHARACTERS));
      });
  }

  async #run(mutation: string): Promise<void> {
    const { executor } = this.runtime;
    const onReport = (failure: Error): void => this.#add(executor.toClientError(failure));
    for (const operation of prepareTrigger(this.runtime, mutation)) {
      const { result } = await executor.runOnce({ ...operation, onReport }, () => false);
      for (const error of result.errors ?? []) this.#add(error);
    }
  }

  /** An error that was reported early is in the result again. */
  #add(error: GraphQLError): void {
    if (!this.errors.some(({ message }) => message === error.message)) this.errors.push(error);
  }
}
