import type { ReactNode } from "react";
import type { PlayState } from "../gql/graphql.ts";
import type { Zone } from "../house/room-groups.ts";
import { Icon } from "../ui/icon.tsx";
import { sleepTimeOf } from "./sleep-timer.tsx";

const STATES: Readonly<Record<PlayState, string>> = {
  PLAYING: "Playing",
  PAUSED: "Paused",
  STOPPED: "Stopped",
  UNKNOWN: "Idle",
};

export function ZoneStatus({ zone }: { readonly zone: Zone }): ReactNode {
  const { online, playState } = zone.leader;
  const sleepTime = sleepTimeOf(zone);
  return (
    <p className="zone-status">
      <span className={online && playState === "PLAYING" ? "state live" : "state"}>
        {online ? STATES[playState] : "Offline"}
      </span>
      {sleepTime && (
        <span>
          <Icon name="moon" />
          Sleeps at {sleepTime}
        </span>
      )}
    </p>
  );
}
