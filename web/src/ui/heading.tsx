import type { ReactNode } from "react";

/** Names the view, on the page and in the browser's tab and history. */
export function Heading({ children }: { readonly children: string }): ReactNode {
  return (
    <>
      <title>{`${children} · Remote`}</title>
      <h1>{children}</h1>
    </>
  );
}
