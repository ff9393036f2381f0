import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { useDraft } from "../ui/use-draft.ts";

const SET_VOLUME_LIMIT = graphql(`
  mutation SetVolumeLimit($player: ID!, $level: Int) { setVolumeLimit(player: $player, level: $level) { id } }
`);

const LEVELS: readonly number[] = [90, 80, 70, 60, 50, 40, 30, 20, 10];

export function VolumeLimit({ room }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  const [limit, change] = useDraft(room.volumeLimit, (level) => command(SET_VOLUME_LIMIT, { player: room.id, level }));
  // Another client may have set any level.
  const levels = limit === null || LEVELS.includes(limit) ? LEVELS : [...LEVELS, limit].sort((a, b) => b - a);
  return (
    <label className="setting">
      {room.name}
      <select value={limit ?? ""} onChange={({ target }) => change(target.value ? Number(target.value) : null)}>
        <option value="">No limit</option>
        {levels.map((level) => (
          <option key={level}>{level}</option>
        ))}
      </select>
    </label>
  );
}
