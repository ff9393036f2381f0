import { rememberedStore } from "../store.ts";
import type { Room } from "./live.ts";

/** Rooms that play the same thing: a group, or one room on its own. */
export interface RoomGroup {
  readonly name: string;
  readonly leader: Room;
  /** Leader first. */
  readonly rooms: readonly Room[];
}

/** The id of the room that this browser controls. A room, since groups come and go. */
export const chosenRoom = rememberedStore("heos-graphql.room");

export function roomGroupsOf(rooms: readonly Room[]): RoomGroup[] {
  const leaderOf = (room: Room): Room => rooms.find(({ id }) => id === room.group?.leader.id) ?? room;
  return rooms
    .filter((room) => leaderOf(room) === room)
    .map((leader) => ({
      name: leader.group?.name ?? leader.name,
      leader,
      rooms: [leader, ...rooms.filter((room) => room !== leader && leaderOf(room) === leader)],
    }));
}

export function roomGroupWith(roomGroups: readonly RoomGroup[], roomId: string | null): RoomGroup | undefined {
  return roomGroups.find(({ rooms }) => rooms.some(({ id }) => id === roomId));
}

/** The default choice: the first group that is playing, or else the first of all. */
export function likeliestRoomGroup(roomGroups: readonly RoomGroup[]): RoomGroup | undefined {
  return roomGroups.find(({ leader }) => leader.playState === "PLAYING") ?? roomGroups[0];
}
