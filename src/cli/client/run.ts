import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { messageOf, quote, systemCodeOf } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { printableJson } from "../printable.ts";
import type { Endpoint } from "./endpoint.ts";
import { printResult, reportErrors } from "./output.ts";
import { follow } from "./request.ts";
import { parseVariables, typedVariables } from "./variables.ts";

export interface RunOptions {
  readonly var?: readonly string[];
  readonly variables?: string;
  readonly operation?: string;
}

export async function run(endpoint: Endpoint, source: string, options: RunOptions): Promise<void> {
  const query = await readDocument(source);
  const variables = {
    ...(options.variables !== undefined && parseVariables(options.variables)),
    ...(options.var && typedVariables(options.var, query, options.operation)),
  };
  const answer = await follow(endpoint, { query, variables, operationName: options.operation });
  if ("result" in answer) return printResult(endpoint, answer.result, { json: true });

  for await (const result of answer.stream) {
    const hasReader = await writeLine(printableJson(result));
    reportErrors(endpoint, result);
    if (result.errors || !hasReader) return;
  }
}

async function readDocument(source: string): Promise<string> {
  let document = source;
  if (source === "-") document = await text(process.stdin);
  else if (source.startsWith("@")) document = await readText(source.slice(1));
  else if (/^[^\s{]+\.(graphql|gql)$/.test(source))
    throw badInput(`To read the document from a file, write @${source}.`);
  if (document.trim() === "") throw badInput("The document is empty. Try '{ players { name } }'.");
  return document;
}

function readText(path: string): Promise<string> {
  return readFile(path, "utf8").catch((error: unknown) => {
    const reason = systemCodeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error);
    throw badInput(`Cannot read ${quote(path)}: ${reason}.`);
  });
}

/** Waits for a slow reader, so that results do not pile up here. False once the reader has left, as `head` does. */
function writeLine(line: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(`${line}\n`, (error) => resolve(!error)));
}
