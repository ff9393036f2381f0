import type { ReactNode } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { Panel } from "../ui/panel.tsx";
import { Picker } from "../ui/settings.tsx";

const SET_VOLUME_LIMIT = graphql(`
  mutation SetVolumeLimit($player: ID!, $level: Int) { setVolumeLimit(player: $player, level: $level) { id } }
`);

const LEVELS = ["90", "80", "70", "60", "50", "40", "30", "20", "10"];

export function VolumeLimit({ room: { id, volumeLimit } }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  const isAdmin = useAllowed("ADMIN");
  if (!isAdmin && volumeLimit === null) return null;
  return (
    <Panel title="Volume limit">
      <p className="hint">It holds against every app, and the buttons on the speaker.</p>
      {isAdmin ? (
        <Picker
          label="Highest volume"
          value={String(volumeLimit ?? "")}
          options={[["", "No limit"], ...LEVELS.map((level) => [level, level] as const)]}
          send={(level) => command(SET_VOLUME_LIMIT, { player: id, level: level ? Number(level) : null })}
        />
      ) : (
        <p>This room goes no higher than {volumeLimit}.</p>
      )}
    </Panel>
  );
}
