import { Environment, type GraphQLResponse, Network, Observable } from "relay-runtime";
import { createSocket } from "./socket.ts";

export function createRelayEnvironment(url: string, headers: Record<string, string>) {
  const socket = createSocket(url, headers);
  const network = Network.create(
    async ({ text }, variables) => {
      const response = await fetch(url, {
        method: "POST",
        headers: { ...headers, "content-type": "application/json" },
        body: JSON.stringify({ query: text, variables }),
      });
      return response.json();
    },
    ({ text }, variables) =>
      Observable.create((sink) =>
        socket.subscribe(
          { query: text ?? "", variables },
          { ...sink, next: (result) => sink.next(result as GraphQLResponse) },
        ),
      ),
  );
  return new Environment({
    network,
    // There is one System, which has no id.
    getDataID: (value, type) => (type === "System" ? type : value.id),
  });
}
