import type { CombinedError } from "urql";
import type { Choice } from "../ui/choice.ts";
import { forgetToken } from "./session.ts";

/** The server's messages are written for people, except where they name an argument or a scope. */
const REWORDED: Readonly<Record<string, string>> = {
  CONFLICT: "The queue had just changed, so it was left alone. Please try again.",
  FORBIDDEN: "Your token does not allow that.",
};

export function describeError({ graphQLErrors }: CombinedError): string {
  if (graphQLErrors.length === 0) return "The server cannot be reached.";
  const sentences = graphQLErrors.map(({ extensions, message }) => REWORDED[String(extensions.code)] ?? message);
  return [...new Set(sentences)].join(" ");
}

/** What the user can do about an error, if anything. */
export function remedyFor({ graphQLErrors }: CombinedError): Choice | undefined {
  const isForbidden = graphQLErrors.some(({ extensions }) => extensions.code === "FORBIDDEN");
  return isForbidden ? { label: "Change token", run: forgetToken } : undefined;
}
