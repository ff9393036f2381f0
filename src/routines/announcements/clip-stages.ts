import { Failure } from "../../errors/failure.ts";
import type { PlayState } from "../../heos/protocol/playback.ts";

/** How long an outage may last for an announcement still to be finished after it. */
export const MAX_OUTAGE_MS = 2 * 60 * 1000;
/** Speakers take up to ten seconds to start a URL. */
const START_WITHIN_MS = 20_000;
/** A change of track passes through "stopped", so a state counts only when it has lasted this long. */
const LASTS_MS = 1500;
/** How far a clip's end may lie from where its first progress report puts it. */
const END_TOLERANCE_MS = 2000;
const MAX_OF_UNKNOWN_LENGTH_MS = 60_000;
const MAX_MS = 5 * 60 * 1000;

/** The clip is over or cut off; a person silenced it; a person chose something else; the player is out of reach. */
export type Ending = "over" | "silenced" | "replaced" | "lost" | Failure;

export type Stage =
  { readonly name: "starting" | "playing" | "interrupted" } | { readonly name: "ended"; readonly ending: Ending };

/** What is known at one moment. Only what came after the clip was sent is in here. Times are ages, in milliseconds. */
export interface Facts {
  /** "next" is what the queue plays by itself after the clip. */
  readonly loaded: "clip" | "earlier" | "next" | "other" | "unknown";
  readonly state: PlayState | null;
  /** Since `loaded` or `state` last changed, or the player came back. */
  readonly steadyMs: number;
  /** Null while the player is in reach. */
  readonly awayMs: number | null;
  /** Null until the speaker has answered the command, or it has timed out. */
  readonly answeredMs: number | null;
  /** Null until the clip, or something in its place that was too short to be read, has played. */
  readonly playedMs: number | null;
  /** Until the end that the clip's length promises. Null if it has none. */
  readonly remainingMs: number | null;
  readonly wasSeen: boolean;
  readonly error: string | null;
}

/** starting → playing ⇄ interrupted → ended. Any stage can go straight to the end. */
export function nextStage(stage: Stage, facts: Facts): Stage {
  const { loaded, state, steadyMs, awayMs, answeredMs, playedMs, remainingMs, wasSeen, error } = facts;
  const isHeard = loaded === "clip" && state === "PLAYING" && playedMs !== null;
  const isEarly = remainingMs !== null && remainingMs + steadyMs > END_TOLERANCE_MS;
  if (stage.name === "ended") return stage;
  if (awayMs !== null) return awayMs > MAX_OUTAGE_MS ? ended("lost") : interruptedIfPlaying(stage);
  if (error !== null) return ended(new Failure("HEOS_ERROR", `The clip failed: ${error}.`));
  if (wasSeen && loaded !== "clip" && loaded !== "unknown")
    return ended(loaded === "next" && !isEarly ? "over" : "replaced");

  switch (stage.name) {
    case "starting":
      if (isHeard) return { name: "playing" };
      if (answeredMs === null && !wasSeen) return stage;
      if (playedMs !== null && (state !== "PLAYING" || steadyMs >= LASTS_MS)) return { name: "interrupted" };
      if ((answeredMs ?? 0) < START_WITHIN_MS) return stage;
      return ended(new Failure("TIMEOUT", `The clip did not start within ${START_WITHIN_MS / 1000} s.`));
    case "playing":
      if (!isHeard) return nextStage({ name: "interrupted" }, facts);
      return isOverdue(facts) ? ended("over") : stage;
    case "interrupted":
      if (loaded === "clip" && state === "PAUSED") return ended("silenced");
      if (steadyMs < LASTS_MS) return stage;
      if (isHeard) return { name: "playing" };
      return ended(loaded === "other" ? "replaced" : isEarly ? "silenced" : "over");
  }
}

function isOverdue({ playedMs, remainingMs }: Facts): boolean {
  if (remainingMs === null) return (playedMs ?? 0) >= MAX_OF_UNKNOWN_LENGTH_MS;
  return remainingMs <= -END_TOLERANCE_MS || (playedMs ?? 0) >= MAX_MS;
}

function interruptedIfPlaying(stage: Stage): Stage {
  return stage.name === "playing" ? { name: "interrupted" } : stage;
}

function ended(ending: Ending): Stage {
  return { name: "ended", ending };
}
