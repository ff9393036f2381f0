import type { ReactNode } from "react";
import { hrefOf } from "../shell/route.ts";
import { Caption } from "../ui/caption.tsx";
import { Cover } from "../ui/cover.tsx";
import { Menu } from "../ui/menu.tsx";
import { canOpen, detailsOf, iconOf, type Media } from "./media.ts";
import { useMediaChoices } from "./use-media-choices.ts";

interface Props {
  readonly media: Media;
  /** The ids of the folders that lead here, which become the breadcrumbs. */
  readonly path?: readonly string[];
  readonly onRemoved?: () => void;
}

export function MediaRow({ media, path = [], onRemoved }: Props): ReactNode {
  const choices = useMediaChoices(media, onRemoved);
  const isAlbum = media.__typename === "Container" && media.kind === "ALBUM";
  const content = (
    <>
      <Cover url={media.imageUrl} icon={iconOf(media)} />
      <Caption title={media.name} details={detailsOf(media)} />
    </>
  );
  return (
    <li className={isAlbum ? "row album" : "row"}>
      {canOpen(media) ? (
        <a className="item" href={hrefOf("browse", ...path, media.id)}>
          {content}
        </a>
      ) : (
        <button type="button" className="item" disabled={!media.playable} onClick={choices[0]?.run}>
          {content}
        </button>
      )}
      {choices.length > 1 && <Menu subject={media.name} choices={choices} />}
    </li>
  );
}
