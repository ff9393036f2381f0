import { LOCAL_ALBUMS } from "../library/albums.ts";
import { RADIO_STATIONS } from "../library/radio.ts";
import { cycle } from "../random.ts";
import type { House } from "./house.ts";

/** Starts the music that a new house is playing. Rooms that a small house lacks are passed over. */
export function setInitialState({ players }: House): void {
  const [, kitchen, diningRoom, bedroom, office] = players;
  if (kitchen && diningRoom) {
    kitchen.members = [diningRoom];
    diningRoom.leader = kitchen;
  }
  kitchen?.playback.add(cycle(LOCAL_ALBUMS, 0).tracks, "replace");
  bedroom?.playback.add(cycle(LOCAL_ALBUMS, 1).tracks, "replace");
  bedroom?.playback.pause();
  office?.playback.start(cycle(RADIO_STATIONS, 0));
  for (const { playback } of players) playback.queueChangedAt = Number.NEGATIVE_INFINITY;
}
