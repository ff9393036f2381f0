import { type ReactNode, useState } from "react";
import { useCommand } from "../../api/use-command.ts";
import { useLive } from "../../api/use-live.ts";
import { graphql } from "../../gql/index.ts";
import { useHouse } from "../../house/context.ts";
import { CopyField } from "../../ui/copy-field.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Field, Form, SelectField, textOf } from "../../ui/form.tsx";
import { LoopbackWarning } from "../../ui/loopback-warning.tsx";
import { WATCH_SCENES } from "../scenes/documents.ts";
import { DOORBELL, templatesFor } from "./templates.ts";

const CREATE_TRIGGER = graphql(`
  mutation CreateTrigger($name: String!, $mutation: String!) { createTrigger(name: $name, mutation: $mutation) { path } }
`);

interface Props {
  readonly onCreated: () => void;
  readonly onClose: () => void;
}

export function NewTriggerDialog({ onCreated, onClose }: Props): ReactNode {
  const command = useCommand();
  const templates = templatesFor(useLive(WATCH_SCENES, {}).data?.scenes ?? [], useHouse().rooms);
  const [mutation, setMutation] = useState(DOORBELL);
  const [path, setPath] = useState<string | null>(null);

  async function create(fields: FormData): Promise<void> {
    const created = (await command(CREATE_TRIGGER, { name: textOf(fields, "name").trim(), mutation }))?.createTrigger;
    if (!created) return;
    setPath(created.path);
    onCreated();
  }

  if (path) {
    return (
      <Dialog key="address" title="Copy its address now" onClose={onClose}>
        <div className="stack">
          <p>It is shown only this once. Whoever has it can run the trigger, with GET or POST and no token.</p>
          <LoopbackWarning />
          {/* Relative to the page, which a proxy may serve under a path. */}
          <CopyField label="Address" text={new URL(`.${path}`, document.baseURI).href} />
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog key="form" title="New trigger" onClose={onClose}>
      <Form action="Create" onSubmit={create}>
        <Field label="Name" name="name" placeholder="Front door" required />
        <SelectField
          label="What it does"
          value={templates.some((template) => template.mutation === mutation) ? mutation : ""}
          onChange={({ target }) => setMutation(target.value)}
        >
          {templates.map((template) => (
            <option key={template.mutation} value={template.mutation}>
              {template.label}
            </option>
          ))}
          <option value="">Something else</option>
        </SelectField>
        <label className="field">
          Mutation
          <textarea
            className="text-input source"
            rows={3}
            required
            spellCheck={false}
            autoCapitalize="none"
            value={mutation}
            onChange={({ target }) => setMutation(target.value)}
          />
        </label>
      </Form>
    </Dialog>
  );
}
