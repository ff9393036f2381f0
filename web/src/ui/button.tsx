import type { ComponentProps, ReactNode } from "react";
import { Icon, type IconName } from "./icon.tsx";

interface Props extends ComponentProps<"button"> {
  readonly icon?: IconName;
}

export function Button({ icon, className = "", children, ...button }: Props): ReactNode {
  return (
    <button type="button" className={`button ${className}`} {...button}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
