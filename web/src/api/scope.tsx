import { createContext, type ReactNode, useContext } from "react";
import type { Scope } from "../gql/graphql.ts";

/** Each scope includes those before it. */
const SCOPES: readonly Scope[] = ["READ", "CONTROL", "ADMIN"];

export const ScopeContext = createContext<Scope>("READ");

export function useAllowed(needed: Scope): boolean {
  return SCOPES.indexOf(useContext(ScopeContext)) >= SCOPES.indexOf(needed);
}

/** Leaves out controls that the server would refuse. */
export function Allowed({ scope, children }: { readonly scope: Scope; readonly children: ReactNode }): ReactNode {
  return useAllowed(scope) ? children : null;
}
