/** Marks the history entries that have been shown, so that Back and Forward can be told apart from a link. */
const SEEN = "seen";

const positions = new Map<string, number>();
let wantedY = 0;

// The browser would restore the position before the rows have loaded.
history.scrollRestoration = "manual";
history.replaceState(SEEN, "");

/** Call when the address has changed, while the old view is still on the screen. */
export function saveScrollPosition(oldUrl: string): void {
  positions.set(oldUrl, scrollY);
  wantedY = history.state === SEEN ? (positions.get(location.href) ?? 0) : 0;
  history.replaceState(SEEN, "");
}

/**
 * Scrolls to the top, or after Back to where the view was left. If the list is still too short, scrolling to its end
 * loads the next page. This repeats until the position is reached, the user takes over, or the returned function is
 * called.
 */
export function restoreScrollPosition(): () => void {
  const observer = new ResizeObserver(() => {
    scrollTo(0, wantedY);
    if (scrollY >= wantedY - 1) stop();
  });
  const inputs = ["wheel", "pointerdown", "keydown"];
  function stop(): void {
    observer.disconnect();
    for (const input of inputs) removeEventListener(input, stop);
  }
  observer.observe(document.body);
  for (const input of inputs) addEventListener(input, stop);
  return stop;
}
