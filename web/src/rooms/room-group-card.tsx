import type { ReactNode } from "react";
import { chosenRoom, type RoomGroup } from "../house/room-groups.ts";
import { NowPlaying } from "../player/now-playing.tsx";
import { Progress } from "../player/progress.tsx";
import { Transport } from "../player/transport.tsx";
import { MemberVolumes, RoomGroupVolume } from "../player/volume.tsx";
import { hrefOf } from "../shell/route.ts";
import { PowerButton } from "./power-button.tsx";
import { RoomGroupStatus } from "./room-group-status.tsx";
import { RoomGroupTools } from "./room-group-tools.tsx";

interface Props {
  readonly roomGroup: RoomGroup;
  readonly isChosen: boolean;
}

export function RoomGroupCard({ roomGroup, isChosen }: Props): ReactNode {
  const { name, leader } = roomGroup;
  return (
    <section className={isChosen ? "room-group chosen" : "room-group"} aria-label={name}>
      <h2>{name}</h2>
      <header>
        <RoomGroupStatus roomGroup={roomGroup} />
        <PowerButton room={leader} />
        <RoomGroupTools roomGroup={roomGroup} />
      </header>
      <a
        className="item"
        href={hrefOf(leader.nowPlaying ? "playing" : "browse")}
        onClick={() => chosenRoom.set(leader.id)}
      >
        <NowPlaying room={leader} />
      </a>
      <div className="room-group-playback">
        <Transport room={leader} />
        <Progress room={leader} />
      </div>
      <RoomGroupVolume roomGroup={roomGroup} />
      <MemberVolumes roomGroup={roomGroup} />
    </section>
  );
}

export function OfflineCard({ roomGroup }: { readonly roomGroup: RoomGroup }): ReactNode {
  return (
    <section className="room-group offline" aria-label={roomGroup.name}>
      <h2>{roomGroup.name}</h2>
      <RoomGroupStatus roomGroup={roomGroup} />
    </section>
  );
}
