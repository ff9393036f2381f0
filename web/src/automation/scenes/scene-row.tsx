import type { ReactNode } from "react";
import { useAllowed } from "../../api/scope.tsx";
import { useCommand } from "../../api/use-command.ts";
import type { SavedSceneFragment } from "../../gql/graphql.ts";
import { Caption } from "../../ui/caption.tsx";
import { Cover } from "../../ui/cover.tsx";
import { Item } from "../../ui/item.tsx";
import { Menu } from "../../ui/menu.tsx";
import { askToConfirm } from "../../ui/questions.tsx";
import { listOf } from "../../ui/words.ts";
import { APPLY_SCENE, DELETE_SCENE, SAVE_SCENE } from "./documents.ts";

export function SceneRow({ scene: { id, name, players } }: { readonly scene: SavedSceneFragment }): ReactNode {
  const command = useCommand();
  const canControl = useAllowed("CONTROL");

  // A scene sets volumes that the list cannot show, so one stray tap must not be enough.
  function apply(): void {
    askToConfirm({
      title: `Apply “${name}”?`,
      detail: `It sets the music and the volume in ${listOf(players) || "its rooms"}.`,
      action: "Apply",
      run: () => command(APPLY_SCENE, { scene: id }, `Applied “${name}”.`),
    });
  }

  function replace(): unknown {
    return command(SAVE_SCENE, { name, players: players.map((player) => player.id) }, `Saved the scene “${name}”.`);
  }

  function remove(): void {
    askToConfirm({
      title: `Delete “${name}”?`,
      detail: "Schedules and triggers that apply it stop working.",
      action: "Delete",
      run: () => command(DELETE_SCENE, { scene: id }, `Deleted “${name}”.`),
    });
  }

  const choices = [
    { label: "Replace with how things are now", run: replace },
    { label: "Delete", run: remove },
  ];
  return (
    <li className="row">
      <Item onPress={canControl && apply}>
        <Cover url={null} icon="scene" />
        <Caption title={name} details={players.map((player) => player.name)} />
      </Item>
      {canControl && <Menu subject={name} choices={choices} />}
    </li>
  );
}
