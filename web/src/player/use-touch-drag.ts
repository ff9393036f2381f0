import { type PointerEvent, useRef } from "react";

/** A finger that has moved this far sideways, and twice as far as up or down, means to drag. */
const DRAG_FROM_PX = 10;
/** After a tap, the browser also clicks. */
const CLICK_FOLLOWS_MS = 500;

interface Gesture {
  readonly x: number;
  readonly y: number;
  readonly level: number;
  isDragging: boolean;
}

interface TouchDrag {
  /** Whether the slider's native change event comes from a touch, and must be ignored. */
  isTouched(): boolean;
  onPointerDown(event: PointerEvent<HTMLElement>): void;
  onPointerMove(event: PointerEvent<HTMLElement>): void;
  onTouchEnd(): void;
}

/**
 * A native slider jumps to wherever a finger lands, even one that is only scrolling the page. With this hook, touch
 * changes the level only by a sideways drag, relative to the present level.
 */
export function useTouchDrag(level: number, change: (level: number) => void): TouchDrag {
  const gesture = useRef<Gesture | null>(null);
  const touchedUntil = useRef(0);
  return {
    isTouched: () => performance.now() < touchedUntil.current,
    onPointerDown({ pointerType, clientX: x, clientY: y }) {
      const isTouch = pointerType === "touch";
      gesture.current = isTouch ? { x, y, level, isDragging: false } : null;
      touchedUntil.current = isTouch ? Number.POSITIVE_INFINITY : 0;
    },
    onPointerMove({ pointerType, clientX, clientY, currentTarget }) {
      const from = gesture.current;
      if (!from || pointerType !== "touch") return;
      const [across, down] = [clientX - from.x, clientY - from.y];
      from.isDragging ||= Math.abs(across) >= Math.max(DRAG_FROM_PX, 2 * Math.abs(down));
      const moved = Math.round(from.level + (100 * across) / currentTarget.clientWidth);
      if (from.isDragging) change(Math.max(0, moved));
    },
    onTouchEnd() {
      gesture.current = null;
      touchedUntil.current = performance.now() + CLICK_FOLLOWS_MS;
    },
  };
}
