import type { CombinedError } from "urql";
import { isSigningIn } from "../account/is-signing-in.ts";
import { hrefOf } from "../shell/route.ts";
import type { Choice } from "../ui/choice.ts";

/** The server's messages are written for people, except where they name an argument or a scope. */
const REWORDED: Readonly<Record<string, string>> = {
  CONFLICT: "The queue had just changed, so it was left alone. Please try again.",
  FORBIDDEN: "Your token does not allow that.",
  SIGNED_OUT: "The speakers are not signed in to a HEOS account.",
};

const REMEDIES: Readonly<Record<string, Choice>> = {
  FORBIDDEN: { label: "Change token", run: () => location.assign(hrefOf("settings")) },
  SIGNED_OUT: { label: "Sign in", run: () => isSigningIn.set(true) },
};

export function describeError({ graphQLErrors }: CombinedError): string {
  if (graphQLErrors.length === 0) return "The server cannot be reached.";
  const sentences = graphQLErrors.map(({ extensions, message }) => REWORDED[String(extensions.code)] ?? message);
  return [...new Set(sentences)].join(" ");
}

/** What the user can do about an error, if anything. */
export function remedyFor({ graphQLErrors }: CombinedError): Choice | undefined {
  return graphQLErrors.map(({ extensions }) => REMEDIES[String(extensions.code)]).find(Boolean);
}
