import { type ReactNode, useEffect, useState } from "react";
import { useCommand } from "../../api/use-command.ts";
import type { SavedSceneFragment } from "../../gql/graphql.ts";
import { useHouse } from "../../house/context.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Chips, Field, Form, textOf } from "../../ui/form.tsx";
import { notify } from "../../ui/notices.tsx";
import { checkNameIsFree } from "../names.ts";
import { SAVE_SCENE } from "./documents.ts";

interface Props {
  readonly others: readonly SavedSceneFragment[];
  readonly onClose: () => void;
}

export function SaveSceneDialog({ others, onClose }: Props): ReactNode {
  const command = useCommand();
  const roomGroups = useHouse().roomGroups.filter(({ leader }) => leader.online);
  const [sentName, setSentName] = useState<string | null>(null);

  // A scene can be saved with a warning beside it, so the live list tells whether it worked.
  useEffect(() => {
    if (others.some(({ name }) => name === sentName)) onClose();
  }, [others, sentName, onClose]);

  async function save(fields: FormData): Promise<void> {
    const name = textOf(fields, "name").trim();
    const chosen = roomGroups.filter(({ leader }) => fields.getAll("leaders").includes(leader.id));
    const players = chosen.flatMap(({ rooms }) => rooms.map(({ id }) => id));
    if (players.length === 0) return notify("problem", "Choose at least one room.");
    if (!checkNameIsFree(name, others)) return;
    setSentName(name);
    await command(SAVE_SCENE, { name, players }, `Saved the scene “${name}”.`);
  }

  return (
    <Dialog title="New scene" onClose={onClose}>
      <Form action="Save" onSubmit={save}>
        <Field label="Scene name" name="name" required />
        <Chips
          legend="Rooms to remember"
          name="leaders"
          chips={roomGroups.map(({ leader, name }) => ({ value: leader.id, text: name, isOn: true }))}
        />
      </Form>
    </Dialog>
  );
}
