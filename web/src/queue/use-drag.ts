import { type ComponentProps, type PointerEvent, useRef } from "react";

/** A row on its way from one position to another. */
export interface Drag {
  readonly from: number;
  readonly to: number;
}

interface Options {
  readonly position: number;
  readonly last: number;
  readonly setDrag: (drag: Drag | null) => void;
  readonly move: (to: number) => void;
}

interface Grab extends Options {
  readonly row: HTMLElement;
  readonly pageY: number;
}

/** The handlers of a row's grip. They use pointer events, since HTML's drag and drop does not work by touch. */
export function useDrag(options: Options): ComponentProps<"button"> {
  // Holds the options from the moment of grabbing, and with them the version of the queue that the user saw.
  const grab = useRef<Grab | null>(null);

  function release(): void {
    grab.current?.row.style.removeProperty("translate");
    grab.current = null;
    options.setDrag(null);
  }

  return {
    onPointerDown: ({ currentTarget, pointerId, pageY, button }) => {
      const row = currentTarget.closest("li");
      if (!row || button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      grab.current = { ...options, row, pageY };
    },
    onPointerMove: (event) => {
      if (!grab.current) return;
      grab.current.row.style.translate = `0 ${event.pageY - grab.current.pageY}px`;
      options.setDrag({ from: options.position, to: positionUnder(event, grab.current) });
    },
    onPointerUp: (event) => {
      grab.current?.move(positionUnder(event, grab.current));
      release();
    },
    onPointerCancel: release,
  };
}

/** How a row gives way to the one that is being dragged. */
export function dragClassOf(position: number, drag: Drag | null): string {
  if (!drag) return "";
  if (position === drag.from) return "lifted";
  if (position > drag.from && position <= drag.to) return "shifted-up";
  return position < drag.from && position >= drag.to ? "shifted-down" : "";
}

function positionUnder({ pageY }: PointerEvent, grab: Grab): number {
  const rowsMoved = Math.round((pageY - grab.pageY) / grab.row.offsetHeight);
  return Math.min(Math.max(grab.position + rowsMoved, 1), grab.last);
}
