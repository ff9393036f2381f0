import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import type { SavedSceneFragment } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { Caption } from "../ui/caption.tsx";
import type { Choice } from "../ui/choice.ts";
import { Cover } from "../ui/cover.tsx";
import { Menu } from "../ui/menu.tsx";

const APPLY_SCENE = graphql(`mutation ApplyScene($scene: ID!) { applyScene(scene: $scene) { id } }`);
const DELETE_SCENE = graphql(`mutation DeleteScene($scene: ID!) { deleteScene(scene: $scene) }`);

interface Props {
  readonly scene: SavedSceneFragment;
  readonly save: (name: string, players: string[]) => void;
  readonly onDeleted: () => void;
}

export function SceneRow({ scene: { id, name, players }, save, onDeleted }: Props): ReactNode {
  const command = useCommand();
  const playerIds = players.map((player) => player.id);
  const choices: Choice[] = [
    { label: "Replace with how things are now", run: () => save(name, playerIds) },
    { label: "Delete", run: () => command(DELETE_SCENE, { scene: id }, `Deleted “${name}”.`).then(onDeleted) },
  ];
  return (
    <li className="row">
      <button type="button" className="item" onClick={() => command(APPLY_SCENE, { scene: id }, `Applied “${name}”.`)}>
        <Cover url={null} icon="scene" />
        <Caption title={name} details={players.map((player) => player.name)} />
      </button>
      <Menu subject={name} choices={choices} />
    </li>
  );
}
