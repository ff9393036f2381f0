import {
  createSourceEventStream,
  type DocumentNode,
  type ExecutionResult,
  execute,
  GraphQLError,
  getOperationAST,
  getVariableValues,
  type OperationTypeNode,
} from "graphql";
import { LIMITS } from "../../errors/limits.ts";
import type { Log } from "../../platform/log.ts";
import type { Dependencies } from "../../reactive/cell.ts";
import type { Scope } from "../../schema/context.ts";
import { schema } from "../../schema/schema.ts";
import { Budget } from "../access/budget.ts";
import { OperationContext, type Services } from "./context.ts";
import { checkSize } from "./cost.ts";
import { toClientError } from "./errors.ts";

/** One fault in a list of a thousand would otherwise be told a thousand times. */
const MAX_ERRORS = 100;

export interface OperationRequest {
  /** Validated already. */
  readonly document: DocumentNode;
  readonly operationName?: string | null | undefined;
  readonly variables?: Readonly<Record<string, unknown>> | null | undefined;
  readonly scope: Scope;
}

/** A request that has passed every check. */
export interface Operation extends OperationRequest {
  readonly type: OperationTypeNode;
  readonly cost: number;
}

export interface Outcome {
  readonly result: ExecutionResult;
  readonly dependencies: Dependencies;
}

/** Runs operations, the same way for every transport. */
export class Executor {
  /** Results are built, and those of subscriptions kept, in memory. */
  readonly openCost = new Budget(LIMITS.openCost);

  constructor(
    private readonly services: Services,
    private readonly log: Log,
  ) {}

  /** Throws if the operation cannot be told, its variables are wrong, or it costs too much with them. */
  prepare(request: OperationRequest): Operation {
    const definition = getOperationAST(request.document, request.operationName);
    if (!definition) throw new GraphQLError("operationName must name one of the document's operations.");
    const definitions = definition.variableDefinitions ?? [];
    const { errors, coerced: variables } = getVariableValues(schema, definitions, request.variables ?? {}, {
      maxErrors: 1,
    });
    if (errors) throw errors[0];
    const cost = checkSize(request.document, definition, variables);
    return { ...request, operationName: definition.name?.value, variables, type: definition.operation, cost };
  }

  /** Runs a query or a mutation. Throws if there is no room for it. */
  runOnce(operation: Operation, isCancelled: () => boolean): Outcome | Promise<Outcome> {
    this.openCost.take(operation.cost);
    const giveBack = (): void => this.openCost.giveBack(operation.cost);
    const outcome = this.run(operation, isCancelled);
    if (outcome instanceof Promise) return outcome.finally(giveBack);
    giveBack();
    return outcome;
  }

  /** The outcome comes without a promise exactly when it was worked out from memory alone. */
  run(operation: Operation, isCancelled: () => boolean, rootValue?: unknown): Outcome | Promise<Outcome> {
    const context = new OperationContext(this.services, operation.scope, isCancelled);
    const finish = ({ errors = [], ...rest }: ExecutionResult): Outcome => {
      const all = [...errors, ...context.reported].slice(0, MAX_ERRORS).map((error) => this.toClientError(error));
      return { result: all.length > 0 ? { ...rest, errors: all } : rest, dependencies: context.dependencies };
    };
    const result = execute({ ...argumentsOf(operation), contextValue: context, rootValue });
    return "then" in result ? result.then(finish) : finish(result);
  }

  /** The root values that a subscription is to be run with. */
  async openFeed(operation: Operation): Promise<AsyncIterator<unknown>> {
    const contextValue = new OperationContext(this.services, operation.scope, () => false);
    const feed = await createSourceEventStream({ ...argumentsOf(operation), contextValue });
    if (Symbol.asyncIterator in feed) return feed[Symbol.asyncIterator]();
    throw feed.errors?.[0];
  }

  toClientError(error: unknown): GraphQLError {
    return toClientError(error, this.log);
  }
}

function argumentsOf({ document, operationName, variables }: Operation): Parameters<typeof execute>[0] {
  return { schema, document, operationName, variableValues: variables };
}
