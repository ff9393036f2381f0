import { type ReactNode, useEffect, useMemo } from "react";
import { useStore } from "../store.ts";
import { Message } from "../ui/states.tsx";
import { HouseContext, TargetContext } from "./context.ts";
import type { Room } from "./live.ts";
import { chosenRoom, likeliestRoomGroup, roomGroupsOf, roomGroupWith } from "./room-groups.ts";

interface Props {
  readonly rooms: readonly Room[];
  readonly children: ReactNode;
}

export function HouseProvider({ rooms, children }: Props): ReactNode {
  const chosenId = useStore(chosenRoom);
  const roomGroups = roomGroupsOf(rooms);
  const roomGroup = roomGroupWith(roomGroups, chosenId) ?? likeliestRoomGroup(roomGroups);
  const id = roomGroup?.leader.id ?? "";
  const name = roomGroup?.name ?? "";
  const target = useMemo(() => ({ id, name }), [id, name]);

  // Remember the first guess. Otherwise pausing that room would switch the remote to another that is playing.
  useEffect(() => {
    if (id && !rooms.some((room) => room.id === chosenId)) chosenRoom.set(id);
  }, [id, chosenId, rooms]);

  if (!roomGroup) {
    return (
      <main>
        <Message icon="speaker" title="No rooms yet">
          The speaker answers, but knows of no players. They appear here as soon as it does.
        </Message>
      </main>
    );
  }
  return (
    <HouseContext value={{ rooms, roomGroups, roomGroup }}>
      <TargetContext value={target}>{children}</TargetContext>
    </HouseContext>
  );
}
