import { type ReactNode, type SyntheticEvent, useEffect, useEffectEvent, useRef, useState } from "react";

const PAUSE_MS = 250;

interface Props {
  readonly label: string;
  readonly initial?: string | undefined;
  readonly takesFocus?: boolean;
  /** Called with the trimmed text when the typing pauses, and on Enter. */
  readonly onSearch: (text: string) => void;
}

export function SearchField({ label, initial = "", takesFocus, onSearch }: Props): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [startsFocused] = useState(takesFocus);
  const field = useRef<HTMLInputElement>(null);
  const search = useEffectEvent(onSearch);

  useEffect(() => {
    if (startsFocused) field.current?.focus();
  }, [startsFocused]);

  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => search(typed.trim()), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (typed !== null) onSearch(typed.trim());
    // A phone's keyboard would go on covering the results.
    if (matchMedia("(pointer: coarse)").matches) field.current?.blur();
  }

  return (
    <form className="text-form" onSubmit={submit}>
      <input
        ref={field}
        className="text-input"
        type="search"
        enterKeyHint="search"
        aria-label={label}
        placeholder={label}
        value={typed ?? initial}
        onChange={({ target }) => setTyped(target.value)}
      />
    </form>
  );
}
