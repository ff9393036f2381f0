import { quote } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { foldName } from "../../ids/lookup.ts";

/** Returns the choice that `text` names in any letter case, so that only the list's own words are ever sent. */
export function checkChoice(what: string, text: string, choices: readonly string[]): string {
  const found = choices.find((choice) => foldName(choice) === foldName(text));
  if (found === undefined)
    throw badInput(`${what} must be one of ${choices.map(quote).join(", ")}, not ${quote(text)}.`);
  return found;
}
