import type { ReactNode } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import type { Control } from "../gql/graphql.ts";
import type { Room } from "../house/live.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { CONTROLS, mainControlOf, offers } from "./controls.ts";

export function Transport({ room }: { readonly room: Room }): ReactNode {
  return (
    <div className="transport">
      <ControlButton room={room} control="PREVIOUS" className="previous" />
      <PlayButton room={room} />
      <ControlButton room={room} control="NEXT" />
    </div>
  );
}

export function PlayButton({ room }: { readonly room: Room }): ReactNode {
  return <ControlButton room={room} control={mainControlOf(room)} className="main" />;
}

interface Props {
  readonly room: Room;
  readonly control: Control;
  readonly className?: string;
}

export function ControlButton({ room, control, className }: Props): ReactNode {
  const command = useCommand();
  const { icon, label, mutation } = CONTROLS[control];
  if (!useAllowed("CONTROL")) return null;
  return (
    <IconButton
      icon={icon}
      label={label}
      className={className}
      disabled={!offers(room, control)}
      onClick={() => command(mutation, { player: room.id })}
    />
  );
}
