import { createHash } from "node:crypto";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { persistedExchange } from "@urql/exchange-persisted";
import { Client, fetchExchange } from "urql";
import { describe, expect, it } from "vitest";
import { startHouse } from "../support/house.ts";
import { JSON_BODY, rawRequest } from "../support/raw.ts";

const VOLUME = '{ player(id: "Patio") { id volume } }';
const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

const CLIENTS = {
  Apollo: (uri: string, fetch: typeof globalThis.fetch) => {
    const link = new PersistedQueryLink({ sha256 }).concat(new HttpLink({ uri, fetch }));
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    return () => client.query({ query: gql(VOLUME), fetchPolicy: "network-only" });
  },
  urql: (url: string, fetch: typeof globalThis.fetch) => {
    const exchanges = [persistedExchange({ generateHash: async (text) => sha256(text) }), fetchExchange];
    const client = new Client({ url, fetch, exchanges });
    return () => client.query(VOLUME, {}).toPromise();
  },
};

describe("persisted queries", () => {
  it.each(Object.entries(CLIENTS))("let %s send a document once, and its hash from then on", async (_, connect) => {
    const { url, simulator, clock } = await startHouse();
    const hadText: boolean[] = [];
    const ask = connect(url, (address, init) => {
      hadText.push(`${address} ${init?.body}`.includes("volume"));
      return fetch(address, init);
    });
    for (const volume of [11, 12]) {
      simulator.turnKnob("Patio", volume);
      await clock.settle();
      expect((await ask()).data).toMatchObject({ player: { volume } });
    }
    expect(hadText).toEqual([false, true, false]);
  });

  it("keep no document under another's hash, and run no mutation by GET", async () => {
    const { url, commands } = await startHouse();
    const extensionsOf = (text: string) => ({ persistedQuery: { version: 1, sha256Hash: sha256(text) } });
    const post = async (body: object) => JSON.parse((await rawRequest(url, JSON_BODY, JSON.stringify(body))).body);
    const query = 'mutation { stop(player: "Nowhere") { id } }';
    expect((await post({ query, extensions: extensionsOf(VOLUME) })).errors[0].message).toBe("PersistedQueryMismatch");
    expect((await post({ extensions: extensionsOf(VOLUME) })).errors[0].extensions).toEqual({
      code: "PERSISTED_QUERY_NOT_FOUND",
    });
    await post({ query, extensions: extensionsOf(query) });
    const { status } = await fetch(`${url}?extensions=${JSON.stringify(extensionsOf(query))}`);
    expect([status, commands()]).toEqual([405, []]);
  });
});
