import { BREAK, type DocumentNode, type ExecutionResult, visit } from "graphql";
import type { CompiledQuery } from "graphql-jit";
import { LRUCache } from "lru-cache";
import type { Log } from "../../platform/log.ts";
import { schema } from "../../schema/schema.ts";
import type { OperationContext } from "./context.ts";
import type { Operation } from "./operation.ts";

/** Compiling takes about as long as this many runs. */
const RUNS_BEFORE_COMPILING = 100;
/** Both count fields as `Size.expandedFields` does, which is what the generated code grows with. */
const MAX_FIELDS_PER_QUERY = 500;
const MAX_FIELDS = 5000;

interface Entry {
  /** How many runs in a row were worked out from memory, without errors. */
  cleanRuns: number;
  /** Null while it is being compiled, and for good if it cannot be. */
  compiled?: CompiledQuery | null;
}

/**
 * Turns queries that keep being run into JavaScript, with graphql-jit. Only the plain case goes that way: a query that
 * is answered from memory and without errors. graphql-js runs everything else, so errors never depend on this.
 */
export class CompiledQueries {
  readonly #entries = new LRUCache<string, Entry>({ maxSize: MAX_FIELDS });
  readonly #documentNumbers = new WeakMap<DocumentNode, number>();
  #documentCount = 0;

  constructor(private readonly log: Log) {}

  /** Null if graphql-js has to run the query, with a new context. Queries change nothing, so they can run twice. */
  run(operation: Operation, context: OperationContext): ExecutionResult | null {
    const entry = this.#entries.get(this.#keyOf(operation));
    if (!entry?.compiled || entry.cleanRuns === 0) return null;
    const result = entry.compiled.query(undefined, context, operation.variables);
    return "then" in result || result.errors || context.reported.length > 0 ? null : result;
  }

  /** Takes note of a run by graphql-js. */
  count(operation: Operation, wasClean: boolean): void {
    if (operation.expandedFields > MAX_FIELDS_PER_QUERY) return;
    const key = this.#keyOf(operation);
    const entry = this.#entries.get(key) ?? { cleanRuns: 0 };
    this.#entries.set(key, entry, { size: operation.expandedFields });
    entry.cleanRuns = wasClean ? entry.cleanRuns + 1 : 0;
    if (entry.cleanRuns < RUNS_BEFORE_COMPILING || entry.compiled !== undefined) return;
    entry.compiled = null;
    if (!isCompilable(operation.document)) return;
    this.#compile(operation, entry).catch((err: unknown) => this.log.debug({ err }, "A query could not be compiled"));
  }

  async #compile({ document, operationName }: Operation, entry: Entry): Promise<void> {
    const { compileQuery, isCompiledQuery } = await import("graphql-jit");
    const compiled = compileQuery(schema, document, operationName ?? undefined);
    if (!isCompiledQuery(compiled)) throw compiled.errors?.[0];
    entry.compiled = compiled;
    this.log.debug({ operationName }, "Compiled a query that keeps being run");
  }

  #keyOf({ document, operationName }: Operation): string {
    if (!this.#documentNumbers.has(document)) this.#documentNumbers.set(document, ++this.#documentCount);
    return `${this.#documentNumbers.get(document)} ${operationName ?? ""}`;
  }
}

/**
 * graphql-jit has its own reading of `@skip` and `@include` within fragments. It also uses aliases and variables as
 * keys of plain objects, where a name such as `__proto__` or `constructor` has a meaning already.
 */
function isCompilable(document: DocumentNode): boolean {
  let isPlain = true;
  const refuse = (): typeof BREAK => {
    isPlain = false;
    return BREAK;
  };
  visit(document, { Directive: refuse, Name: ({ value }) => (value in Object.prototype ? refuse() : undefined) });
  return isPlain;
}
