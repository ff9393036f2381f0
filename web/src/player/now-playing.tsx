import type { ReactNode } from "react";
import type { Room } from "../house/live.ts";
import { Caption } from "../ui/caption.tsx";
import { Cover } from "../ui/cover.tsx";

export function NowPlaying({ room }: { readonly room: Room }): ReactNode {
  const { nowPlaying } = room;
  if (!nowPlaying) {
    return (
      <>
        <Cover url={null} icon="speaker" />
        <Caption title="Nothing playing" details={[]} />
      </>
    );
  }
  const { imageUrl, artist, album, station } = nowPlaying;
  const title = titleOf(room) ?? "Untitled";
  return (
    <>
      <Cover url={imageUrl} />
      <Caption title={title} details={[artist, station && station !== title ? station : album]} />
    </>
  );
}

export function titleOf({ nowPlaying }: Room): string | null {
  return nowPlaying?.title ?? nowPlaying?.station ?? null;
}
