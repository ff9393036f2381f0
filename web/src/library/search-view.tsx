import type { ReactNode } from "react";
import { useLoad } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { hrefOf, replaceRoute } from "../shell/route.ts";
import { Heading } from "../ui/heading.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Loading, Message, Problem } from "../ui/states.tsx";
import { MediaPages } from "./media-pages.tsx";
import { MediaRow } from "./media-row.tsx";

const SEARCH_EVERYWHERE = graphql(`
  query SearchEverywhere($text: String!) {
    search(text: $text) {
      source { id name }
      criterion { name }
      items(first: 6) { ...MediaPage }
    }
  }
`);

const SEARCH_SOURCE = graphql(`
  query SearchSource($source: ID!, $criterion: String!, $text: String!, $after: String) {
    source(id: $source) { search(by: $criterion, text: $text) { items(after: $after) { ...MediaPage } } }
  }
`);

interface Search {
  readonly text: string;
  readonly source: string;
  readonly criterion: string;
}

export function SearchView({ text, source, criterion }: Partial<Search>): ReactNode {
  return (
    <>
      <Heading>Search</Heading>
      <SearchField
        label="Music or radio"
        initial={text}
        takesFocus={!text}
        onSearch={(wanted) => (wanted ? replaceRoute("search", wanted) : replaceRoute("search"))}
      />
      {!text && (
        <Message icon="search" title="Search all your music">
          Find an artist, album, track or station. Media servers, radio and linked services are asked at once.
        </Message>
      )}
      {text &&
        (source && criterion ? (
          <AllHits text={text} source={source} criterion={criterion} />
        ) : (
          <BestHits text={text} />
        ))}
    </>
  );
}

function BestHits({ text }: { readonly text: string }): ReactNode {
  const { data, problem, isLoading } = useLoad(SEARCH_EVERYWHERE, { text });
  const results = data?.search?.filter(({ items }) => items?.nodes.length) ?? [];

  if (isLoading) return <Loading />;
  if (results.length === 0) {
    return problem ? <Problem {...problem} /> : <Message icon="search" title={`Nothing found for “${text}”`} />;
  }
  return (
    <>
      {problem && <p className="warning">Some results are missing. {problem.text}</p>}
      {results.map(({ source, criterion, items }) => (
        <section key={source.id + criterion.name} aria-label={`${criterion.name} in ${source.name}`}>
          <header className="heading">
            <h2>
              {criterion.name} <small>{source.name}</small>
            </h2>
            {items?.pageInfo.hasNextPage && (
              <a className="button" href={hrefOf("search", text, source.id, criterion.name)}>
                Show all
              </a>
            )}
          </header>
          <ul className="rows columns">
            {items?.nodes.map((media) => (
              <MediaRow key={media.id} media={media} path={[source.id]} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

function AllHits(search: Search): ReactNode {
  return (
    <section aria-label="Results">
      <h2>{search.criterion}</h2>
      <ul className="rows">
        <MediaPages
          query={SEARCH_SOURCE}
          variables={search}
          pageOf={({ source }) => source?.search?.items}
          path={[search.source]}
          whenEmpty={`Nothing found for “${search.text}”`}
        />
      </ul>
    </section>
  );
}
