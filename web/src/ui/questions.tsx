import type { ReactNode } from "react";
import { Store, useStore } from "../store.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { TextForm } from "./text-form.tsx";

interface Confirmation {
  readonly title: string;
  readonly detail: string;
  readonly action: string;
  readonly run: () => unknown;
}

interface TextQuestion {
  readonly title: string;
  readonly label: string;
  readonly initial?: string;
  readonly action: string;
  /** Resolves with null if it failed. Then the dialog stays open, with the text. */
  readonly run: (text: string) => Promise<object | null>;
}

const openQuestion = new Store<ReactNode>(null);
const close = (): void => openQuestion.set(null);

/** Asks before something that cannot be undone, or that may be loud. */
export function askToConfirm({ title, detail, action, run }: Confirmation): void {
  function confirm(): void {
    close();
    run();
  }
  openQuestion.set(
    <Dialog title={title} onClose={close}>
      <div className="stack">
        <p className="hint">{detail}</p>
        <Button className="primary" onClick={confirm}>
          {action}
        </Button>
      </div>
    </Dialog>,
  );
}

export function askForText({ title, run, ...form }: TextQuestion): void {
  const dialog = (
    <Dialog title={title} onClose={close}>
      <TextForm {...form} onSubmit={async (text) => (await run(text)) && openQuestion.get() === dialog && close()} />
    </Dialog>
  );
  openQuestion.set(dialog);
}

/** Where the open question is shown. It outlasts the row or the menu that asked it. */
export function Questions(): ReactNode {
  return useStore(openQuestion);
}
