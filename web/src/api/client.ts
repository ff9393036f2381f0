import type { Client as Socket } from "graphql-ws";
import { Client, fetchExchange, subscriptionExchange } from "urql";

/** Relative to the page, which a proxy may serve under a path. */
export const ENDPOINT = new URL("graphql", document.baseURI).href;

/**
 * Subscriptions go over the socket, which starts them again after a break. Queries and mutations go over HTTP, so that
 * no mutation is ever sent twice. There is no cache: the server answers from memory, and pushes what changes.
 */
export function createClient(socket: Socket, headers: Record<string, string>): Client {
  return new Client({
    url: ENDPOINT,
    fetchOptions: { headers },
    preferGetMethod: false,
    exchanges: [
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: ({ query = "", variables }) => ({
          subscribe: (sink) => ({ unsubscribe: socket.subscribe({ query, variables }, sink) }),
        }),
      }),
    ],
  });
}
