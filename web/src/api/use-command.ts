import { type AnyVariables, type TypedDocumentNode, useClient } from "urql";
import { Store } from "../store.ts";
import { notify } from "../ui/notices.tsx";
import { describeError, remedyFor } from "./errors.ts";

export const runningCommands = new Store<number>(0);

/** Resolves with null after an error, which the user has been shown by then. */
export type Command = <Data, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  confirmation?: string,
) => Promise<Data | null>;

/** Runs mutations. Few callers need the result, since the effect arrives through the subscriptions. */
export function useCommand(): Command {
  const client = useClient();
  return async (mutation, variables, confirmation) => {
    runningCommands.set(runningCommands.get() + 1);
    const { data, error } = await client.mutation(mutation, variables).toPromise();
    runningCommands.set(runningCommands.get() - 1);
    if (error) {
      notify("problem", describeError(error), remedyFor(error));
      return null;
    }
    if (confirmation) notify("done", confirmation);
    return data ?? null;
  };
}
