import type { ReactNode } from "react";

interface Props {
  readonly label: string;
  readonly tabs: readonly { readonly href: string; readonly text: string }[];
  readonly currentHref: string;
}

/** Links to the sibling pages of a view. */
export function Tabs({ label, tabs, currentHref }: Props): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(({ href, text }) => (
        <a key={href} href={href} aria-current={href === currentHref ? "page" : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}
