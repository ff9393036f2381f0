import type { ReactNode } from "react";
import type { TypedDocumentNode } from "urql";
import { useLoad } from "../api/use-load.ts";
import type { MediaPageFragment } from "../gql/graphql.ts";
import { NextPage } from "../ui/next-page.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { MediaRow } from "./media-row.tsx";

type Paged = { after?: string | null };

interface Props<Data, Variables extends Paged> {
  readonly query: TypedDocumentNode<Data, Variables>;
  readonly variables: NoInfer<Variables>;
  readonly pageOf: (data: Data) => MediaPageFragment | null | undefined;
  readonly path?: readonly string[];
  readonly whenEmpty: string;
}

/** Renders one page of a media connection, and then itself again for the page after `endCursor`. */
export function MediaPages<Data, Variables extends Paged>(props: Props<Data, Variables>): ReactNode {
  const { query, variables, pageOf, path, whenEmpty } = props;
  const { data, problem, isLoading, reload } = useLoad(query, variables);
  const page = data && pageOf(data);

  if (!page?.nodes.length) {
    const empty = variables.after ? null : <Message icon="folder" title={whenEmpty} />;
    const answer = page ? empty : <NotFound />;
    const outcome = problem ? <Problem {...problem} /> : answer;
    return <li className="whole-row">{isLoading ? <Loading /> : outcome}</li>;
  }
  return (
    <>
      {page.nodes.map((media, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a playlist may hold one track twice, so ids are not unique
        <MediaRow key={index} media={media} path={path} onRemoved={reload} />
      ))}
      {page.pageInfo.hasNextPage && (
        <NextPage>
          <MediaPages {...props} variables={{ ...variables, after: page.pageInfo.endCursor }} />
        </NextPage>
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
