import { type CSSProperties, type ReactNode, useState } from "react";
import { useAllowed } from "../api/scope.tsx";
import { Icon } from "../ui/icon.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { useDraft } from "../ui/use-draft.ts";
import { useTouchDrag } from "../ui/use-touch-drag.ts";

export const VOLUME_STEP = 2;
/** No one drag, click or key raises a room by more, so a slip never makes it loud. */
const MAX_RISE = 20;

interface Loudness {
  readonly volume: number | null;
  readonly muted: boolean | null;
}

interface Props {
  readonly name: string;
  readonly loudness: Loudness;
  readonly limit?: number | null;
  /** How many steps the loudest room rises for each step of this slider. */
  readonly leverage?: number;
  readonly isAwake: boolean;
  readonly setLevel: (level: number) => Promise<object | null>;
  readonly setMuted: (muted: boolean) => Promise<object | null>;
}

export function VolumeSlider({ name, loudness, limit, leverage = 1, isAwake, setLevel, setMuted }: Props): ReactNode {
  const [levelWhenGrabbed, setLevelWhenGrabbed] = useState<number | null>(null);
  const [level, changeLevel] = useDraft(loudness.volume ?? 0, setLevel, levelWhenGrabbed !== null);
  const [isMuted, changeMuted] = useDraft(loudness.muted ?? false, setMuted);
  const highest = limit ?? 100;
  const maxRise = Math.max(1, Math.floor(MAX_RISE / leverage));
  const disabled = !isAwake || loudness.volume === null;

  function moveTo(wanted: number): void {
    const to = Math.max(0, Math.min(wanted, highest, (levelWhenGrabbed ?? level) + maxRise));
    if (!disabled && to !== level) changeLevel(to);
  }
  const touch = useTouchDrag(level, 100, moveTo);

  if (!useAllowed("CONTROL")) return <VolumeReading loudness={loudness} />;
  return (
    <div className={isMuted ? "volume muted" : "volume"}>
      <IconButton
        icon={isMuted ? "muted" : "volume"}
        label={`Mute ${name}`}
        aria-pressed={isMuted}
        disabled={disabled}
        onClick={() => changeMuted(!isMuted)}
      />
      <IconButton
        icon="minus"
        label={`Turn ${name} down`}
        disabled={disabled}
        onClick={() => moveTo(level - VOLUME_STEP)}
      />
      <input
        type="range"
        aria-label={`Volume of ${name}`}
        aria-valuetext={highest < 100 ? `${level}, limited to ${highest}` : undefined}
        value={level}
        disabled={disabled}
        style={{ "--level": `${level}%`, "--limit": `${highest}%` } as CSSProperties}
        onChange={({ target }) => touch.isTouched() || moveTo(target.valueAsNumber)}
        {...touch.handlers}
        onPointerDownCapture={() => setLevelWhenGrabbed(level)}
        // Firefox reports the pointer's position once more right after this, and that belongs to the same gesture.
        onPointerUp={() => setTimeout(() => setLevelWhenGrabbed(null))}
        onPointerCancel={() => setLevelWhenGrabbed(null)}
      />
      <IconButton
        icon="plus"
        label={`Turn ${name} up`}
        disabled={disabled}
        onClick={() => moveTo(level + VOLUME_STEP)}
      />
      <span aria-hidden="true">{loudness.volume === null ? "–" : level}</span>
    </div>
  );
}

export function VolumeReading({ loudness: { volume, muted } }: { readonly loudness: Loudness }): ReactNode {
  return (
    <span className="volume reading">
      <Icon name={muted ? "muted" : "volume"} />
      <span className="unseen">{muted ? "Muted at volume" : "Volume"}</span> {volume ?? "–"}
    </span>
  );
}
