import { asSent, type Command, trailingUrl, write } from "../command.ts";
import type { Verbatim } from "../escaping.ts";

export type QueueMode = "NOW" | "NEXT" | "LAST" | "REPLACE";

/** Where a track or station is found. A whole container has no `mid`. */
export interface Location {
  readonly sid: number;
  readonly cid: Verbatim | null;
  readonly mid: Verbatim | null;
}

const ADD_IDS: Readonly<Record<QueueMode, number>> = { NOW: 1, NEXT: 2, LAST: 3, REPLACE: 4 };

/** CLI specification 4.4.7. */
export function playStation(pid: number, { sid, cid, mid }: Location, name: Verbatim | null): Command {
  const args = { pid, sid, cid: asSent(cid), mid: asSent(mid) };
  try {
    return write("browse/play_stream", { ...args, name: asSent(name) });
  } catch {
    // The name is only a label, so leave it out if it makes the line too long.
    return write("browse/play_stream", args);
  }
}

/** CLI specification 4.4.10. */
export const playUrl = (pid: number, url: string): Command =>
  write("browse/play_stream", { pid, url: trailingUrl(url) });

/** CLI specification 4.4.8. */
export const playPreset = (pid: number, preset: number): Command => write("browse/play_preset", { pid, preset });

/** CLI specification 4.4.9. */
export const playInput = (pid: number, ownerPid: number, code: Verbatim): Command =>
  write("browse/play_input", { pid, spid: ownerPid === pid ? null : ownerPid, input: asSent(code) });

/** CLI specification 4.4.11 and 4.4.12. */
export const addToQueue = (pid: number, { sid, cid, mid }: Location, mode: QueueMode): Command =>
  write("browse/add_to_queue", { pid, sid, cid: asSent(cid), mid: asSent(mid), aid: ADD_IDS[mode] });
