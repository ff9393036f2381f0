import { type DocumentNode, type FieldNode, GraphQLError, Kind, OperationTypeNode } from "graphql";
import { collectFields } from "graphql/execution/collectFields.js";
import { Failure } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { needsAdmin } from "../../schema/builder.ts";
import { schema } from "../../schema/schema.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import type { Operation } from "../operations/operation.ts";

/**
 * Returns an operation for each field of a trigger's mutation, in order. Run one by one, they do what the whole would,
 * and the failure of one is known before the next has ended. Throws if the mutation could never run.
 */
export function prepareTrigger(runtime: GraphqlRuntime, mutation: string): Operation[] {
  try {
    return prepare(runtime, mutation);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw error.originalError instanceof Failure
      ? error.originalError
      : badInput(`mutation is wrong: ${error.message}`);
  }
}

function prepare({ documents, executor }: GraphqlRuntime, mutation: string): Operation[] {
  const document = documents.parse(mutation);
  const [definition, ...others] = document.definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION);
  const type = schema.getMutationType();
  if (!type || definition?.operation !== OperationTypeNode.MUTATION || others.length > 0)
    throw badInput('mutation must hold one operation, which begins with the word "mutation".');
  const [problem] = documents.validate(document);
  if (problem) throw problem;
  const operation = executor.prepare({ document, scope: "control" });

  const fragments = document.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  const fragmentsByName = Object.fromEntries(fragments.map((fragment) => [fragment.name.value, fragment]));
  const documentOf = (selections: readonly FieldNode[]): DocumentNode => ({
    kind: Kind.DOCUMENT,
    definitions: [{ ...definition, selectionSet: { kind: Kind.SELECTION_SET, selections } }, ...fragments],
  });
  const fields = collectFields(schema, fragmentsByName, operation.variables ?? {}, type, definition.selectionSet);
  return Array.from(fields.values(), (nodes) => {
    const field = type.getFields()[nodes[0]?.name.value ?? ""];
    if (field && needsAdmin(field))
      throw badInput(`A trigger runs with the control scope, and ${field.name} needs the admin scope.`);
    return { ...operation, document: documentOf(nodes) };
  });
}
