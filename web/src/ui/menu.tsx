import { type ReactNode, useState } from "react";
import type { Choice } from "./choice.ts";
import { Dialog } from "./dialog.tsx";
import { IconButton } from "./icon-button.tsx";

interface Props {
  readonly subject: string;
  readonly choices: readonly Choice[];
}

export function Menu(props: Props): ReactNode {
  // Keep the props from when the menu opened, since a live list may put another item in this row meanwhile.
  const [opened, setOpened] = useState<Props | null>(null);

  function choose({ run }: Choice): void {
    setOpened(null);
    run();
  }

  if (props.choices.length === 0) return null;
  return (
    <>
      <IconButton
        icon="more"
        label={`More for ${props.subject}`}
        aria-haspopup="dialog"
        onClick={() => setOpened(props)}
      />
      {opened && (
        <Dialog title={opened.subject} onClose={() => setOpened(null)}>
          {opened.choices.map((choice) => (
            <button key={choice.label} type="button" className="option" onClick={() => choose(choice)}>
              {choice.label}
            </button>
          ))}
        </Dialog>
      )}
    </>
  );
}
