import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import { useHouse } from "../house/context.ts";
import type { Room } from "../house/live.ts";
import type { RoomGroup } from "../house/room-groups.ts";
import { Caption } from "../ui/caption.tsx";
import { useDraft } from "../ui/use-draft.ts";

// Unlike `setGroup`, these two cannot undo what somebody else does at the same moment.
const JOIN_GROUP = graphql(`
  mutation JoinGroup($player: ID!, $to: ID!) { joinGroup(player: $player, to: $to) { id } }
`);
const LEAVE_GROUP = graphql(`
  mutation LeaveGroup($player: ID!) { leaveGroup(player: $player) { id } }
`);

export function Grouping({ roomGroup }: { readonly roomGroup: RoomGroup }): ReactNode {
  return useHouse().rooms.map((room) => <Membership key={room.id} room={room} roomGroup={roomGroup} />);
}

function Membership({ room, roomGroup }: { readonly room: Room; readonly roomGroup: RoomGroup }): ReactNode {
  const command = useCommand();
  const [isMember, change] = useDraft(roomGroup.rooms.includes(room), (joins) =>
    joins
      ? command(JOIN_GROUP, { player: room.id, to: roomGroup.leader.id })
      : command(LEAVE_GROUP, { player: room.id }),
  );
  const isAlone = room === roomGroup.leader && roomGroup.rooms.length === 1;
  const activity = room.playState === "PLAYING" ? room.nowPlaying?.title : null;
  const volume = room.poweredOn === false ? "Standby" : `Volume ${room.volume ?? "unknown"}`;
  return (
    <label className="option">
      <Caption title={room.name} details={room.online ? [volume, activity] : ["Offline"]} />
      <input
        type="checkbox"
        checked={isMember}
        disabled={!room.online}
        // Not `disabled`, with which browsers draw the tick too faintly to see.
        aria-disabled={isAlone}
        onChange={() => isAlone || change(!isMember)}
      />
    </label>
  );
}
