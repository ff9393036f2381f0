import { type CSSProperties, type ReactNode, useState } from "react";
import { IconButton } from "../ui/icon-button.tsx";
import { useDraft } from "../ui/use-draft.ts";
import { useTouchDrag } from "./use-touch-drag.ts";

interface Props {
  readonly name: string;
  readonly loudness: { readonly volume: number | null; readonly muted: boolean | null };
  readonly limit?: number | null;
  readonly isOnline: boolean;
  readonly setLevel: (level: number) => Promise<object | null>;
  readonly setMuted: (muted: boolean) => Promise<object | null>;
}

export function VolumeSlider({ name, loudness, limit, isOnline, setLevel, setMuted }: Props): ReactNode {
  const [isHeld, setHeld] = useState(false);
  const [level, changeLevel] = useDraft(loudness.volume ?? 0, setLevel, isHeld);
  const [isMuted, changeMuted] = useDraft(loudness.muted ?? false, setMuted);
  const highest = limit ?? 100;
  const isDisabled = !isOnline || loudness.volume === null;
  const moveTo = (to: number): void => {
    if (!isDisabled && Math.min(to, highest) !== level) changeLevel(Math.min(to, highest));
  };
  const touch = useTouchDrag(level, moveTo);

  return (
    <div className={isMuted ? "volume muted" : "volume"}>
      <IconButton
        icon={isMuted ? "muted" : "volume"}
        label={`Mute ${name}`}
        aria-pressed={isMuted}
        disabled={isDisabled}
        onClick={() => changeMuted(!isMuted)}
      />
      <input
        type="range"
        aria-label={`Volume of ${name}`}
        aria-valuetext={highest < 100 ? `${level}, limited to ${highest}` : undefined}
        value={level}
        disabled={isDisabled}
        style={{ "--level": `${level}%`, "--limit": `${highest}%` } as CSSProperties}
        onChange={({ target }) => touch.isTouched() || moveTo(target.valueAsNumber)}
        onPointerDown={(event) => {
          setHeld(true);
          touch.onPointerDown(event);
        }}
        onPointerMove={touch.onPointerMove}
        onTouchEnd={touch.onTouchEnd}
        onTouchCancel={touch.onTouchEnd}
        onPointerUp={() => setHeld(false)}
        onPointerCancel={() => setHeld(false)}
      />
      <span aria-hidden="true">{loudness.volume === null ? "–" : level}</span>
    </div>
  );
}
