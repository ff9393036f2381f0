import { useEffect, useRef, useState } from "react";

/** The subscription's update can arrive after the mutation's answer. This is ample time to wait for it. */
const CATCH_UP_MS = 1500;

/**
 * Shows the user's choice at once, and returns to the live value only when the server has caught up. Otherwise updates
 * for earlier values would make a slider jump back. Only one request runs at a time, followed by the newest value, so
 * that requests cannot overtake each other.
 *
 * `send` resolves with null if it failed. `isHeld` keeps the draft for as long as a finger is on a slider.
 */
export function useDraft<Value>(
  live: Value,
  send: (value: Value) => Promise<object | null>,
  isHeld = false,
): [shown: Value, change: (value: Value) => void] {
  const [draft, setDraft] = useState<{ value: Value; isSent: boolean } | null>(null);
  const newest = useRef<{ value: Value } | null>(null);

  async function change(value: Value): Promise<void> {
    const isSending = newest.current !== null;
    newest.current = { value };
    setDraft({ value, isSent: false });
    if (isSending) return;
    for (;;) {
      const sending: { value: Value } = newest.current;
      const answer = await send(sending.value);
      if (newest.current !== sending) continue;
      newest.current = null;
      return setDraft(answer && { value: sending.value, isSent: true });
    }
  }

  useEffect(() => {
    if (!draft?.isSent || isHeld) return;
    const release = (): void => setDraft((present) => (present === draft ? null : present));
    const timer = setTimeout(release, draft.value === live ? 0 : CATCH_UP_MS);
    return () => clearTimeout(timer);
  }, [draft, live, isHeld]);

  return [draft ? draft.value : live, change];
}
