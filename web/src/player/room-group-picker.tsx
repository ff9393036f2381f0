import type { ReactNode } from "react";
import { useHouse } from "../house/context.ts";
import { chosenRoom } from "../house/room-groups.ts";

export function RoomGroupPicker(): ReactNode {
  const { roomGroups, roomGroup } = useHouse();
  return (
    <select
      className="room-group-picker"
      aria-label="Room to control"
      value={roomGroup.leader.id}
      onChange={({ target }) => chosenRoom.set(target.value)}
    >
      {roomGroups.map(({ leader, name }) => (
        <option key={leader.id} value={leader.id}>
          {name}
        </option>
      ))}
    </select>
  );
}
