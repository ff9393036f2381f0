import { memo, type ReactNode, useContext, useReducer, useState } from "react";
import { useSubscription } from "urql";
import { describeError } from "../api/errors.ts";
import { ReachableContext } from "../api/use-load.ts";
import { hrefOf } from "../shell/route.ts";
import { NextPage } from "../ui/next-page.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { WATCH_QUEUE_PAGE } from "./documents.ts";
import { QueueHeader } from "./queue-header.tsx";
import { QueueRow } from "./queue-row.tsx";
import type { Drag } from "./use-drag.ts";

export const Queue = memo(function Queue({ player }: { readonly player: string }): ReactNode {
  const [drag, setDrag] = useState<Drag | null>(null);
  // A new key starts all of the queue's subscriptions again.
  const [attempt, retry] = useReducer((count: number) => count + 1, 0);
  return (
    <section key={attempt} className="queue" aria-label="Queue">
      <QueueHeader player={player} />
      <ol className="rows">
        <QueuePage player={player} after={null} drag={drag} setDrag={setDrag} retry={retry} />
      </ol>
    </section>
  );
});

interface PageProps {
  readonly player: string;
  readonly after: string | null;
  readonly drag: Drag | null;
  readonly setDrag: (drag: Drag | null) => void;
  readonly retry: () => void;
}

/** Each page is a subscription of its own, so that its positions always come with the version that they belong to. */
function QueuePage({ after, retry, ...shared }: PageProps): ReactNode {
  const [{ data, error }] = useSubscription({ query: WATCH_QUEUE_PAGE, variables: { player: shared.player, after } });
  const isReachable = useContext(ReachableContext);
  const queue = data?.queue;

  if (!queue?.items) {
    // While the server is away, a subscription does not fail: it waits for the socket.
    const problem = isReachable ? error && describeError(error) : "The queue will appear when the connection is back.";
    return <li>{problem ? <Problem text={problem} retry={retry} /> : <Loading />}</li>;
  }
  const { nodes, pageInfo, totalCount } = queue.items;
  if (nodes.length === 0 && after === null) return <EmptyQueue />;
  return (
    <>
      {nodes.map((entry) => (
        <QueueRow key={entry.position} entry={entry} version={queue.version} length={totalCount} {...shared} />
      ))}
      {pageInfo.hasNextPage && (
        <NextPage>
          <QueuePage after={pageInfo.endCursor} retry={retry} {...shared} />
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
