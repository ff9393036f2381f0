import { type ComponentProps, type CSSProperties, type ReactNode, useRef, useState } from "react";
import { useDraft } from "./use-draft.ts";
import { useTouchDrag } from "./use-touch-drag.ts";

interface Props extends Omit<ComponentProps<"input">, "children"> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Resolves with null if it failed. */
  readonly send: (value: number) => Promise<object | null>;
  /** Puts a value into words, for screen readers. */
  readonly describe: (value: number) => string;
  /** Lays out the slider, with whatever shows its value. */
  readonly children: (slider: ReactNode, shown: number) => ReactNode;
}

/** Sends its value only when it is let go. That suits what is slow to change, such as the position in a track. */
export function Slider({ value, min, max, send, describe, children, ...input }: Props): ReactNode {
  const [settled, change] = useDraft(value, send);
  const [dragged, setDragged] = useState<number | null>(null);
  const isHeld = useRef(false);
  const shown = dragged ?? settled;

  function moveTo(wanted: number): void {
    const to = Math.max(min, Math.min(wanted, max));
    if (isHeld.current) setDragged(to);
    else change(to);
  }

  function letGo(chosen: number | null): void {
    isHeld.current = false;
    setDragged(null);
    if (chosen !== null) change(chosen);
  }

  const touch = useTouchDrag(shown, max - min, moveTo);
  const slider = (
    <input
      type="range"
      {...input}
      min={min}
      max={max}
      value={shown}
      aria-valuetext={describe(shown)}
      style={{ "--level": `${(100 * (shown - min)) / (max - min)}%` } as CSSProperties}
      onChange={({ target }) => touch.isTouched() || moveTo(target.valueAsNumber)}
      {...touch.handlers}
      onPointerDownCapture={() => {
        isHeld.current = true;
      }}
      onPointerUp={() => letGo(dragged)}
      onPointerCancel={() => letGo(null)}
    />
  );
  return children(slider, shown);
}
