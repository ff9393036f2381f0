import { memo, type ReactNode, useReducer, useState } from "react";
import { useSubscription } from "urql";
import { Button } from "../ui/button.tsx";
import { WATCH_QUEUE_OUTLINE } from "./documents.ts";
import { QueueHeader } from "./queue-header.tsx";
import { PAGE_SIZE, QueuePage, QueueUnavailable } from "./queue-page.tsx";
import type { Drag } from "./use-drag.ts";

/** How many tracks that have been played are shown above the present one. */
const LOOK_BACK = 2;

export const Queue = memo(function Queue({ player }: { readonly player: string }): ReactNode {
  // A new key starts all of the queue's subscriptions again.
  const [attempt, retry] = useReducer((count: number) => count + 1, 0);
  return <LiveQueue key={attempt} player={player} retry={retry} />;
});

interface Props {
  readonly player: string;
  readonly retry: () => void;
}

function LiveQueue({ player, retry }: Props): ReactNode {
  const [{ data, error }] = useSubscription({ query: WATCH_QUEUE_OUTLINE, variables: { player } });
  const [opening, reopen] = useReducer((count: number) => count + 1, 0);
  const outline = data?.queue;
  return (
    <section className="queue" aria-label="Queue">
      <QueueHeader player={player} outline={outline} showPresent={reopen} />
      <ol key={opening} className="rows">
        {outline?.items ? (
          <Tracks player={player} retry={retry} present={outline.currentPosition} length={outline.items.totalCount} />
        ) : (
          <QueueUnavailable error={error} retry={retry} />
        )}
      </ol>
    </section>
  );
}

interface TracksProps extends Props {
  readonly present: number | null;
  readonly length: number | null;
}

/** Begins just above the present track, without reading what lies before. Earlier pages are added on request. */
function Tracks({ present, length, ...props }: TracksProps): ReactNode {
  const opening = Math.max(1, Math.min(present ?? 1, length ?? Number.POSITIVE_INFINITY) - LOOK_BACK);
  // The positions at which the pages begin. The last page goes on to the end of the queue.
  const [starts, setStarts] = useState([opening]);
  const [drag, setDrag] = useState<Drag | null>(null);
  const [top = 1] = starts;

  // The music has gone back beyond the first row, or the queue has been replaced by a shorter one.
  if (top > 1 && Math.min(present ?? top, length ?? top) < top) setStarts([opening]);

  return (
    <>
      {top > 1 && (
        <li className="whole-row">
          <Button onClick={() => setStarts([Math.max(1, top - PAGE_SIZE), ...starts])}>Show earlier tracks</Button>
        </li>
      )}
      {starts.map((from, index) => (
        <QueuePage key={from} from={from} before={starts[index + 1]} drag={drag} setDrag={setDrag} {...props} />
      ))}
    </>
  );
}
