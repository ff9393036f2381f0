import { getOperationAST, parse, print } from "graphql";
import { messageOf, quote } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";

type Variables = Record<string, unknown>;

/** The text is left out of the messages, since a variable may be a password. */
export function parseVariables(json: string): Variables {
  const value = parseJson(json);
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Variables;
  const problem = value === undefined ? "is not JSON" : "is JSON, but not an object";
  throw badInput(`--variables ${problem}. Write it like '{"level": 30}', or use --var level=30.`);
}

/**
 * Reads each `name=value` as the type that the operation declares for it. A String or an ID stays text whatever it
 * looks like, so a script can pass anything without quoting it as JSON.
 */
export function typedVariables(pairs: readonly string[], query: string, operationName: string | undefined): Variables {
  const types = declaredTypes(query, operationName);
  // The server says better what is wrong with such a document.
  if (!types) return {};
  const entries = pairs.map((pair): [string, unknown] => {
    const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw badInput("--var must be like name=value.");
    const type = types.get(name);
    if (!type) throw badInput(`--var names ${quote(name)}, but the operation declares no variable $${name}.`);
    const parsed = /^(String|ID)!?$/.test(type) ? undefined : parseJson(value);
    return [name, parsed === undefined ? value : parsed];
  });
  return Object.fromEntries(entries);
}

/** Null if the document has no such operation. */
function declaredTypes(query: string, operationName: string | undefined): Map<string, string> | null {
  try {
    const operation = getOperationAST(parse(query), operationName);
    if (!operation) return null;
    return new Map(operation.variableDefinitions?.map(({ variable, type }) => [variable.name.value, print(type)]));
  } catch (error) {
    throw badInput(messageOf(error));
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
