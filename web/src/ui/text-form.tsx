import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";

interface Props {
  readonly label: string;
  readonly action: string;
  readonly type?: "text" | "password";
  readonly initial?: string;
  readonly takesFocus?: boolean;
  readonly onSubmit: (text: string) => unknown;
}

/** One field and its button. The text is trimmed, and never empty. */
export function TextForm({ label, action, type = "text", initial = "", takesFocus, onSubmit }: Props): ReactNode {
  const [text, setText] = useState(initial);
  const [isSending, setSending] = useState(false);
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (takesFocus) field.current?.focus();
  }, [takesFocus]);

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (isSending || !text.trim()) return;
    setSending(true);
    await onSubmit(text.trim());
    setSending(false);
  }

  return (
    <form className="text-form" onSubmit={submit}>
      <input
        ref={field}
        className="text-input"
        type={type}
        aria-label={label}
        placeholder={label}
        required
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button type="submit" className="button primary" aria-disabled={isSending}>
        {action}
      </button>
    </form>
  );
}
