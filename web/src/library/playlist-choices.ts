import type { Command } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import type { Choice } from "../ui/choice.ts";
import { askForText, askToConfirm } from "../ui/questions.tsx";
import type { Media, OnChanged } from "./media.ts";

const RENAME_PLAYLIST = graphql(`
  mutation RenamePlaylist($playlist: ID!, $name: String!) { renamePlaylist(playlist: $playlist, name: $name) { id } }
`);
const DELETE_PLAYLIST = graphql(`mutation DeletePlaylist($playlist: ID!) { deletePlaylist(playlist: $playlist) }`);

export function playlistChoices({ id: playlist, name }: Media, command: Command, onChanged?: OnChanged): Choice[] {
  async function rename(newName: string): Promise<object | null> {
    const answer = await command(RENAME_PLAYLIST, { playlist, name: newName });
    if (answer) onChanged?.("renamed");
    return answer;
  }

  async function remove(): Promise<void> {
    if (await command(DELETE_PLAYLIST, { playlist }, `Deleted “${name}”.`)) onChanged?.("removed");
  }

  const detail = "It is gone from every app. This cannot be undone.";
  return [
    {
      label: "Rename",
      run: () =>
        askForText({ title: `Rename “${name}”`, label: "Playlist name", initial: name, action: "Rename", run: rename }),
    },
    { label: "Delete", run: () => askToConfirm({ title: `Delete “${name}”?`, detail, action: "Delete", run: remove }) },
  ];
}
