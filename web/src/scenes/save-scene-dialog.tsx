import { type ReactNode, useState } from "react";
import { useHouse } from "../house/context.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextForm } from "../ui/text-form.tsx";

interface Props {
  readonly save: (name: string, players: string[]) => void;
  readonly onClose: () => void;
}

export function SaveSceneDialog({ save, onClose }: Props): ReactNode {
  const roomGroups = useHouse().roomGroups.filter(({ leader }) => leader.online);
  const [isLeftOut, setLeftOut] = useState<Readonly<Record<string, boolean>>>({});
  const players = roomGroups.flatMap(({ leader, rooms }) => (isLeftOut[leader.id] ? [] : rooms.map(({ id }) => id)));
  return (
    <Dialog title="New scene" onClose={onClose}>
      <TextForm label="Scene name" action="Save" onSubmit={(name) => save(name, players)} />
      <fieldset>
        <legend>Rooms to remember</legend>
        {roomGroups.map(({ leader: { id }, name }) => (
          <label key={id} className="setting">
            {name}
            <input
              type="checkbox"
              checked={!isLeftOut[id]}
              onChange={() => setLeftOut({ ...isLeftOut, [id]: !isLeftOut[id] })}
            />
          </label>
        ))}
      </fieldset>
    </Dialog>
  );
}
