import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";

interface Props {
  readonly label: string;
  readonly action: string;
  readonly type?: "text" | "search" | "password";
  readonly initial?: string;
  readonly takesFocus?: boolean;
  readonly onSubmit: (text: string) => unknown;
}

/** One field and its button. The text is trimmed, and never empty. */
export function TextForm({ label, action, type = "text", initial = "", takesFocus, onSubmit }: Props): ReactNode {
  const [text, setText] = useState(initial);
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (takesFocus) field.current?.focus();
  }, [takesFocus]);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (text.trim()) onSubmit(text.trim());
  }

  return (
    <form className="text-form" onSubmit={submit}>
      <input
        ref={field}
        type={type}
        aria-label={label}
        placeholder={label}
        required
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button type="submit" className="button primary">
        {action}
      </button>
    </form>
  );
}
