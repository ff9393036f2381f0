import { type ReactNode, useEffect, useReducer } from "react";
import type { Room } from "../house/live.ts";
import { positionAt } from "../house/playhead.ts";

const REDRAW_EVERY_MS = 250;

/** Only shows the position, since HEOS cannot seek. */
export function Progress({ room: { playhead, online } }: { readonly room: Room }): ReactNode {
  useRedraws(online && playhead?.isMoving === true);

  // Keeps its place, so that nothing jumps when the first report comes.
  if (!playhead || !online) return <div className="progress" />;
  const { durationMs } = playhead;
  const positionMs = positionAt(Date.now(), playhead);
  return (
    <div className="progress">
      <span aria-hidden="true">{formatTime(positionMs)}</span>
      <progress
        aria-label="Position"
        aria-valuetext={`${formatTime(positionMs)} of ${formatTime(durationMs)}`}
        value={positionMs}
        max={durationMs}
      />
      <span aria-hidden="true">{formatTime(durationMs)}</span>
    </div>
  );
}

function useRedraws(isOn: boolean): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    if (!isOn) return;
    const timer = setInterval(redraw, REDRAW_EVERY_MS);
    return () => clearInterval(timer);
  }, [isOn]);
}

/** Such as 3:07 or 1:02:45. */
function formatTime(ms: number): string {
  return new Date(ms)
    .toISOString()
    .slice(11, 19)
    .replace(/^0(0:0?)?/, "");
}
