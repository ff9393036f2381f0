import type { ReactNode } from "react";
import { useStore } from "../store.ts";
import { Icon, type IconName } from "../ui/icon.tsx";
import { hrefOf, route } from "./route.ts";

const SECTIONS: readonly { path: string; label: string; icon: IconName; siblings?: readonly string[] }[] = [
  { path: "rooms", label: "Rooms", icon: "speaker" },
  { path: "playing", label: "Playing", icon: "queue" },
  { path: "browse", label: "Browse", icon: "note" },
  { path: "search", label: "Search", icon: "search" },
  { path: "scenes", label: "Automation", icon: "scene", siblings: ["announce", "schedules", "triggers"] },
];

export function Navigation(): ReactNode {
  const [section = "rooms"] = useStore(route);
  return (
    <nav className="navigation" aria-label="Sections">
      <p className="brand">
        <img src="icon.svg" alt="" width={28} height={28} />
        Remote
      </p>
      {SECTIONS.map(({ path, label, icon, siblings = [] }) => (
        <a key={path} href={hrefOf(path)} aria-current={[path, ...siblings].includes(section) ? "page" : undefined}>
          <Icon name={icon} />
          {label}
        </a>
      ))}
      {/* A phone has no room for it here, and has it in the heading of Rooms. */}
      <a className="wide-only" href={hrefOf("settings")} aria-current={section === "settings" ? "page" : undefined}>
        <Icon name="gear" />
        Settings
      </a>
    </nav>
  );
}
