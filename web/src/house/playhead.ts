import type { RoomFragment } from "../gql/graphql.ts";

/** Speakers report their position about this often while they play, and not at all on pausing or resuming. */
const REPORT_EVERY_MS = 5000;

/** A position in a track, tied to this browser's clock, which may be minutes away from the server's. */
export interface Playhead {
  readonly positionMs: number;
  readonly durationMs: number;
  readonly sinceMs: number;
  readonly isMoving: boolean;
}

export interface WithPlayhead extends RoomFragment {
  /** Null before the first report, and for a stream that has no end. */
  readonly playhead: Playhead | null;
}

export function positionAt(nowMs: number, { positionMs, durationMs, sinceMs, isMoving }: Playhead): number {
  return Math.min(positionMs + (isMoving ? Math.max(0, nowMs - sinceMs) : 0), durationMs);
}

/** Works out a room's playhead from a new update and the room's previous state. */
export function playheadOf(room: RoomFragment, earlier: WithPlayhead | undefined, nowMs: number): Playhead | null {
  const progress = room.nowPlaying?.progress;
  if (!progress?.durationMs) return null;
  const isMoving = room.online && room.playState === "PLAYING";
  const playhead: Playhead = {
    positionMs: progress.positionMs,
    durationMs: progress.durationMs,
    sinceMs: nowMs,
    isMoving,
  };

  if (earlier?.playhead && earlier.nowPlaying?.progress?.reportedAt === progress.reportedAt) {
    return { ...playhead, positionMs: positionAt(nowMs, earlier.playhead) };
  }
  // Only the first report can be old when it arrives. Use its age only if the two clocks roughly agree.
  const ageMs = earlier ? 0 : nowMs - Date.parse(progress.reportedAt);
  return ageMs > 0 && ageMs <= REPORT_EVERY_MS ? { ...playhead, sinceMs: nowMs - ageMs } : playhead;
}
