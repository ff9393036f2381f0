import { type ComponentProps, useRef } from "react";

/** A finger that has moved this far sideways, and twice as far as up or down, means to drag. */
const DRAG_FROM_PX = 10;
/** A shorter slider moves as slowly as one of this width, or it could not be set finely. */
const MIN_TRAVEL_PX = 200;
/** After a tap, the browser also clicks. */
const CLICK_FOLLOWS_MS = 500;

interface Gesture {
  readonly x: number;
  readonly y: number;
  readonly value: number;
  isDragging: boolean;
}

interface TouchDrag {
  /** Whether the slider's native change event comes from a touch, and must be ignored. */
  isTouched(): boolean;
  readonly handlers: ComponentProps<"input">;
}

/**
 * A native slider jumps to wherever a finger lands, even one that is only scrolling the page. With this hook, touch
 * changes the value only by a sideways drag, relative to the present value. The slider's whole width stands for `span`,
 * and `change` has to keep the value in range.
 */
export function useTouchDrag(value: number, span: number, change: (value: number) => void): TouchDrag {
  const gesture = useRef<Gesture | null>(null);
  const touchedUntil = useRef(0);

  function letGo(): void {
    gesture.current = null;
    touchedUntil.current = performance.now() + CLICK_FOLLOWS_MS;
  }

  return {
    isTouched: () => performance.now() < touchedUntil.current,
    handlers: {
      onPointerDown({ pointerType, clientX: x, clientY: y }) {
        const isTouch = pointerType === "touch";
        gesture.current = isTouch ? { x, y, value, isDragging: false } : null;
        touchedUntil.current = isTouch ? Number.POSITIVE_INFINITY : 0;
      },
      onPointerMove({ pointerType, clientX, clientY, currentTarget }) {
        const from = gesture.current;
        if (!from || pointerType !== "touch") return;
        const [across, down] = [clientX - from.x, clientY - from.y];
        from.isDragging ||= Math.abs(across) >= Math.max(DRAG_FROM_PX, 2 * Math.abs(down));
        const travel = Math.max(currentTarget.clientWidth, MIN_TRAVEL_PX);
        if (from.isDragging) change(Math.round(from.value + (span * across) / travel));
      },
      onTouchEnd: letGo,
      onTouchCancel: letGo,
    },
  };
}
