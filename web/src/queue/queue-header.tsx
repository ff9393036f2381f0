import type { ReactNode } from "react";
import { Allowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import type { WatchQueueOutlineSubscription } from "../gql/graphql.ts";
import { Button } from "../ui/button.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { askForText, askToConfirm } from "../ui/questions.tsx";
import { countOf } from "../ui/words.ts";
import { CLEAR_QUEUE, SAVE_QUEUE } from "./documents.ts";

interface Props {
  readonly player: string;
  readonly outline: WatchQueueOutlineSubscription["queue"] | undefined;
  readonly showPresent: () => void;
}

export function QueueHeader({ player, outline, showPresent }: Props): ReactNode {
  const command = useCommand();
  const length = outline?.items?.totalCount;
  const present = outline?.currentPosition;
  const isDisabled = !outline?.items || length === 0;

  function save(): void {
    askForText({
      title: "Save as a playlist",
      label: "Playlist name",
      action: "Save",
      run: (name) => command(SAVE_QUEUE, { player, name }, `Saved the playlist “${name}”.`),
    });
  }

  function clear(): void {
    askToConfirm({
      title: "Clear the queue?",
      detail: "This cannot be undone.",
      action: "Remove every track",
      run: () => command(CLEAR_QUEUE, { player, version: outline?.version ?? "" }),
    });
  }

  return (
    <header className="heading">
      <h2>Queue {length ? <small>{present ? `${present} of ${length}` : countOf(length, "track")}</small> : null}</h2>
      <IconButton icon="locate" label="Go to the present track" disabled={!present} onClick={showPresent} />
      <Allowed scope="CONTROL">
        <Button disabled={isDisabled} onClick={save}>
          Save
        </Button>
        <Button disabled={isDisabled} onClick={clear}>
          Clear
        </Button>
      </Allowed>
    </header>
  );
}
