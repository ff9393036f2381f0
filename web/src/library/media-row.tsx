import type { ReactNode } from "react";
import { hrefOf } from "../shell/route.ts";
import { Caption } from "../ui/caption.tsx";
import { Cover } from "../ui/cover.tsx";
import { Item } from "../ui/item.tsx";
import { Menu } from "../ui/menu.tsx";
import { canOpen, detailsOf, iconOf, type Media } from "./media.ts";
import { type Surroundings, useMediaChoices } from "./use-media-choices.ts";

interface Props extends Surroundings {
  readonly media: Media;
  /** The ids of the folders that lead here, which become the breadcrumbs. */
  readonly path?: readonly string[];
}

export function MediaRow({ media, path = [], ...surroundings }: Props): ReactNode {
  const choices = useMediaChoices(media, surroundings);
  const [play] = media.playable ? choices : [];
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
        <Item onPress={play?.run} className={media.playable ? "" : "unplayable"}>
          {content}
        </Item>
      )}
      {choices.some((choice) => choice !== play) && <Menu subject={media.name} choices={choices} />}
    </li>
  );
}
