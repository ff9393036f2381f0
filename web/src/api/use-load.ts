import { createContext, useContext, useEffect, useRef } from "react";
import { type AnyVariables, type TypedDocumentNode, type UseQueryArgs, useQuery } from "urql";
import { describeError } from "./errors.ts";

/** Whether both the server and the speakers can be reached. */
export const ReachableContext = createContext<boolean>(false);

export interface Loaded<Data> {
  /** May be there beside a problem, when only a part of the query failed. */
  readonly data: Data | undefined;
  readonly problem: string | null;
  readonly isLoading: boolean;
  readonly reload: () => void;
}

/** Runs a query, and again after an outage: it may have failed, and a server restart invalidates image paths. */
export function useLoad<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Loaded<Data> {
  const [{ data, error, fetching }, reload] = useQuery({ query, variables } as UseQueryArgs<Variables, Data>);
  const isReachable = useContext(ReachableContext);
  const wasReachable = useRef(isReachable);

  useEffect(() => {
    if (isReachable && !wasReachable.current) reload();
    wasReachable.current = isReachable;
  }, [isReachable, reload]);

  return {
    data,
    problem: error && !fetching ? describeError(error) : null,
    isLoading: fetching && (!data || error !== undefined),
    reload: () => reload(),
  };
}
