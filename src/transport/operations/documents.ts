import {
  type DocumentNode,
  GraphQLError,
  isSelectionNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  validate,
  visit,
} from "graphql";
import { LRUCache } from "lru-cache";
import { enforce, LIMITS, LimitFailure } from "../../errors/limits.ts";
import { schema } from "../../schema/schema.ts";
import { checkSize } from "./cost.ts";

/** A parsed document takes up to a hundred times the memory of its text. */
const MAX_CACHED_CHARACTERS = 256 * 1024;
/** Clients that write their values into the text send ever new documents, none of which is worth keeping. */
const MAX_CACHED_DOCUMENTS = 200;
const MAX_REPORTED_ERRORS = 20;
const TOO_MANY_REPEATS = "Over the limit of repeats of one field in a selection, which is a few hundred.";

/** Parses and validates documents within the limits, and remembers the recent ones. */
export class Documents {
  readonly #parsed = new LRUCache<string, DocumentNode>({
    max: MAX_CACHED_DOCUMENTS,
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (_, text) => text.length + 1,
  });
  readonly #valid = new WeakSet<DocumentNode>();

  parse(text: string): DocumentNode {
    const document = this.#parsed.get(text) ?? parseWithinLimits(text);
    this.#parsed.set(text, document);
    return document;
  }

  validate(document: DocumentNode): readonly GraphQLError[] {
    if (this.#valid.has(document)) return [];
    const errors = validate(schema, document, undefined, { maxErrors: MAX_REPORTED_ERRORS });
    if (errors.length === 0) this.#valid.add(document);
    // This is how graphql-js says that it has given up comparing the repeats of a field.
    return errors[0]?.message === "Validation aborted."
      ? [new GraphQLError(TOO_MANY_REPEATS, { extensions: { code: "LIMIT_EXCEEDED" } })]
      : errors;
  }
}

/** Validation takes time that grows faster than the document, so sizes are checked before it. */
function parseWithinLimits(text: string): DocumentNode {
  try {
    const document = parse(text, { maxTokens: LIMITS.tokens.most });
    let selections = 0;
    visit(document, { enter: (node) => enforce(LIMITS.selections, isSelectionNode(node) ? ++selections : 0) });
    for (const definition of document.definitions) {
      if (definition.kind === Kind.OPERATION_DEFINITION) checkSize(document, definition, smallestValues(definition));
    }
    return document;
  } catch (error) {
    if (error instanceof RangeError) throw new LimitFailure(LIMITS.depth);
    throw error instanceof GraphQLError && /more tha. \d+ tokens/.test(error.message)
      ? new LimitFailure(LIMITS.tokens)
      : error;
  }
}

/** The cost is checked again with the real variables. Until then, each counts as the shortest page or list. */
function smallestValues({ variableDefinitions = [] }: OperationDefinitionNode): Record<string, unknown> {
  return Object.fromEntries(variableDefinitions.map(({ variable }) => [variable.name.value, 1]));
}
