import { type ReactNode, useState } from "react";
import { Allowed } from "../../api/scope.tsx";
import { useLive } from "../../api/use-live.ts";
import { Button } from "../../ui/button.tsx";
import { Loading, Message, Problem } from "../../ui/states.tsx";
import { WATCH_SCENES } from "./documents.ts";
import { SaveSceneDialog } from "./save-scene-dialog.tsx";
import { SceneRow } from "./scene-row.tsx";

export function Scenes(): ReactNode {
  const { data, problem, isLoading } = useLive(WATCH_SCENES, {});
  const [isSaving, setSaving] = useState(false);
  return (
    <>
      {isLoading && <Loading />}
      {problem && <Problem {...problem} />}
      {data?.scenes.length === 0 && (
        <Message icon="scene" title="No scenes yet">
          A scene brings back groups, volumes and music. Set the rooms as you like them, then save it.
        </Message>
      )}
      <ul className="rows" aria-label="Scenes">
        {data?.scenes.map((scene) => (
          <SceneRow key={scene.id} scene={scene} />
        ))}
      </ul>
      <Allowed scope="CONTROL">
        <Button className="primary" onClick={() => setSaving(true)}>
          New scene
        </Button>
      </Allowed>
      {isSaving && <SaveSceneDialog others={data?.scenes ?? []} onClose={() => setSaving(false)} />}
    </>
  );
}
