import { type ReactNode, useEffect, useReducer } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { positionAt } from "../house/playhead.ts";
import { Slider } from "../ui/slider.tsx";

const SEEK = graphql(`
  mutation Seek($player: ID!, $positionMs: Float!) { seek(player: $player, positionMs: $positionMs) { id } }
`);

const REDRAW_EVERY_MS = 250;

interface Props {
  readonly room: Room;
  readonly isSeekable?: boolean | null | undefined;
}

export function Progress({ room: { id, playhead, online }, isSeekable }: Props): ReactNode {
  const command = useCommand();
  const canSeek = useAllowed("CONTROL") && isSeekable;
  useRedraws(online && playhead?.isMoving === true);

  // Keeps its place, so that nothing jumps when the first report comes.
  if (!playhead || !online) return <div className="progress" />;
  const position = Math.floor(positionAt(Date.now(), playhead) / 1000);
  const duration = Math.floor(playhead.durationMs / 1000);
  const describe = (seconds: number): string => `${formatTime(seconds)} of ${formatTime(duration)}`;
  const withTimes = (bar: ReactNode, seconds: number): ReactNode => (
    <div className="progress">
      <span aria-hidden="true">{formatTime(seconds)}</span>
      {bar}
      <span aria-hidden="true">{formatTime(duration)}</span>
    </div>
  );

  if (!canSeek) {
    const bar = <progress aria-label="Position" aria-valuetext={describe(position)} value={position} max={duration} />;
    return withTimes(bar, position);
  }
  return (
    <Slider
      key={id}
      aria-label="Position"
      value={position}
      min={0}
      max={duration - 1}
      describe={describe}
      send={(seconds) => command(SEEK, { player: id, positionMs: seconds * 1000 })}
    >
      {withTimes}
    </Slider>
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
function formatTime(seconds: number): string {
  return new Date(seconds * 1000)
    .toISOString()
    .slice(11, 19)
    .replace(/^0(0:0?)?/, "");
}
