import { rememberedStore } from "../store.ts";
import type { Room } from "./live.ts";

/** Rooms that play the same thing: a group, or one room on its own. */
export interface Zone {
  readonly name: string;
  readonly leader: Room;
  /** Leader first. */
  readonly rooms: readonly Room[];
}

/** The id of the room that this browser controls. A room, since groups come and go. */
export const chosenRoom = rememberedStore("heos-graphql.room");

export function zonesOf(rooms: readonly Room[]): Zone[] {
  const leaderOf = (room: Room): Room => rooms.find(({ id }) => id === room.group?.leader.id) ?? room;
  return rooms
    .filter((room) => leaderOf(room) === room)
    .map((leader) => ({
      name: leader.group?.name ?? leader.name,
      leader,
      rooms: [leader, ...rooms.filter((room) => room !== leader && leaderOf(room) === leader)],
    }));
}

export function zoneWith(zones: readonly Zone[], roomId: string | null): Zone | undefined {
  return zones.find(({ rooms }) => rooms.some(({ id }) => id === roomId));
}

/** Where somebody who has not chosen yet most likely wants to be. */
export function likeliestZone(zones: readonly Zone[]): Zone | undefined {
  return zones.find(({ leader }) => leader.playState === "PLAYING") ?? zones[0];
}
