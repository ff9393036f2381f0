import { useContext } from "react";
import { type AnyVariables, type TypedDocumentNode, type UseSubscriptionArgs, useSubscription } from "urql";
import { describeError } from "./errors.ts";
import { type Loaded, ReachableContext } from "./use-load.ts";

/** As `useLoad`, for a subscription. */
export function useLive<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Loaded<Data> {
  const [{ data, error }, execute] = useSubscription<Data, Data, Variables>({ query, variables } as UseSubscriptionArgs<
    Variables,
    Data
  >);
  const isReachable = useContext(ReachableContext);
  const reload = (): void => execute();
  // While the server is away, a subscription does not fail: it waits for the socket.
  const text = !data && !isReachable ? "It will appear when the connection is back." : error && describeError(error);
  return { data, problem: text ? { text, retry: reload } : null, isLoading: !data && !text, reload };
}
