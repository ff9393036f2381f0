import type { ReactNode } from "react";
import { Icon, type IconName } from "./icon.tsx";
import { Prose } from "./prose.tsx";

interface MessageProps {
  readonly icon: IconName;
  readonly title: string;
  readonly children?: ReactNode;
}

/** Stands where a list would be, and says why there is none. */
export function Message({ icon, title, children }: MessageProps): ReactNode {
  return (
    <div className="message" role="status">
      <Icon name={icon} />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Problem({ text, retry }: { readonly text: string; readonly retry: () => void }): ReactNode {
  return (
    <Message icon="alert" title="This could not be loaded">
      <p>
        <Prose text={text} />
      </p>
      <button type="button" className="button" onClick={retry}>
        Try again
      </button>
    </Message>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}
