import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { Caption } from "../ui/caption.tsx";
import { Menu } from "../ui/menu.tsx";
import { Panel } from "../ui/panel.tsx";
import { askToConfirm } from "../ui/questions.tsx";

const QUICK_SELECTS = graphql(`
  query QuickSelects($player: ID!) { player(id: $player) { quickSelects { slot name } } }
`);
const PLAY_QUICK_SELECT = graphql(`
  mutation PlayQuickSelect($player: ID!, $slot: Int!) { playQuickSelect(player: $player, slot: $slot) { id } }
`);
const SAVE_QUICK_SELECT = graphql(`
  mutation SaveQuickSelect($player: ID!, $slot: Int!) { saveQuickSelect(player: $player, slot: $slot) { id } }
`);

export function QuickSelectsPanel({ player }: { readonly player: string }): ReactNode {
  const command = useCommand();
  const quickSelects = useLoad(QUICK_SELECTS, { player }).data?.player?.quickSelects;

  function play(slot: number, name: string): void {
    askToConfirm({
      title: `Switch to “${name}”?`,
      detail: "A quick select may bring its own volume.",
      action: "Switch",
      run: () => command(PLAY_QUICK_SELECT, { player, slot }, `Switched to “${name}”.`),
    });
  }

  function save(slot: number, name: string): unknown {
    return command(SAVE_QUICK_SELECT, { player, slot }, `Stored the present source in “${name}”.`);
  }

  if (!quickSelects?.length) return null;
  return (
    <Panel title="Quick selects">
      <ul className="rows">
        {quickSelects.map(({ slot, name }) => (
          <li key={slot} className="row">
            <button type="button" className="item" onClick={() => play(slot, name)}>
              <span className="slot">{slot}</span>
              <Caption title={name} details={[]} />
            </button>
            <Menu
              subject={name}
              choices={[{ label: "Replace with the present source", run: () => save(slot, name) }]}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
