import type { ReactNode } from "react";
import { useHouse } from "../house/context.ts";
import { hrefOf } from "../shell/route.ts";
import { NowPlaying } from "./now-playing.tsx";
import { Progress } from "./progress.tsx";
import { RoomGroupPicker } from "./room-group-picker.tsx";
import { Transport } from "./transport.tsx";
import { RoomGroupVolume } from "./volume.tsx";

export function PlayerBar(): ReactNode {
  const { roomGroup } = useHouse();
  return (
    <section className="player-bar" aria-label="Player">
      <a className="item" href={hrefOf("playing")}>
        <NowPlaying room={roomGroup.leader} />
      </a>
      <Transport room={roomGroup.leader} />
      <Progress room={roomGroup.leader} />
      <RoomGroupPicker />
      <RoomGroupVolume roomGroup={roomGroup} />
    </section>
  );
}
