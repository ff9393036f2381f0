import type { ReactNode } from "react";

interface Props {
  readonly title: string;
  /** Joined into a second line, without those that are missing. */
  readonly details: readonly (string | null | undefined)[];
}

export function Caption({ title, details }: Props): ReactNode {
  const subtitle = details.filter(Boolean).join(" · ");
  return (
    <span className="caption">
      <strong>{title}</strong> {subtitle && <small>{subtitle}</small>}
    </span>
  );
}
