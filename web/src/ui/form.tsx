import { type ComponentProps, type ReactNode, type SyntheticEvent, useState } from "react";
import { Button } from "./button.tsx";

interface FormProps {
  readonly action: string;
  readonly onSubmit: (fields: FormData) => Promise<unknown>;
  readonly children: ReactNode;
}

/** The browser holds and checks the fields. They keep their values after a failure, and are never sent twice at once. */
export function Form({ action, onSubmit, children }: FormProps): ReactNode {
  const [isSending, setSending] = useState(false);

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isSending) return;
    setSending(true);
    await onSubmit(new FormData(event.currentTarget));
    setSending(false);
  }

  return (
    <form className="stack" onSubmit={submit}>
      {children}
      {/* A `disabled` button would drop the focus. */}
      <Button type="submit" className="primary" aria-disabled={isSending}>
        {action}
      </Button>
    </form>
  );
}

export function Field({ label, ...input }: { readonly label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="field">
      {label}
      <input className="text-input" {...input} />
    </label>
  );
}

export function SelectField({ label, ...select }: { readonly label: string } & ComponentProps<"select">): ReactNode {
  return (
    <label className="field">
      {label}
      <select className="text-input" {...select} />
    </label>
  );
}

interface ChipsProps {
  readonly legend: string;
  readonly name: string;
  readonly chips: readonly { readonly value: string; readonly text: string; readonly isOn: boolean }[];
}

/** A choice of several. Read it with `fields.getAll(name)`. */
export function Chips({ legend, name, chips }: ChipsProps): ReactNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="chips">
        {chips.map(({ value, text, isOn }) => (
          <label key={value}>
            <input type="checkbox" name={name} value={value} defaultChecked={isOn} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function textOf(fields: FormData, name: string): string {
  return String(fields.get(name) ?? "");
}
