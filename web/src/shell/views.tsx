import { memo, type ReactNode, useEffect, useRef } from "react";
import { FolderView } from "../library/folder-view.tsx";
import { LibraryView } from "../library/library-view.tsx";
import { SearchView } from "../library/search-view.tsx";
import { PlayerBar } from "../player/player-bar.tsx";
import { PlayingView } from "../player/playing-view.tsx";
import { RoomsView } from "../rooms/rooms-view.tsx";
import { ScenesView } from "../scenes/scenes-view.tsx";
import { useStore } from "../store.ts";
import { hrefOf, route } from "./route.ts";
import { restoreScrollPosition } from "./scroll-position.ts";

export const Views = memo(function Views(): ReactNode {
  const [section = "rooms", ...rest] = useStore(route);
  const address = hrefOf(section, ...rest);
  return (
    <>
      <Main key={address}>{viewOf(section, rest)}</Main>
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
      return <ScenesView />;
    default:
      return <RoomsView />;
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
