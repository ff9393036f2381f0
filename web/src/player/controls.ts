import type { Control } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";

// One alias gives all five the same type.
export const CONTROLS = {
  PLAY: {
    icon: "play",
    label: "Play",
    mutation: graphql(`mutation Play($player: ID!) { room: play(player: $player) { id } }`),
  },
  PAUSE: {
    icon: "pause",
    label: "Pause",
    mutation: graphql(`mutation Pause($player: ID!) { room: pause(player: $player) { id } }`),
  },
  STOP: {
    icon: "stop",
    label: "Stop",
    mutation: graphql(`mutation Stop($player: ID!) { room: stop(player: $player) { id } }`),
  },
  NEXT: {
    icon: "next",
    label: "Next",
    mutation: graphql(`mutation Next($player: ID!) { room: playNext(player: $player) { id } }`),
  },
  PREVIOUS: {
    icon: "previous",
    label: "Previous",
    mutation: graphql(`mutation Previous($player: ID!) { room: playPrevious(player: $player) { id } }`),
  },
} as const;

/** What the main button does now. Live radio and inputs cannot be paused. */
export function mainControlOf({ playState, controls }: Room): Control {
  if (playState !== "PLAYING") return "PLAY";
  return controls.includes("PAUSE") ? "PAUSE" : "STOP";
}

export function offers({ online, controls }: Room, control: Control): boolean {
  return online && controls.includes(control);
}
