import type { ReactNode } from "react";

interface Props {
  /** Without it, as for a token that may only read, the item is no button. */
  readonly onPress: (() => unknown) | false | undefined;
  readonly className?: string;
  readonly children: ReactNode;
}

/** The main part of a row. */
export function Item({ onPress, className = "", children }: Props): ReactNode {
  if (!onPress) return <div className={`item ${className}`}>{children}</div>;
  return (
    <button type="button" className={`item ${className}`} onClick={onPress}>
      {children}
    </button>
  );
}
