import type { ReactNode } from "react";
import { Allowed } from "../api/scope.tsx";
import { useHouse } from "../house/context.ts";
import { hrefOf } from "../shell/route.ts";
import { Heading } from "../ui/heading.tsx";
import { IconLink } from "../ui/icon-button.tsx";
import { useMediaQuery } from "../ui/use-media-query.ts";
import { OfflineCard, RoomGroupCard } from "./room-group-card.tsx";
import { RoomGroupRow } from "./room-group-row.tsx";
import { WholeHouse } from "./whole-house.tsx";

export function RoomsView(): ReactNode {
  const { roomGroups, roomGroup: chosen } = useHouse();
  const Card = useMediaQuery("(width >= 700px)") ? RoomGroupCard : RoomGroupRow;
  const online = roomGroups.filter(({ rooms }) => rooms.some((room) => room.online));
  // An outage takes every room offline. Then the cards stay as they are, so that nothing jumps.
  const inFull = online.length > 0 ? online : roomGroups;
  const setAside = roomGroups.filter((roomGroup) => !inFull.includes(roomGroup));
  return (
    <>
      <header className="heading">
        <Heading>Rooms</Heading>
        <Allowed scope="CONTROL">
          <WholeHouse />
        </Allowed>
        <IconLink icon="gear" label="Settings" className="narrow-only" href={hrefOf("settings")} />
      </header>
      <div className="room-groups">
        {inFull.map((roomGroup) => (
          <Card key={roomGroup.leader.id} roomGroup={roomGroup} isChosen={roomGroup === chosen} />
        ))}
      </div>
      {setAside.length > 0 && (
        <div className="room-groups">
          {setAside.map((roomGroup) => (
            <OfflineCard key={roomGroup.leader.id} roomGroup={roomGroup} />
          ))}
        </div>
      )}
    </>
  );
}
