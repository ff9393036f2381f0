import { memo, type ReactNode, useState } from "react";
import { useSubscription } from "urql";
import { describeError } from "../api/errors.ts";
import { hrefOf } from "../shell/route.ts";
import { NextPage } from "../ui/next-page.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { WATCH_QUEUE_PAGE } from "./documents.ts";
import { QueueHeader } from "./queue-header.tsx";
import { QueueRow } from "./queue-row.tsx";
import type { Drag } from "./use-drag.ts";

export const Queue = memo(function Queue({ player }: { readonly player: string }): ReactNode {
  const [drag, setDrag] = useState<Drag | null>(null);
  return (
    <section className="queue" aria-label="Queue">
      <QueueHeader player={player} />
      <ol className="rows">
        <QueuePage player={player} after={null} drag={drag} setDrag={setDrag} />
      </ol>
    </section>
  );
});

interface PageProps {
  readonly player: string;
  readonly after: string | null;
  readonly drag: Drag | null;
  readonly setDrag: (drag: Drag | null) => void;
}

/** Each page is a subscription of its own, so that its positions always come with the version that they belong to. */
function QueuePage({ after, ...shared }: PageProps): ReactNode {
  const [{ data, error }] = useSubscription({ query: WATCH_QUEUE_PAGE, variables: { player: shared.player, after } });
  const queue = data?.queue;

  if (!queue?.items) return <li>{error ? <Problem text={describeError(error)} /> : <Loading />}</li>;
  const { nodes, pageInfo, totalCount } = queue.items;
  if (nodes.length === 0 && after === null) return <EmptyQueue />;
  return (
    <>
      {nodes.map((entry) => (
        <QueueRow key={entry.position} entry={entry} version={queue.version} length={totalCount} {...shared} />
      ))}
      {pageInfo.hasNextPage && (
        <NextPage>
          <QueuePage after={pageInfo.endCursor} {...shared} />
        </NextPage>
      )}
    </>
  );
}

function EmptyQueue(): ReactNode {
  return (
    <li>
      <Message icon="queue" title="The queue is empty">
        Tracks and albums that you play line up here.
        <a className="button" href={hrefOf("browse")}>
          Find some music
        </a>
      </Message>
    </li>
  );
}
