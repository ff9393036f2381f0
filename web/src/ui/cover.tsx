import { type ReactNode, useState } from "react";
import { Icon, type IconName } from "./icon.tsx";

interface Props {
  readonly url: string | null | undefined;
  /** Stands in while the image loads, and where there is none. */
  readonly icon?: IconName;
}

export function Cover({ url, icon = "note" }: Props): ReactNode {
  const [brokenUrl, setBrokenUrl] = useState<string | null>(null);
  return (
    <span className="cover">
      <Icon name={icon} />
      {url && url !== brokenUrl && <img src={url} alt="" loading="lazy" onError={() => setBrokenUrl(url)} />}
    </span>
  );
}
