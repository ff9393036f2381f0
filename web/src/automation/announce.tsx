import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { useHouse } from "../house/context.ts";
import { isAwake } from "../house/live.ts";
import { Chips, Field, Form, SelectField, textOf } from "../ui/form.tsx";
import { notify } from "../ui/notices.tsx";
import { Loading, Problem } from "../ui/states.tsx";

const CLIPS = graphql(`query Clips { clips { name } }`);
const ANNOUNCE = graphql(`
  mutation Announce($players: [ID!]!, $clip: String, $text: String, $volume: Int) {
    announce(players: $players, clip: $clip, text: $text, volume: $volume) { id }
  }
`);

const VOLUMES: readonly number[] = [10, 20, 30, 40, 50];

export function Announce(): ReactNode {
  const command = useCommand();
  const { data, problem } = useLoad(CLIPS, {});
  // A grouped room announces through its whole group.
  const roomGroups = useHouse().roomGroups.filter(({ leader }) => leader.online);

  async function announce(fields: FormData): Promise<unknown> {
    const players = fields.getAll("players").map(String);
    const [clip, text] = [textOf(fields, "clip") || null, textOf(fields, "text").trim() || null];
    const volume = Number(textOf(fields, "volume")) || null;
    if (!clip && !text) return notify("problem", "Type a message, or choose a sound.");
    if (players.length === 0) return notify("problem", "Choose at least one room.");
    return command(ANNOUNCE, { players, clip, text, volume }, "Announced.");
  }

  if (!data) return problem ? <Problem {...problem} /> : <Loading />;
  return (
    <Form action="Announce" onSubmit={announce}>
      <p className="hint">Plays a sound, speaks a message, or both. Then the music goes on.</p>
      <Field label="Message" name="text" placeholder="Dinner is ready" maxLength={1000} />
      <div className="pair">
        {/* None at first, so that a stray tap on the button sounds in no room. */}
        <SelectField label="Sound" name="clip">
          <option value="">None</option>
          {data.clips.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
        <SelectField label="Volume" name="volume">
          <option value="">As it is</option>
          {VOLUMES.map((volume) => (
            <option key={volume}>{volume}</option>
          ))}
        </SelectField>
      </div>
      <Chips
        legend="Rooms"
        name="players"
        chips={roomGroups.map(({ leader, name }) => ({ value: leader.id, text: name, isOn: isAwake(leader) }))}
      />
    </Form>
  );
}
