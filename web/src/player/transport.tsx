import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import type { Control } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { IconButton } from "../ui/icon-button.tsx";

// One alias gives all five the same type.
const CONTROLS = {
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

export function Transport({ room }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  // Live radio and inputs cannot be paused.
  const halt: Control = room.controls.includes("PAUSE") ? "PAUSE" : "STOP";

  function button(control: Control, className: string): ReactNode {
    const { icon, label, mutation } = CONTROLS[control];
    return (
      <IconButton
        icon={icon}
        label={label}
        className={className}
        disabled={!room.online || !room.controls.includes(control)}
        onClick={() => command(mutation, { player: room.id })}
      />
    );
  }

  return (
    <div className="transport">
      {button("PREVIOUS", "previous")}
      {button(room.playState === "PLAYING" ? halt : "PLAY", "main")}
      {button("NEXT", "next")}
    </div>
  );
}
