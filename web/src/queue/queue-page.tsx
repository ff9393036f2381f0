import { type ReactNode, useContext } from "react";
import { type CombinedError, useSubscription } from "urql";
import { describeError } from "../api/errors.ts";
import { useAllowed } from "../api/scope.tsx";
import { ReachableContext } from "../api/use-load.ts";
import { hrefOf } from "../shell/route.ts";
import { NextPage } from "../ui/next-page.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { WATCH_QUEUE_PAGE } from "./documents.ts";
import { QueueRow, ReadOnlyQueueRow } from "./queue-row.tsx";
import type { Drag } from "./use-drag.ts";

export const PAGE_SIZE = 50;

interface Props {
  readonly player: string;
  readonly from: number;
  /** Where another page takes over. Without it, this one is followed by the next as it is scrolled. */
  readonly before?: number | undefined;
  readonly drag: Drag | null;
  readonly setDrag: (drag: Drag | null) => void;
  readonly retry: () => void;
}

/** Each page is a subscription of its own, so that its positions always come with the version that they belong to. */
export function QueuePage({ from, before, retry, ...shared }: Props): ReactNode {
  const variables = { player: shared.player, from, first: before ? before - from : PAGE_SIZE };
  const [{ data, error }] = useSubscription({ query: WATCH_QUEUE_PAGE, variables });
  const Row = useAllowed("CONTROL") ? QueueRow : ReadOnlyQueueRow;
  const queue = data?.queue;

  if (!queue?.items) return <QueueUnavailable error={error} retry={retry} />;
  const { nodes, pageInfo, totalCount } = queue.items;
  if (nodes.length === 0 && from === 1) return <EmptyQueue />;
  return (
    <>
      {nodes.map((entry) => (
        <Row key={entry.position} entry={entry} version={queue.version} length={totalCount} {...shared} />
      ))}
      {!before && pageInfo.hasNextPage && (
        <NextPage>
          <QueuePage from={from + PAGE_SIZE} retry={retry} {...shared} />
        </NextPage>
      )}
    </>
  );
}

interface UnavailableProps {
  readonly error: CombinedError | undefined;
  readonly retry: () => void;
}

export function QueueUnavailable({ error, retry }: UnavailableProps): ReactNode {
  // While the server is away, a subscription does not fail: it waits for the socket.
  const isReachable = useContext(ReachableContext);
  const problem = isReachable ? error && describeError(error) : "The queue will appear when the connection is back.";
  return <li>{problem ? <Problem text={problem} retry={retry} /> : <Loading />}</li>;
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
