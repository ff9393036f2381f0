import { cacheExchange, type UpdateResolver } from "@urql/exchange-graphcache";
import { relayPagination } from "@urql/exchange-graphcache/extras";
import types from "heos-graphql/possible-types.json" with { type: "json" };
import { Client, fetchExchange, subscriptionExchange } from "urql";
import { createSocket } from "./socket.ts";

/** After an edit, the pages that were loaded with a cursor belong to the old queue. */
const dropLaterPages: UpdateResolver<{ queue: { __typename: "Queue"; id: string } | null }> = ({ queue }, _, cache) => {
  for (const { fieldKey, arguments: args } of queue ? cache.inspectFields(queue) : []) {
    if (args?.after || args?.before) cache.invalidate(queue, fieldKey);
  }
};

export function createUrqlClient(url: string, headers: Record<string, string>) {
  const socket = createSocket(url, headers);
  const pages = relayPagination();
  return new Client({
    url,
    fetchOptions: { headers },
    exchanges: [
      cacheExchange({
        possibleTypes: types.possibleTypes,
        // There is one System. Any other object without an id is stored inside its parent.
        keys: new Proxy(
          {},
          { get: (_, type) => (data: { id?: string }) => (type === "System" ? type : (data.id ?? null)) },
        ),
        resolvers: {
          Query: { favorites: pages, playlists: pages, history: pages },
          Source: { items: pages },
          Container: { items: pages },
          Queue: { items: pages },
        },
        updates: { Subscription: { queue: dropLaterPages } },
      }),
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: (request) => ({
          subscribe: (sink) => ({ unsubscribe: socket.subscribe({ ...request, query: request.query ?? "" }, sink) }),
        }),
      }),
    ],
  });
}
