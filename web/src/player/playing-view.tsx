import type { ReactNode } from "react";
import { Allowed } from "../api/scope.tsx";
import { useHouse } from "../house/context.ts";
import { Queue } from "../queue/queue.tsx";
import { RoomGroupStatus } from "../rooms/room-group-status.tsx";
import { RoomGroupTools } from "../rooms/room-group-tools.tsx";
import { Heading } from "../ui/heading.tsx";
import { NowPlaying } from "./now-playing.tsx";
import { Repeat, Shuffle } from "./play-mode.tsx";
import { Progress } from "./progress.tsx";
import { RoomGroupPicker } from "./room-group-picker.tsx";
import { TrackDetails } from "./track-details.tsx";
import { Transport } from "./transport.tsx";
import { useTrackDetails } from "./use-track-details.ts";
import { MemberVolumes, RoomGroupVolume } from "./volume.tsx";

export function PlayingView(): ReactNode {
  const { roomGroup } = useHouse();
  const { leader } = roomGroup;
  const details = useTrackDetails(leader);
  return (
    <div className="playing">
      <section className="deck" aria-label="Player">
        <div className="unseen">
          <Heading>Playing</Heading>
        </div>
        <header>
          <RoomGroupPicker />
          <RoomGroupTools roomGroup={roomGroup} />
        </header>
        <NowPlaying room={leader} />
        <TrackDetails player={leader.id} details={details} />
        <Progress room={leader} isSeekable={details?.seekable} />
        <Allowed scope="CONTROL">
          <div key={leader.id} className="deck-controls">
            <Shuffle room={leader} />
            <Transport room={leader} />
            <Repeat room={leader} />
          </div>
        </Allowed>
        <RoomGroupVolume roomGroup={roomGroup} />
        <MemberVolumes roomGroup={roomGroup} />
        <RoomGroupStatus roomGroup={roomGroup} />
      </section>
      <Queue key={leader.id} player={leader.id} />
    </div>
  );
}
