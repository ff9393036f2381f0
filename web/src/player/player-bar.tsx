import type { ReactNode } from "react";
import { useHouse } from "../house/context.ts";
import { hrefOf } from "../shell/route.ts";
import { NowPlaying } from "./now-playing.tsx";
import { Progress } from "./progress.tsx";
import { RoomGroupPicker } from "./room-group-picker.tsx";
import { Transport } from "./transport.tsx";
import { useTrackDetails } from "./use-track-details.ts";
import { RoomGroupVolume } from "./volume.tsx";

export function PlayerBar(): ReactNode {
  const { roomGroup } = useHouse();
  const details = useTrackDetails(roomGroup.leader);
  return (
    <section className="player-bar" aria-label="Player">
      <a className="item" href={hrefOf("playing")}>
        <NowPlaying room={roomGroup.leader} />
      </a>
      <Transport room={roomGroup.leader} />
      <Progress room={roomGroup.leader} isSeekable={details?.seekable} />
      <RoomGroupPicker />
      <RoomGroupVolume roomGroup={roomGroup} />
    </section>
  );
}
