import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import type { Control } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { useHouse } from "../house/context.ts";
import { isAwake } from "../house/live.ts";
import { CONTROLS, mainControlOf, offers } from "../player/controls.ts";
import { VOLUME_STEP } from "../player/volume-slider.tsx";
import { hrefOf, route } from "../shell/route.ts";
import { Dialog } from "../ui/dialog.tsx";
import { ShortcutList } from "./shortcut-list.tsx";
import { type Action, actionOf } from "./shortcuts.ts";

// The server does the adding, so that quick presses all count.
const ADJUST_VOLUME = graphql(`
  mutation AdjustVolume($id: ID!, $by: Int!) { target: adjustVolume(player: $id, by: $by) { id } }
`);
const ADJUST_GROUP_VOLUME = graphql(`
  mutation AdjustGroupVolume($id: ID!, $by: Int!) { target: adjustGroupVolume(group: $id, by: $by) { id } }
`);
const TOGGLE_MUTED = graphql(`mutation ToggleMuted($id: ID!) { target: toggleMuted(player: $id) { id } }`);
const TOGGLE_GROUP_MUTED = graphql(
  `mutation ToggleGroupMuted($id: ID!) { target: toggleGroupMuted(group: $id) { id } }`,
);

/** Listens for shortcuts in every view. They act on the room that the player bar shows. */
export function Keyboard(): ReactNode {
  const command = useCommand();
  const { leader } = useHouse().roomGroup;
  const canControl = useAllowed("CONTROL");
  const [isListShown, setListShown] = useState(false);
  const { id } = leader.group ?? leader;
  const canTurn = canControl && isAwake(leader);

  const press = (control: Control): unknown =>
    canControl && offers(leader, control) && command(CONTROLS[control].mutation, { player: leader.id });
  const turn = (by: number): unknown =>
    canTurn && command(leader.group ? ADJUST_GROUP_VOLUME : ADJUST_VOLUME, { id, by });

  const actions: Record<Action, () => unknown> = {
    playOrPause: () => press(mainControlOf(leader)),
    next: () => press("NEXT"),
    previous: () => press("PREVIOUS"),
    louder: () => turn(VOLUME_STEP),
    quieter: () => turn(-VOLUME_STEP),
    mute: () => canTurn && command(leader.group ? TOGGLE_GROUP_MUTED : TOGGLE_MUTED, { id }),
    search: goToSearch,
    help: () => setListShown(true),
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const action = actionOf(event);
    if (!action) return;
    event.preventDefault();
    // A key that something lies on must not turn a room up.
    if (!event.repeat || action === "quieter") actions[action]();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  if (!isListShown) return null;
  return (
    <Dialog title="Keyboard" onClose={() => setListShown(false)}>
      <ShortcutList />
    </Dialog>
  );
}

function goToSearch(): void {
  if (route.get()[0] !== "search") location.assign(hrefOf("search"));
  else {
    const field = document.querySelector<HTMLInputElement>("main [type=search]");
    field?.focus();
    field?.select();
  }
}
