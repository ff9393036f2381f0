import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import { isAwake, type Room } from "../house/live.ts";
import type { RoomGroup } from "../house/room-groups.ts";
import { VolumeSlider } from "./volume-slider.tsx";

export const SET_VOLUME = graphql(`
  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { id } }
`);
const SET_MUTED = graphql(`
  mutation SetMuted($player: ID!, $muted: Boolean!) { setMuted(player: $player, muted: $muted) { id } }
`);
const SET_GROUP_VOLUME = graphql(`
  mutation SetGroupVolume($group: ID!, $level: Int!) { setGroupVolume(group: $group, level: $level) { id } }
`);
const SET_GROUP_MUTED = graphql(`
  mutation SetGroupMuted($group: ID!, $muted: Boolean!) { setGroupMuted(group: $group, muted: $muted) { id } }
`);

function RoomVolume({ room }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  return (
    <VolumeSlider
      key={room.id}
      name={room.name}
      loudness={room}
      limit={room.volumeLimit}
      isAwake={isAwake(room)}
      setLevel={(level) => command(SET_VOLUME, { player: room.id, level })}
      setMuted={(muted) => command(SET_MUTED, { player: room.id, muted })}
    />
  );
}

export function RoomGroupVolume({ roomGroup: { leader, rooms } }: { readonly roomGroup: RoomGroup }): ReactNode {
  const command = useCommand();
  const { group } = leader;
  if (!group) return <RoomVolume room={leader} />;
  return (
    <VolumeSlider
      key={group.id}
      name={group.name}
      loudness={group}
      leverage={leverageOf(rooms)}
      isAwake={leader.online}
      setLevel={(level) => command(SET_GROUP_VOLUME, { group: group.id, level })}
      setMuted={(muted) => command(SET_GROUP_MUTED, { group: group.id, muted })}
    />
  );
}

/** A group's volume is the mean of its rooms', which keep their proportions. In silence those cannot be seen. */
function leverageOf(rooms: readonly Room[]): number {
  const levels = rooms.map(({ volume }) => volume ?? 0);
  const total = levels.reduce((sum, level) => sum + level, 0);
  return total === 0 ? rooms.length : (Math.max(...levels) * rooms.length) / total;
}

export function MemberVolumes({ roomGroup: { rooms } }: { readonly roomGroup: RoomGroup }): ReactNode {
  if (rooms.length === 1) return null;
  return (
    <ul className="members">
      {rooms.map((room) => (
        <li key={room.id}>
          <span>{room.name}</span>
          <RoomVolume room={room} />
        </li>
      ))}
    </ul>
  );
}
