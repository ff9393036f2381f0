import { lazy, memo, type ReactNode, useEffect, useRef } from "react";
import { PlayerBar } from "../player/player-bar.tsx";
import { PlayingView } from "../player/playing-view.tsx";
import { RoomsView } from "../rooms/rooms-view.tsx";
import { useStore } from "../store.ts";
import { OnDemand } from "./on-demand.tsx";
import { route, visits } from "./route.ts";
import { restoreScrollPosition } from "./scroll-position.ts";

// Rooms and Playing come with the page. The script of each other view is fetched when it is first opened.
const LibraryView = lazy(async () => ({ default: (await import("../library/library-view.tsx")).LibraryView }));
const FolderView = lazy(async () => ({ default: (await import("../library/folder-view.tsx")).FolderView }));
const SearchView = lazy(async () => ({ default: (await import("../library/search-view.tsx")).SearchView }));
const RoomSettingsView = lazy(async () => ({
  default: (await import("../room-settings/room-settings-view.tsx")).RoomSettingsView,
}));
const AutomationView = lazy(async () => ({
  default: (await import("../automation/automation-view.tsx")).AutomationView,
}));
const SettingsView = lazy(async () => ({ default: (await import("../settings/settings-view.tsx")).SettingsView }));

export const Views = memo(function Views(): ReactNode {
  const [section = "rooms", ...rest] = useStore(route);
  const visit = useStore(visits);
  return (
    <>
      <Main key={visit}>
        <OnDemand>{viewOf(section, rest)}</OnDemand>
      </Main>
      {section !== "playing" && <PlayerBar />}
    </>
  );
});

function viewOf(section: string, rest: readonly string[]): ReactNode {
  switch (section) {
    case "playing":
      return <PlayingView />;
    case "browse":
      return rest.length > 0 ? <FolderView path={rest} /> : <LibraryView />;
    case "search":
      return <SearchView text={rest[0]} source={rest[1]} criterion={rest[2]} />;
    case "scenes":
    case "announce":
    case "schedules":
    case "triggers":
      return <AutomationView page={section} />;
    case "settings":
      return <SettingsView />;
    default:
      return rest[0] ? <RoomSettingsView id={rest[0]} /> : <RoomsView />;
  }
}

/** Does what loading a new page would: sets the scroll position, and takes the keyboard and screen readers there. */
function Main({ children }: { readonly children: ReactNode }): ReactNode {
  const main = useRef<HTMLElement>(null);
  useEffect(restoreScrollPosition, []);
  useEffect(() => {
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, []);
  return (
    <main ref={main} tabIndex={-1}>
      {children}
    </main>
  );
}
