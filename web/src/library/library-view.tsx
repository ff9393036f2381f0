import type { ReactNode } from "react";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { Heading } from "../ui/heading.tsx";
import { Loading, Problem } from "../ui/states.tsx";
import { MediaPages } from "./media-pages.tsx";
import { MediaRow } from "./media-row.tsx";

// Three queries and not one, so that a slow list does not hold up the others.
const SOURCES = graphql(`query Sources { sources { sid ...MediaItem } }`);
const INPUTS = graphql(`query Inputs { players { inputs { ...MediaItem } } }`);
const FAVORITES = graphql(`query Favorites($after: String) { favorites(after: $after) { ...MediaPage } }`);

/** HEOS lists the favourites as a source too. Here they have a section of their own. */
const FAVORITES_SID = 1028;

export function LibraryView(): ReactNode {
  return (
    <>
      <Heading>Browse</Heading>
      <Sources />
      <section aria-label="Favourites">
        <h2>Favourites</h2>
        <ul className="rows columns">
          <MediaPages
            query={FAVORITES}
            variables={{}}
            pageOf={({ favorites }) => favorites}
            whenEmpty="No favourites yet"
          />
        </ul>
      </section>
      <Inputs />
    </>
  );
}

function Sources(): ReactNode {
  const { data, problem, isLoading } = useLoad(SOURCES, {});
  const sources = data?.sources?.filter(({ sid }) => sid !== FAVORITES_SID);
  return (
    <section aria-label="Sources">
      <h2>Sources</h2>
      {isLoading && <Loading />}
      {problem && <Problem {...problem} />}
      <ul className="rows columns narrow">
        {sources?.map((source) => (
          <MediaRow key={source.id} media={source} />
        ))}
      </ul>
    </section>
  );
}

/** A room that is offline has no inputs to offer, so its error is not worth showing. */
function Inputs(): ReactNode {
  const inputs = useLoad(INPUTS, {}).data?.players.flatMap((player) => player.inputs ?? []);
  if (!inputs?.length) return null;
  return (
    <section aria-label="Inputs">
      <h2>Inputs</h2>
      <ul className="rows columns">
        {inputs.map((input) => (
          <MediaRow key={input.id} media={input} />
        ))}
      </ul>
    </section>
  );
}
