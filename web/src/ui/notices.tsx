import type { ReactNode } from "react";
import { Store, useStore } from "../store.ts";
import type { Choice } from "./choice.ts";
import { IconButton } from "./icon-button.tsx";

interface Notice {
  readonly tone: "done" | "problem";
  readonly text: string;
  readonly remedy: Choice | undefined;
}

const SHOWN_FOR_MS: Readonly<Record<Notice["tone"], number>> = { done: 4000, problem: 12_000 };
const MAX_SHOWN = 3;

const notices = new Store<readonly Notice[]>([]);

export function notify(tone: Notice["tone"], text: string, remedy?: Choice): void {
  const notice: Notice = { tone, text, remedy };
  const stillOfInterest = notices.get().filter((other) => other.tone === "problem" && other.text !== text);
  notices.set([...stillOfInterest, notice].slice(-MAX_SHOWN));
  setTimeout(() => dismiss(notice), SHOWN_FOR_MS[tone]);
}

function dismiss(notice: Notice): void {
  notices.set(notices.get().filter((other) => other !== notice));
}

export function Notices(): ReactNode {
  return (
    <div className="notices" role="log" aria-label="Notices">
      {useStore(notices).map((notice) => (
        <p key={notice.text} className={notice.tone}>
          {notice.text}
          {notice.remedy && (
            <button type="button" className="button" onClick={notice.remedy.run}>
              {notice.remedy.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </p>
      ))}
    </div>
  );
}
