import { type ReactNode, useEffect, useRef, useState } from "react";

/** The last row of a list. It turns into its children, the next page, when it comes near the screen. */
export function NextPage({ children }: { readonly children: ReactNode }): ReactNode {
  const [isWanted, setWanted] = useState(false);
  const row = useRef<HTMLLIElement>(null);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setWanted(true),
      { rootMargin: "600px" },
    );
    if (row.current) observer.observe(row.current);
    return () => observer.disconnect();
  }, []);

  if (isWanted) return children;
  // Screen readers can reach the end of a list without scrolling.
  return (
    <li ref={row} className="whole-row">
      <button type="button" className="button" onClick={() => setWanted(true)}>
        Show more
      </button>
    </li>
  );
}
