import type { ReactNode } from "react";

interface Props {
  readonly title: string;
  /** Joined into a second line, without those that are missing. */
  readonly details: readonly (string | null | undefined)[];
  /** Shown in full, below the rest. */
  readonly warning?: string | null;
}

export function Caption({ title, details, warning }: Props): ReactNode {
  const subtitle = details.filter(Boolean).join(" · ");
  return (
    <span className="caption">
      <strong>{title}</strong> {subtitle && <small>{subtitle}</small>}
      {warning && <small className="warning">{warning}</small>}
    </span>
  );
}
