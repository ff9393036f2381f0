import { useEffect, useRef, useState } from "react";

/** A mutation's answer and the subscription's update travel apart. This is ample time for the slower one. */
const CATCH_UP_MS = 1500;

/**
 * A setting that shows what the user chose at once, and goes back to the live value only when the server has caught
 * up. One request is under way at a time, and then the newest value is sent, so that none can overtake another.
 * `send` resolves with null if it failed. `isHeld` keeps the draft, for as long as a finger is on a slider.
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
