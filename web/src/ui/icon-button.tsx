import type { ComponentProps, ReactNode } from "react";
import { Icon, type IconName } from "./icon.tsx";

interface Props {
  readonly icon: IconName;
  readonly label: string;
}

export function IconButton({ icon, label, className = "", ...button }: Props & ComponentProps<"button">): ReactNode {
  return (
    <button type="button" className={`icon-button ${className}`} aria-label={label} title={label} {...button}>
      <Icon name={icon} />
    </button>
  );
}

export function IconLink({ icon, label, href, className = "", ...link }: Props & ComponentProps<"a">): ReactNode {
  return (
    <a href={href} className={`icon-button ${className}`} aria-label={label} title={label} {...link}>
      <Icon name={icon} />
    </a>
  );
}
