import { createHash } from "node:crypto";
import type { NowPlaying } from "../protocol/playback.ts";

/**
 * A speaker can serve one cover after another at one address, as it does for AirPlay. This adds a fragment that
 * changes with what is playing. It is never sent when the image is fetched, but caches go by the whole address.
 */
export function versionedCover({ imageUrl, kind, artist, album, title }: NowPlaying): string | null {
  // The tracks of an album share their cover.
  const version = JSON.stringify([artist, album, kind === "TRACK" && album ? null : title]);
  return imageUrl && `${imageUrl}#${createHash("sha256").update(version).digest("base64url").slice(0, 8)}`;
}
