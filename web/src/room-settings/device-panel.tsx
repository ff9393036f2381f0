import type { ReactNode } from "react";
import { Allowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import type { DeviceFragment, Network } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { Button } from "../ui/button.tsx";
import { Panel } from "../ui/panel.tsx";
import { askForText, askToConfirm } from "../ui/questions.tsx";
import { listOf } from "../ui/words.ts";

const RENAME_PLAYER = graphql(`
  mutation RenamePlayer($player: ID!, $name: String!) { renamePlayer(player: $player, name: $name) { id } }
`);
const REBOOT = graphql(`mutation Reboot($player: ID!) { reboot(player: $player) { id } }`);

const NETWORKS: Readonly<Record<Network, string | null>> = { WIFI: "Wi-Fi", WIRED: "Wired", UNKNOWN: null };

export function DevicePanel({ room, device }: { readonly room: Room; readonly device: DeviceFragment }): ReactNode {
  const command = useCommand();
  const player = room.id;
  const facts = {
    Model: device.model,
    Firmware: device.firmware,
    Network: [NETWORKS[device.network], device.ip].filter(Boolean).join(", "),
    "Paired with": listOf(device.bondedWith ?? []),
  };

  function rename(): void {
    askForText({
      title: `Rename ${room.name}`,
      label: "Room name",
      initial: room.name,
      action: "Rename",
      run: (name) => command(RENAME_PLAYER, { player, name }, `Renamed to “${name}” in every app.`),
    });
  }

  function restart(): void {
    askToConfirm({
      title: `Restart ${room.name}?`,
      detail: "Its music stops, and it is offline until it has started again.",
      action: "Restart",
      run: () => command(REBOOT, { player }, `${room.name} is restarting.`),
    });
  }

  return (
    <Panel title="Device">
      <dl className="facts">
        {Object.entries(facts).map(
          ([term, fact]) =>
            fact && (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{fact}</dd>
              </div>
            ),
        )}
      </dl>
      <Allowed scope="ADMIN">
        <div className="buttons">
          <Button onClick={rename}>Rename</Button>
          <Button onClick={restart}>Restart</Button>
        </div>
      </Allowed>
    </Panel>
  );
}
