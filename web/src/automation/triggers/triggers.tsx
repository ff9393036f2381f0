import { type ReactNode, useState } from "react";
import { useCommand } from "../../api/use-command.ts";
import { useLoad } from "../../api/use-load.ts";
import { graphql } from "../../gql/index.ts";
import { Button } from "../../ui/button.tsx";
import { Caption } from "../../ui/caption.tsx";
import { Cover } from "../../ui/cover.tsx";
import { Menu } from "../../ui/menu.tsx";
import { askToConfirm } from "../../ui/questions.tsx";
import { Loading, Message, Problem } from "../../ui/states.tsx";
import { momentOf } from "../../ui/words.ts";
import { NewTriggerDialog } from "./new-trigger-dialog.tsx";

const TRIGGERS = graphql(`query Triggers { triggers { id name mutation lastRunAt problem } }`);
const DELETE_TRIGGER = graphql(`mutation DeleteTrigger($trigger: ID!) { deleteTrigger(trigger: $trigger) }`);

export function Triggers(): ReactNode {
  const command = useCommand();
  const { data, problem, isLoading, reload } = useLoad(TRIGGERS, {});
  const [isCreating, setCreating] = useState(false);

  function remove(trigger: string, name: string): void {
    askToConfirm({
      title: `Delete “${name}”?`,
      detail: "Its address stops working, and cannot be brought back.",
      action: "Delete",
      run: () => command(DELETE_TRIGGER, { trigger }, `Deleted “${name}”.`).then(reload),
    });
  }

  return (
    <>
      {isLoading && <Loading />}
      {problem && <Problem {...problem} />}
      {data?.triggers?.length === 0 && (
        <Message icon="link" title="No triggers yet">
          A trigger is a secret address that does one thing. Give it to a doorbell or a button that can call a URL.
        </Message>
      )}
      <ul className="rows" aria-label="Triggers">
        {data?.triggers?.map(({ id, name, mutation, lastRunAt, problem: failure }) => (
          <li key={id} className="row">
            <div className="item" title={mutation}>
              <Cover url={null} icon="link" />
              <Caption
                title={name}
                details={[lastRunAt ? `Last called ${momentOf(lastRunAt)}` : "Never called", mutation]}
                warning={failure}
              />
            </div>
            <Menu subject={name} choices={[{ label: "Delete", run: () => remove(id, name) }]} />
          </li>
        ))}
      </ul>
      <Button className="primary" onClick={() => setCreating(true)}>
        New trigger
      </Button>
      {isCreating && <NewTriggerDialog onCreated={reload} onClose={() => setCreating(false)} />}
    </>
  );
}
