import { createContext, useContext, useEffect, useRef } from "react";
import { type AnyVariables, type TypedDocumentNode, type UseQueryArgs, useQuery } from "urql";
import type { ProblemProps } from "../ui/states.tsx";
import { describeError, remedyFor } from "./errors.ts";

/** Whether both the server and the speakers can be reached. */
export const ReachableContext = createContext<boolean>(false);

/** The user name of the HEOS account that the speakers are signed in to. */
export const AccountContext = createContext<string | null>(null);

export interface Loaded<Data> {
  /** May be there beside a problem, when only a part of the query failed. */
  readonly data: Data | undefined;
  readonly problem: ProblemProps | null;
  readonly isLoading: boolean;
  readonly reload: () => void;
}

/**
 * Runs a query, and again when the account changes. It also runs again after an outage: it may have failed, and a
 * server restart invalidates image paths.
 */
export function useLoad<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Loaded<Data> {
  const [{ data, error, fetching }, execute] = useQuery({ query, variables } as UseQueryArgs<Variables, Data>);
  const isReachable = useContext(ReachableContext);
  const account = useContext(AccountContext);
  const before = useRef({ isReachable, account });
  const reload = (): void => execute();

  useEffect(() => {
    if (isReachable && (!before.current.isReachable || before.current.account !== account)) execute();
    before.current = { isReachable, account };
  }, [isReachable, account, execute]);

  return {
    data,
    problem: error && !fetching ? { text: describeError(error), remedy: remedyFor(error), retry: reload } : null,
    isLoading: fetching && (!data || error !== undefined),
    reload,
  };
}
