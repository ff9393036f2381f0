import type { ReactNode } from "react";

interface Props {
  readonly title: string;
  readonly children?: ReactNode;
}

/** Fills the screen while there is nothing to control. */
export function Splash({ title, children }: Props): ReactNode {
  return (
    <main className="splash" aria-live="polite">
      <img src="icon.svg" alt="" width={56} height={56} />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
