import { type ReactNode, useState } from "react";
import { useCommand } from "../api/use-command.ts";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { Heading } from "../ui/heading.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { SaveSceneDialog } from "./save-scene-dialog.tsx";
import { SceneRow } from "./scene-row.tsx";

const SCENES = graphql(`
  query Scenes { scenes { ...SavedScene } }

  fragment SavedScene on Scene { id name players { id name } }
`);

const SAVE_SCENE = graphql(`
  mutation SaveScene($name: String!, $players: [ID!]!) { saveScene(name: $name, players: $players) { id } }
`);

export function ScenesView(): ReactNode {
  const command = useCommand();
  const { data, problem, isLoading, reload } = useLoad(SCENES, {});
  const [isSaving, setSaving] = useState(false);

  async function save(name: string, players: string[]): Promise<void> {
    if (!(await command(SAVE_SCENE, { name, players }, `Saved the scene “${name}”.`))) return;
    setSaving(false);
    reload();
  }

  return (
    <>
      <header className="heading">
        <Heading>Scenes</Heading>
        <button type="button" className="button primary" onClick={() => setSaving(true)}>
          New scene
        </button>
      </header>
      {isLoading && <Loading />}
      {problem && <Problem {...problem} />}
      {data?.scenes.length === 0 && (
        <Message icon="scene" title="No scenes yet">
          A scene brings back groups, volumes and music with one tap. Set the rooms as you like them, then save it.
        </Message>
      )}
      <ul className="rows" aria-label="Scenes">
        {data?.scenes.map((scene) => (
          <SceneRow key={scene.id} scene={scene} save={save} onDeleted={reload} />
        ))}
      </ul>
      {isSaving && <SaveSceneDialog save={save} onClose={() => setSaving(false)} />}
    </>
  );
}
