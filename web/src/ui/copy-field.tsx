import { type ReactNode, useRef } from "react";
import { Button } from "./button.tsx";
import { notify } from "./notices.tsx";

export function CopyField({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const field = useRef<HTMLInputElement>(null);

  function copy(): void {
    field.current?.select();
    // `navigator.clipboard` is missing on plain HTTP, which is how most homes reach the server.
    if (document.execCommand("copy")) notify("done", "Copied.");
  }

  return (
    <div className="text-form">
      <input ref={field} className="text-input" aria-label={label} readOnly value={text} />
      <Button onClick={copy}>Copy</Button>
    </div>
  );
}
