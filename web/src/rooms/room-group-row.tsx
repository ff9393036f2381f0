import { type ReactNode, useState } from "react";
import { chosenRoom, type RoomGroup } from "../house/room-groups.ts";
import { titleOf } from "../player/now-playing.tsx";
import { ControlButton, PlayButton } from "../player/transport.tsx";
import { MemberVolumes, RoomGroupVolume } from "../player/volume.tsx";
import { VolumeReading } from "../player/volume-slider.tsx";
import { hrefOf } from "../shell/route.ts";
import { Caption } from "../ui/caption.tsx";
import { Cover } from "../ui/cover.tsx";
import { Icon } from "../ui/icon.tsx";
import { IconLink } from "../ui/icon-button.tsx";
import { PowerButton } from "./power-button.tsx";
import { stateOf } from "./room-group-status.tsx";
import { RoomGroupTools } from "./room-group-tools.tsx";
import { sleepTimeOf } from "./sleep-timer.tsx";

interface Props {
  readonly roomGroup: RoomGroup;
  readonly isChosen: boolean;
}

/** A phone's form of the card. Opening one closes no other, so nothing slides under the finger. */
export function RoomGroupRow({ roomGroup, isChosen }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { name, leader } = roomGroup;
  const sleepTime = sleepTimeOf(roomGroup);
  const choose = (): void => chosenRoom.set(leader.id);

  function toggle(): void {
    if (!isOpen) choose();
    setOpen(!isOpen);
  }

  return (
    <section className={isChosen ? "room-group compact chosen" : "room-group compact"} aria-label={name}>
      <header>
        <h2>
          <button type="button" className="item" aria-expanded={isOpen} onClick={toggle}>
            <Cover url={leader.nowPlaying?.imageUrl} icon="speaker" />
            <Caption title={name} details={[sleepTime && `Sleeps at ${sleepTime}`, stateOf(leader), titleOf(leader)]} />
            {leader.poweredOn !== false && <VolumeReading loudness={leader.group ?? leader} />}
            <Icon name="chevron" />
          </button>
        </h2>
        <PowerButton room={leader} />
        <PlayButton room={leader} />
      </header>
      {isOpen && (
        <div className="room-group-detail">
          <RoomGroupVolume roomGroup={roomGroup} />
          <MemberVolumes roomGroup={roomGroup} />
          <footer>
            <ControlButton room={leader} control="PREVIOUS" />
            <ControlButton room={leader} control="NEXT" />
            <IconLink icon="queue" label="Queue" href={hrefOf("playing")} onClick={choose} />
            <RoomGroupTools roomGroup={roomGroup} />
          </footer>
        </div>
      )}
    </section>
  );
}
