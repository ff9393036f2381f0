import type { ReactNode } from "react";
import { currentSession, forgetToken } from "../api/session.ts";
import { useHouse } from "../house/context.ts";
import { useStore } from "../store.ts";
import { Heading } from "../ui/heading.tsx";
import { OfflineCard, ZoneCard } from "./room-group-card.tsx";

export function RoomsView(): ReactNode {
  const { zones, zone: chosen } = useHouse();
  const { hasToken } = useStore(currentSession);
  const online = zones.filter(({ rooms }) => rooms.some((room) => room.online));
  // An outage takes every room offline. Then the cards stay as they are, so that nothing jumps.
  const inFull = online.length > 0 ? online : zones;
  const setAside = zones.filter((zone) => !inFull.includes(zone));
  return (
    <>
      <header className="heading">
        <Heading>Rooms</Heading>
        {hasToken && (
          <button type="button" className="button" onClick={forgetToken}>
            Forget token
          </button>
        )}
      </header>
      <div className="zones">
        {inFull.map((zone) => (
          <ZoneCard key={zone.leader.id} zone={zone} isChosen={zone === chosen} />
        ))}
      </div>
      {setAside.length > 0 && (
        <div className="zones">
          {setAside.map((zone) => (
            <OfflineCard key={zone.leader.id} zone={zone} />
          ))}
        </div>
      )}
    </>
  );
}
