import type { ReactNode } from "react";
import { useHouse } from "../house/context.ts";
import { chosenRoom } from "../house/room-groups.ts";

export function ZonePicker(): ReactNode {
  const { zones, zone } = useHouse();
  return (
    <select
      className="zone-picker"
      aria-label="Room to control"
      value={zone.leader.id}
      onChange={({ target }) => chosenRoom.set(target.value)}
    >
      {zones.map(({ leader, name }) => (
        <option key={leader.id} value={leader.id}>
          {name}
        </option>
      ))}
    </select>
  );
}
