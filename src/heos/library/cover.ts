import { createHash } from "node:crypto";
import type { NowPlaying } from "../protocol/playback.ts";

/**
 * A speaker can reuse one address for different covers, as it does for AirPlay. This adds a URL fragment that changes
 * with the media. Caches then see a new address, while the request for the image stays the same.
 */
export function versionedCover({ imageUrl, kind, artist, album, title }: NowPlaying): string | null {
  // The tracks of an album share their cover.
  const version = JSON.stringify([artist, album, kind === "TRACK" && album ? null : title]);
  return imageUrl && `${imageUrl}#${createHash("sha256").update(version).digest("base64url").slice(0, 8)}`;
}
