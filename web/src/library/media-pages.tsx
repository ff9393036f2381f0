import type { ReactNode } from "react";
import type { TypedDocumentNode } from "urql";
import { useLoad } from "../api/use-load.ts";
import type { MediaPageFragment } from "../gql/graphql.ts";
import { NextPage } from "../ui/next-page.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { matches } from "./filter.ts";
import type { Media } from "./media.ts";
import { MediaRow } from "./media-row.tsx";

type Paged = { after?: string | null };

interface Props<Data, Variables extends Paged> {
  readonly query: TypedDocumentNode<Data, Variables>;
  readonly variables: NoInfer<Variables>;
  readonly pageOf: (data: Data) => MediaPageFragment | null | undefined;
  readonly path?: readonly string[];
  readonly folder?: Media | null | undefined;
  /** Leaves out the items that do not match. Pages go on loading until the screen is full or the list has ended. */
  readonly filter?: string;
  /** Null once an earlier page has shown a row. */
  readonly whenEmpty: string | null;
  /** Called when an item has been renamed or removed. Without it, that item's page is loaded again. */
  readonly onChanged?: () => void;
}

/** Renders one page of a media connection, and then itself again for the page after `endCursor`. */
export function MediaPages<Data, Variables extends Paged>(props: Props<Data, Variables>): ReactNode {
  const { query, variables, pageOf, path, folder, filter, whenEmpty } = props;
  const { data, problem, isLoading, reload } = useLoad(query, variables);
  const page = data && pageOf(data);

  if (!page) {
    const outcome = problem ? <Problem {...problem} /> : <NotFound />;
    return <li className="whole-row">{isLoading ? <Loading /> : outcome}</li>;
  }
  const { hasNextPage, endCursor } = page.pageInfo;
  const rows = page.nodes.flatMap((media, index) =>
    filter && !matches(media, filter) ? (
      []
    ) : (
      // biome-ignore lint/suspicious/noArrayIndexKey: a playlist may hold one track twice, so ids are not unique
      <MediaRow key={index} media={media} path={path} folder={folder} onChanged={props.onChanged ?? reload} />
    ),
  );
  const stillEmpty = rows.length === 0 ? whenEmpty : null;
  const goesOn = hasNextPage && page.nodes.length > 0;
  return (
    <>
      {rows}
      {goesOn && (
        <NextPage>
          <MediaPages {...props} variables={{ ...variables, after: endCursor }} whenEmpty={stillEmpty} />
        </NextPage>
      )}
      {!goesOn && stillEmpty && (
        <li className="whole-row">
          <Message icon="folder" title={stillEmpty} />
        </li>
      )}
    </>
  );
}

/** An unknown id gives null, and no error. */
function NotFound(): ReactNode {
  return (
    <Message icon="alert" title="This address leads nowhere">
      The link may be incomplete, or its source may be gone.
    </Message>
  );
}
