import { type ReactNode, useReducer, useState } from "react";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { SearchField } from "../ui/search-field.tsx";
import { Loading } from "../ui/states.tsx";
import { countOf } from "../ui/words.ts";
import { MediaPages } from "./media-pages.tsx";

// `items` asks for the same page as the list does, so the server reads it from the speaker only once.
const FOLDER_OUTLINE = graphql(`
  query FolderOutline($id: ID!) {
    node(id: $id) { __typename ...MediaItem ... on Browsable { items { totalCount pageInfo { hasNextPage } } } }
  }
`);

const FOLDER_ITEMS = graphql(`
  query FolderItems($id: ID!, $first: Int, $after: String) {
    node(id: $id) { ... on Browsable { items(first: $first, after: $after) { ...MediaPage } } }
  }
`);

/** A folder with more items than this is long. */
const LONG = 20;
/** HEOS cannot filter, so every item has to be fetched. Larger pages make that quicker. */
const PAGE_WHEN_FILTERING = 300;

export function FolderItems({ path }: { readonly path: readonly string[] }): ReactNode {
  const [filter, setFilter] = useState("");
  // A removal shifts every later page, so a new key loads the list again from its top.
  const [edition, reload] = useReducer((count: number) => count + 1, 0);
  const id = path.at(-1) ?? "";
  const outline = useLoad(FOLDER_OUTLINE, { id });
  const node = outline.data?.node;
  const folder = node && "items" in node ? node : null;
  const items = folder?.items;
  const isLong = items && (items.pageInfo.hasNextPage || (items.totalCount ?? 0) > LONG);
  return (
    <>
      {(isLong || filter) && (
        <div className="filter">
          <SearchField label="Filter" onSearch={setFilter} />
          {items?.totalCount ? <small>{countOf(items.totalCount, "item")}</small> : null}
        </div>
      )}
      {/* The list waits for the outline, or the filter would push its rows down, perhaps from under a finger. */}
      {!outline.data && outline.isLoading ? (
        <Loading />
      ) : (
        <ul key={`${edition} ${filter !== ""}`} className="rows" aria-label="Items">
          <MediaPages
            path={path}
            folder={folder}
            query={FOLDER_ITEMS}
            variables={{ id, first: filter ? PAGE_WHEN_FILTERING : null }}
            pageOf={(data) => (data.node && "items" in data.node ? data.node.items : null)}
            filter={filter}
            whenEmpty={filter ? `Nothing in here matches “${filter}”` : "There is nothing in here"}
            onChanged={() => {
              reload();
              outline.reload();
            }}
          />
        </ul>
      )}
    </>
  );
}
