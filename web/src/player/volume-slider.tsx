import { type CSSProperties, type ReactNode, useState } from "react";
import { IconButton } from "../ui/icon-button.tsx";
import { useDraft } from "../ui/use-draft.ts";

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
        onChange={({ target }) => changeLevel(Math.min(target.valueAsNumber, highest))}
        onPointerDown={() => setHeld(true)}
        onPointerUp={() => setHeld(false)}
        onPointerCancel={() => setHeld(false)}
      />
      <span aria-hidden="true">{loudness.volume === null ? "–" : level}</span>
    </div>
  );
}
