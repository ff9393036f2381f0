import type { ReactNode } from "react";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { hrefOf } from "../shell/route.ts";
import { Cover } from "../ui/cover.tsx";
import { Heading } from "../ui/heading.tsx";
import { Menu } from "../ui/menu.tsx";
import { detailsOf, iconOf, type Media } from "./media.ts";
import { MediaPages } from "./media-pages.tsx";
import { useMediaChoices } from "./use-media-choices.ts";

const TRAIL = graphql(`
  query Trail($ids: [ID!]!) { nodes(ids: $ids) { __typename ...MediaItem } }
`);

const FOLDER_ITEMS = graphql(`
  query FolderItems($id: ID!, $after: String) {
    node(id: $id) { ... on Browsable { items(after: $after) { ...MediaPage } } }
  }
`);

/** `path` holds the ids from a source down to this folder. They are all that is needed to show it after a reload. */
export function FolderView({ path }: { readonly path: readonly string[] }): ReactNode {
  const { data, problem, isLoading } = useLoad(TRAIL, { ids: [...path] });
  const trail = data?.nodes.map((node) => (node && "name" in node ? node : null)) ?? [];
  const folder = trail.at(-1);
  const standIn = problem ? "Folder" : "Unknown folder";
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
      {folder ? <FolderHeader folder={folder} /> : <Heading>{isLoading ? "Loading…" : standIn}</Heading>}
      <ul className="rows" aria-label="Items">
        <MediaPages
          query={FOLDER_ITEMS}
          variables={{ id: path.at(-1) ?? "" }}
          pageOf={({ node }) => (node && "items" in node ? node.items : null)}
          path={path}
          whenEmpty="There is nothing in here"
        />
      </ul>
    </>
  );
}

function FolderHeader({ folder }: { readonly folder: Media }): ReactNode {
  const [playNow, ...others] = useMediaChoices(folder);
  if (!folder.playable || !playNow) return <Heading>{folder.name}</Heading>;
  return (
    <header className="sleeve">
      <Cover url={folder.imageUrl} icon={iconOf(folder)} />
      <div>
        <Heading>{folder.name}</Heading>
        <p>{detailsOf(folder)}</p>
        <div className="buttons">
          <button type="button" className="button primary" onClick={playNow.run}>
            {playNow.label}
          </button>
          <Menu subject={folder.name} choices={others} />
        </div>
      </div>
    </header>
  );
}
