import type { ReactNode } from "react";
import { ReachableContext } from "../api/use-load.ts";
import { type System, usePlaybackErrorNotices, useRooms, useSystem } from "../house/live.ts";
import { HouseProvider } from "../house/provider.tsx";
import { Notices } from "../ui/notices.tsx";
import { Navigation } from "./navigation.tsx";
import { Splash } from "./splash.tsx";
import { Views } from "./views.tsx";

export function Remote({ isServerAway }: { readonly isServerAway: boolean }): ReactNode {
  const system = useSystem();
  const rooms = useRooms();
  usePlaybackErrorNotices();
  const outage = isServerAway ? "The server cannot be reached." : speakerOutage(system);

  if (!rooms) return <Splash title={outage ? "Looking for the speakers…" : "Connecting…"}>{outage}</Splash>;
  return (
    <ReachableContext value={!outage}>
      <Navigation />
      <div className="stage">
        <div role="alert" className="outage">
          {outage && <p>{outage} The remote will carry on by itself.</p>}
        </div>
        <HouseProvider rooms={isServerAway ? rooms.map((room) => ({ ...room, online: false })) : rooms}>
          <Views />
        </HouseProvider>
      </div>
      <Notices />
    </ReachableContext>
  );
}

function speakerOutage(system: System | undefined): string | null {
  if (!system || system.status === "CONNECTED") return null;
  return `The speakers cannot be reached. ${system.problem ?? ""}`;
}
