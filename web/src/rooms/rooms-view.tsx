import type { ReactNode } from "react";
import { currentSession, forgetToken } from "../api/session.ts";
import { useHouse } from "../house/context.ts";
import { useStore } from "../store.ts";
import { Heading } from "../ui/heading.tsx";
import { ZoneCard } from "./zone-card.tsx";

export function RoomsView(): ReactNode {
  const { zones, zone: chosen } = useHouse();
  const { hasToken } = useStore(currentSession);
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
        {zones.map((zone) => (
          <ZoneCard key={zone.leader.id} zone={zone} isChosen={zone === chosen} />
        ))}
      </div>
    </>
  );
}
