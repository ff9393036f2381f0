import { type ComponentProps, type PointerEvent, useRef } from "react";

/** A row on its way from one position to another. It is shown there until the queue has another version. */
export interface Drag {
  readonly from: number;
  readonly to: number;
  readonly version: string;
  readonly isDropped: boolean;
}

interface Options {
  readonly from: number;
  readonly last: number;
  readonly version: string;
  readonly setDrag: (drag: Drag | null) => void;
  readonly move: (to: number) => Promise<boolean>;
}

/** Keeps the options from the moment of grabbing, and with them the version of the queue that the user saw. */
interface Grab extends Options {
  readonly row: HTMLElement;
  readonly pageY: number;
  to: number;
}

/** The handlers of a row's grip. They use pointer events, since HTML's drag and drop does not work by touch. */
export function useDrag(options: Options): ComponentProps<"button"> {
  const held = useRef<Grab | null>(null);

  function show({ from, to, version }: Grab, isDropped: boolean): void {
    options.setDrag({ from, to, version, isDropped });
  }

  function onPointerDown({ currentTarget, pointerId, pageY, button }: PointerEvent): void {
    const row = currentTarget.closest("li");
    if (!row || button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    held.current = { ...options, row, pageY, to: options.from };
    show(held.current, false);
  }

  function onPointerMove({ pageY }: PointerEvent): void {
    const grab = held.current;
    if (!grab) return;
    const distance = pageY - grab.pageY;
    grab.row.style.translate = `0 ${distance}px`;
    const to = Math.min(Math.max(grab.from + Math.round(distance / grab.row.offsetHeight), 1), grab.last);
    if (to === grab.to) return;
    grab.to = to;
    show(grab, false);
  }

  async function letGo({ type }: PointerEvent): Promise<void> {
    const grab = held.current;
    if (!grab) return;
    held.current = null;
    grab.row.style.translate = "";
    show(grab, true);
    const hasMoved = type === "pointerup" && (await grab.move(grab.to));
    if (!hasMoved) options.setDrag(null);
  }

  return { onPointerDown, onPointerMove, onPointerUp: letGo, onPointerCancel: letGo };
}

/** How many places a row is drawn away from its position. The dragged row follows the pointer instead. */
export function shiftOf(position: number, { from, to, isDropped }: Drag): number {
  if (position === from) return isDropped ? to - from : 0;
  if (position > from && position <= to) return -1;
  return position < from && position >= to ? 1 : 0;
}
