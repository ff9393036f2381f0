import {
  createSourceEventStream,
  type ExecutionResult,
  execute,
  GraphQLError,
  getOperationAST,
  getVariableValues,
  OperationTypeNode,
} from "graphql";
import { LIMITS } from "../../errors/limits.ts";
import type { Log } from "../../platform/log.ts";
import type { Dependencies } from "../../reactive/cell.ts";
import { schema } from "../../schema/schema.ts";
import { Budget } from "../access/budget.ts";
import { CompiledQueries } from "./compiled-queries.ts";
import { OperationContext, type Services } from "./context.ts";
import { checkSize } from "./cost.ts";
import { toClientError } from "./errors.ts";
import type { Operation, OperationRequest } from "./operation.ts";

/** One fault in a list of a thousand would otherwise be told a thousand times. */
const MAX_ERRORS = 100;

export interface Outcome {
  readonly result: ExecutionResult;
  readonly dependencies: Dependencies;
}

/** Runs operations, the same way for every transport. */
export class Executor {
  /** Results are built, and those of subscriptions kept, in memory. */
  readonly openCost = new Budget(LIMITS.openCost);
  readonly #compiled: CompiledQueries;

  constructor(
    private readonly services: Services,
    private readonly log: Log,
  ) {
    this.#compiled = new CompiledQueries(log);
  }

  /** Throws if the operation cannot be told, its variables are wrong, or it costs too much with them. */
  prepare(request: OperationRequest): Operation {
    const definition = getOperationAST(request.document, request.operationName);
    if (!definition) throw new GraphQLError("operationName must name one of the document's operations.");
    const definitions = definition.variableDefinitions ?? [];
    const { errors, coerced: variables } = getVariableValues(schema, definitions, request.variables ?? {}, {
      maxErrors: 1,
    });
    if (errors) throw errors[0];
    const { document, scope } = request;
    const { cost, expandedFields } = checkSize(document, definition, variables);
    const operationName = definition.name?.value;
    return { document, operationName, variables, scope, type: definition.operation, cost, expandedFields };
  }

  /** Runs a query or a mutation. Throws if there is no room for it. */
  runOnce(operation: Operation, isCancelled: () => boolean): Outcome | Promise<Outcome> {
    this.openCost.take(operation.cost);
    const giveBack = (): void => this.openCost.giveBack(operation.cost);
    const isQuery = operation.type === OperationTypeNode.QUERY;
    const outcome = isQuery ? this.#runQuery(operation, isCancelled) : this.run(operation, isCancelled);
    if (outcome instanceof Promise) return outcome.finally(giveBack);
    giveBack();
    return outcome;
  }

  /** The outcome comes without a promise exactly when it was worked out from memory alone. */
  run(operation: Operation, isCancelled: () => boolean, rootValue?: unknown): Outcome | Promise<Outcome> {
    const context = new OperationContext(
      this.services,
      operation.scope,
      isCancelled,
      operation.type === "subscription",
      operation.onReport,
    );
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

  #runQuery(operation: Operation, isCancelled: () => boolean): Outcome | Promise<Outcome> {
    const context = new OperationContext(this.services, operation.scope, isCancelled);
    const result = this.#compiled.run(operation, context);
    if (result) return { result, dependencies: context.dependencies };
    const outcome = this.run(operation, isCancelled);
    this.#compiled.count(operation, !(outcome instanceof Promise) && !outcome.result.errors);
    return outcome;
  }
}

function argumentsOf({ document, operationName, variables }: Operation): Parameters<typeof execute>[0] {
  return { schema, document, operationName, variableValues: variables };
}
