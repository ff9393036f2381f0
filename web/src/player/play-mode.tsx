import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import type { RepeatMode } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { useDraft } from "../ui/use-draft.ts";

const SET_PLAY_MODE = graphql(`
  mutation SetPlayMode($player: ID!, $repeat: RepeatMode, $shuffle: Boolean) {
    setPlayMode(player: $player, repeat: $repeat, shuffle: $shuffle) { id }
  }
`);

const NEXT_REPEAT: Readonly<Record<RepeatMode, RepeatMode>> = { OFF: "ALL", ALL: "ONE", ONE: "OFF" };

export function Shuffle({ room }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  const [isOn, change] = useDraft(room.shuffle ?? false, (shuffle) =>
    command(SET_PLAY_MODE, { player: room.id, shuffle }),
  );
  const disabled = !room.online || room.shuffle === null;
  return (
    <IconButton icon="shuffle" label="Shuffle" aria-pressed={isOn} disabled={disabled} onClick={() => change(!isOn)} />
  );
}

export function Repeat({ room }: { readonly room: Room }): ReactNode {
  const command = useCommand();
  const [mode, change] = useDraft(room.repeat ?? "OFF", (repeat) =>
    command(SET_PLAY_MODE, { player: room.id, repeat }),
  );
  return (
    <IconButton
      icon={mode === "ONE" ? "repeatOne" : "repeat"}
      label={`Repeat: ${mode.toLowerCase()}`}
      className={mode === "OFF" ? "" : "active"}
      disabled={!room.online || room.repeat === null}
      onClick={() => change(NEXT_REPEAT[mode])}
    />
  );
}
