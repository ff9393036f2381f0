import { type ReactNode, useState } from "react";
import { useSubscription } from "urql";
import { useCommand } from "../api/use-command.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextForm } from "../ui/text-form.tsx";
import { CLEAR_QUEUE, SAVE_QUEUE, WATCH_QUEUE_LENGTH } from "./documents.ts";

export function QueueHeader({ player }: { readonly player: string }): ReactNode {
  const command = useCommand();
  const [{ data }] = useSubscription({ query: WATCH_QUEUE_LENGTH, variables: { player } });
  const [open, setOpen] = useState<"save" | "clear" | null>(null);
  const close = (): void => setOpen(null);
  const length = data?.queue?.items?.totalCount;
  const version = data?.queue?.version ?? "";
  const isDisabled = !data?.queue?.items || length === 0;

  async function save(name: string): Promise<void> {
    if (await command(SAVE_QUEUE, { player, name }, `Saved the playlist “${name}”.`)) close();
  }

  function clear(): void {
    close();
    void command(CLEAR_QUEUE, { player, version });
  }

  return (
    <header className="heading">
      <h2>Queue {length ? <small>{length === 1 ? "1 track" : `${length.toLocaleString()} tracks`}</small> : null}</h2>
      <button type="button" className="button" disabled={isDisabled} onClick={() => setOpen("save")}>
        Save
      </button>
      <button type="button" className="button" disabled={isDisabled} onClick={() => setOpen("clear")}>
        Clear
      </button>
      {open === "save" && (
        <Dialog title="Save as a playlist" onClose={close}>
          <TextForm label="Playlist name" action="Save" onSubmit={save} />
        </Dialog>
      )}
      {open === "clear" && (
        <Dialog title="Clear the queue?" onClose={close}>
          <button type="button" className="option warning" onClick={clear}>
            Remove every track
          </button>
        </Dialog>
      )}
    </header>
  );
}
