import { createContext, useContext } from "react";
import type { Room } from "./live.ts";
import type { RoomGroup } from "./room-groups.ts";

export interface House {
  /** Sorted by name. */
  readonly rooms: readonly Room[];
  readonly roomGroups: readonly RoomGroup[];
  /** The one that the player bar, the queue and the library act on. */
  readonly roomGroup: RoomGroup;
}

export const HouseContext = createContext<House | null>(null);

/** Separate from the house's context, so that long lists do not render again on every progress report. */
export const TargetContext = createContext<{ readonly id: string; readonly name: string }>({ id: "", name: "" });

export function useHouse(): House {
  const house = useContext(HouseContext);
  if (!house) throw new Error("useHouse needs a HouseProvider above it");
  return house;
}
