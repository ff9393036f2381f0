import { printable, printableJson } from "../printable.ts";
import type { Endpoint } from "./endpoint.ts";
import type { Result, ResultError } from "./request.ts";

export interface OutputOptions {
  readonly json?: boolean;
}

/** Prints a result as JSON, or its data as the lines that `describe` makes of it. Then reports its errors. */
export function printResult<Data>(
  endpoint: Endpoint,
  result: Result<Data>,
  { json }: OutputOptions,
  describe: (data: Data) => readonly string[] = () => [],
): void {
  if (json) console.log(printableJson(result, process.stdout.isTTY ? 2 : 0));
  else if (result.data) for (const line of describe(result.data)) console.log(printable(line));
  reportErrors(endpoint, result);
}

/** Any error fails the command, also one that comes beside data. */
export function reportErrors(endpoint: Endpoint, { errors = [] }: Result): void {
  for (const message of new Set(errors.map((error) => explain(endpoint, error)))) {
    console.error(printable(`error: ${message}`));
    process.exitCode = 1;
  }
}

/** The server's messages about tokens speak of headers, where a user of this command sets a variable. */
export function explain({ base, token }: Endpoint, { message, extensions }: ResultError): string {
  if (extensions?.code !== "UNAUTHENTICATED") return message;
  return token
    ? `The server at ${base} does not know the token in ${token.variable}.`
    : `The server at ${base} needs a token. Put it into the environment variable HEOS_GRAPHQL_TOKEN.`;
}

/** Pads the cells of each column to one width. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join("  "));
}

export function namesOf(things: readonly { readonly name: string }[]): string {
  return things.map(({ name }) => name).join(", ");
}
