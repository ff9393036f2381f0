import { type Verbatim, verbatim } from "./escaping.ts";
import type { NowPlaying } from "./playback.ts";
import { SourceId } from "./sources.ts";

/** How to ask again for what is loaded. */
export type Resumption =
  /** By its place in the queue. */
  | "QUEUE"
  | "INPUT"
  /** As the station whose id now-playing gives in `mid`. */
  | "STATION_BY_MID"
  /** As the station whose id now-playing gives in `album_id`. */
  | "STATION_BY_ALBUM_ID"
  /** Now-playing may give the id of the track on air, so the station has to be found by its name. */
  | "STATION_BY_NAME"
  /** Another app or device sends it, or its tracks stay out of the queue. */
  | "NEVER";

export function resumptionOf({ kind, sid, queuePosition }: NowPlaying): Resumption {
  if (sid === SourceId.CONNECT || sid === SourceId.SPOTIFY) return "NEVER";
  if (kind === "INPUT") return "INPUT";
  if (kind === "TRACK") return queuePosition && sid !== SourceId.AMAZON ? "QUEUE" : "NEVER";
  if (kind !== "STATION" || sid === null || sid === SourceId.LOCAL_MUSIC) return "NEVER";
  if (sid === SourceId.TUNEIN) return "STATION_BY_ALBUM_ID";
  return sid === SourceId.PANDORA ? "STATION_BY_NAME" : "STATION_BY_MID";
}

/** The container ids under which a source may know an album, likeliest first. */
export function albumContainerIds(_sid: number, albumId: Verbatim): Verbatim[] {
  return [albumId, verbatim(`LIBALBUM-${albumId}`)];
}
