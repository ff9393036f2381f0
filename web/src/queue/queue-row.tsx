import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { useCommand } from "../api/use-command.ts";
import type { QueueEntryFragment } from "../gql/graphql.ts";
import { Caption } from "../ui/caption.tsx";
import type { Choice } from "../ui/choice.ts";
import { Cover } from "../ui/cover.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Menu } from "../ui/menu.tsx";
import { MOVE_IN_QUEUE, PLAY_QUEUE_ITEM, REMOVE_FROM_QUEUE } from "./documents.ts";
import { type Drag, shiftOf, useDrag } from "./use-drag.ts";

const STEP_OF_KEY: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

interface Props {
  readonly player: string;
  readonly entry: QueueEntryFragment;
  readonly version: string;
  readonly length: number | null;
  readonly drag: Drag | null;
  readonly setDrag: (drag: Drag | null) => void;
}

export function QueueRow({ player, entry, version, length, drag, setDrag }: Props): ReactNode {
  const command = useCommand();
  const isMoving = useRef(false);
  const { position } = entry;
  const title = entry.title ?? "Untitled";
  const last = length ?? Number.POSITIVE_INFINITY;
  const item = { player, position, version };
  const canMove = (to: number): boolean => to !== position && to >= 1 && to <= last;

  async function move(to: number): Promise<boolean> {
    if (isMoving.current || !canMove(to)) return false;
    isMoving.current = true;
    const answer = await command(MOVE_IN_QUEUE, { ...item, to }, `Moved “${title}” to position ${to}.`);
    isMoving.current = false;
    return answer !== null;
  }

  async function moveByKey(event: KeyboardEvent<HTMLElement>): Promise<void> {
    const step = STEP_OF_KEY[event.key];
    if (!step) return;
    event.preventDefault();
    const list = event.currentTarget.closest("ol");
    // Rows stay where they are and change their content, so the focus has to follow the track.
    if (await move(position + step)) list?.querySelector<HTMLElement>(`[value="${position + step}"] .grip`)?.focus();
  }

  const dragHandlers = useDrag({ from: position, last, version, setDrag, move });
  const isLifted = drag?.from === position && !drag.isDropped;
  const shift = drag?.version === version ? shiftOf(position, drag) : 0;
  const moves: Record<string, number> = { "Move to the top": 1, "Move up": position - 1, "Move down": position + 1 };
  const choices: Choice[] = [
    ...Object.entries(moves).flatMap(([label, to]) => (canMove(to) ? { label, run: () => move(to) } : [])),
    { label: "Remove", run: () => command(REMOVE_FROM_QUEUE, item, `Removed “${title}”.`) },
  ];

  return (
    <li
      value={position}
      className={isLifted ? "row lifted" : "row"}
      style={shift ? { transform: `translateY(${shift * 100}%)` } : {}}
    >
      <button
        type="button"
        className="item"
        aria-current={entry.current}
        onClick={() => command(PLAY_QUEUE_ITEM, item)}
      >
        <Track entry={entry} />
      </button>
      <Menu subject={title} choices={choices} />
      <IconButton
        icon="grip"
        label={`Reorder ${title}`}
        title="Drag, or press the up and down arrows"
        className="grip"
        onKeyDown={moveByKey}
        {...dragHandlers}
      />
    </li>
  );
}

export function ReadOnlyQueueRow({ entry }: Props): ReactNode {
  return (
    <li value={entry.position} className="row">
      <div className="item" aria-current={entry.current}>
        <Track entry={entry} />
      </div>
    </li>
  );
}

function Track({ entry }: { readonly entry: QueueEntryFragment }): ReactNode {
  return (
    <>
      <Cover url={entry.imageUrl} />
      <Caption title={entry.title ?? "Untitled"} details={[entry.artist, entry.album]} />
    </>
  );
}
