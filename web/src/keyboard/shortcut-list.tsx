import type { ReactNode } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useStore } from "../store.ts";
import { SHORTCUTS, shortcutsOff } from "./shortcuts.ts";

export function ShortcutList(): ReactNode {
  const isOn = useStore(shortcutsOff) === null;
  const canControl = useAllowed("CONTROL");
  return (
    <>
      <dl className="facts">
        {SHORTCUTS.filter(({ action }) => canControl || action === "search" || action === "help").map(
          ({ keys, text }) => (
            <div key={text}>
              <dt>{text}</dt>
              <dd>
                {keys.map((key) => (
                  <kbd key={key}>{key === " " ? "Space" : key.toUpperCase()}</kbd>
                ))}
              </dd>
            </div>
          ),
        )}
      </dl>
      <label className="setting">
        Use these keys
        <input type="checkbox" checked={isOn} onChange={() => shortcutsOff.set(isOn ? "yes" : null)} />
      </label>
    </>
  );
}
