import type { ReactNode } from "react";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { hrefOf } from "../shell/route.ts";
import { Button } from "../ui/button.tsx";
import { Cover } from "../ui/cover.tsx";
import { Heading } from "../ui/heading.tsx";
import { Menu } from "../ui/menu.tsx";
import { FolderItems } from "./folder-items.tsx";
import { detailsOf, iconOf, type Media, type OnChanged } from "./media.ts";
import { useMediaChoices } from "./use-media-choices.ts";

const TRAIL = graphql(`
  query Trail($ids: [ID!]!) { nodes(ids: $ids) { __typename ...MediaItem } }
`);

/** `path` holds the ids from a source down to this folder. They are all that is needed to show it after a reload. */
export function FolderView({ path }: { readonly path: readonly string[] }): ReactNode {
  const { data, problem, isLoading, reload } = useLoad(TRAIL, { ids: [...path] });
  const trail = data?.nodes.map((node) => (node && "name" in node ? node : null)) ?? [];
  const folder = trail.at(-1);
  const standIn = problem ? "Folder" : "Unknown folder";
  const onChanged: OnChanged = (change) =>
    change === "renamed" ? reload() : location.replace(hrefOf("browse", ...path.slice(0, -1)));
  return (
    <>
      <nav className="breadcrumbs" aria-label="Breadcrumbs">
        <a href={hrefOf("browse")}>Browse</a>
        {trail.slice(0, -1).map((step, depth) => {
          const href = hrefOf("browse", ...path.slice(0, depth + 1));
          return (
            step && (
              <a key={href} href={href}>
                {step.name}
              </a>
            )
          );
        })}
      </nav>
      {folder ? (
        <FolderHeader folder={folder} onChanged={onChanged} />
      ) : (
        <Heading>{isLoading ? "Loading…" : standIn}</Heading>
      )}
      <FolderItems path={path} />
    </>
  );
}

function FolderHeader({ folder, onChanged }: { readonly folder: Media; readonly onChanged: OnChanged }): ReactNode {
  const [playNow, ...others] = useMediaChoices(folder, { onChanged });
  if (!folder.playable) return <Heading>{folder.name}</Heading>;
  return (
    <header className="sleeve">
      <Cover url={folder.imageUrl} icon={iconOf(folder)} />
      <div>
        <Heading>{folder.name}</Heading>
        <p>{detailsOf(folder)}</p>
        {playNow && (
          <div className="buttons">
            <Button className="primary" onClick={playNow.run}>
              {playNow.label}
            </Button>
            <Menu subject={folder.name} choices={others} />
          </div>
        )}
      </div>
    </header>
  );
}
