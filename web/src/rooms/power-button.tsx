import type { ReactNode } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { askToConfirm } from "../ui/questions.tsx";
import { useDraft } from "../ui/use-draft.ts";

const SET_POWER = graphql(`
  mutation SetPower($player: ID!, $on: Boolean!) { setPower(player: $player, on: $on) { id } }
`);

/** Only for a device that has a standby, such as a receiver. */
export function PowerButton({ room }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  const [isOn, change] = useDraft(room.poweredOn ?? false, (on) => command(SET_POWER, { player: room.id, on }));

  function turnOn(): void {
    const detail = "It wakes at a volume of its own, and its input may be heard at once.";
    askToConfirm({ title: `Turn on ${room.name}?`, detail, action: "Turn on", run: () => change(true) });
  }

  if (!useAllowed("CONTROL") || room.poweredOn === null) return null;
  return (
    <IconButton
      icon="power"
      label={`Power of ${room.name}`}
      aria-pressed={isOn}
      disabled={!room.online}
      onClick={isOn ? () => change(false) : turnOn}
    />
  );
}
