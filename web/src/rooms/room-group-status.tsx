import type { ReactNode } from "react";
import type { PlayState } from "../gql/graphql.ts";
import type { Room } from "../house/live.ts";
import type { RoomGroup } from "../house/room-groups.ts";
import { Icon } from "../ui/icon.tsx";
import { sleepTimeOf } from "./sleep-timer.tsx";

const STATES: Readonly<Record<PlayState, string>> = {
  PLAYING: "Playing",
  PAUSED: "Paused",
  STOPPED: "Stopped",
  UNKNOWN: "Idle",
};

export function RoomGroupStatus({ roomGroup }: { readonly roomGroup: RoomGroup }): ReactNode {
  const { online, playState } = roomGroup.leader;
  const sleepTime = sleepTimeOf(roomGroup);
  return (
    <p className="room-group-status">
      <span className={online && playState === "PLAYING" ? "state live" : "state"}>{stateOf(roomGroup.leader)}</span>
      {sleepTime && (
        <span>
          <Icon name="moon" />
          Sleeps at {sleepTime}
        </span>
      )}
    </p>
  );
}

export function stateOf({ online, poweredOn, playState }: Room): string {
  if (!online) return "Offline";
  return poweredOn === false ? "Standby" : STATES[playState];
}
