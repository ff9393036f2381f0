import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from "@apollo/client";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { relayStylePagination } from "@apollo/client/utilities";
import types from "heos-graphql/possible-types.json" with { type: "json" };
import { createSocket } from "./socket.ts";

export function createApolloClient(url: string, headers: Record<string, string>) {
  const pages = relayStylePagination();
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === "subscription",
      new GraphQLWsLink(createSocket(url, headers)),
      new HttpLink({ uri: url, headers }),
    ),
    cache: new InMemoryCache({
      possibleTypes: types.possibleTypes,
      typePolicies: {
        // These have no id. Without a policy, a progress report would wipe the title, and cause a refetch.
        System: { keyFields: [] },
        NowPlaying: { merge: true },
        Progress: { merge: true },
        // Select `edges { node }` in these lists: relayStylePagination does not join `nodes`.
        Query: { fields: { favorites: pages, playlists: pages, history: pages } },
        Browsable: { fields: { items: pages } },
        Queue: { fields: { items: relayStylePagination(["from"]) } },
      },
    }),
  });
}
