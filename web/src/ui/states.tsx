import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import type { Choice } from "./choice.ts";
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

export interface ProblemProps {
  readonly text: string;
  /** Offered in place of another try, which would fail in the same way. */
  readonly remedy?: Choice | undefined;
  readonly retry: () => void;
}

export function Problem({ text, remedy, retry }: ProblemProps): ReactNode {
  return (
    <Message icon="alert" title="This could not be loaded">
      <p>
        <Prose text={text} />
      </p>
      <Button className={remedy && "primary"} onClick={remedy?.run ?? retry}>
        {remedy?.label ?? "Try again"}
      </Button>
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
