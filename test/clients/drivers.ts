import { execFile } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { gql } from "@apollo/client";
import { commitMutation, createOperationDescriptor, fetchQuery, requestSubscription } from "relay-runtime";
import { onTestFinished } from "vitest";
import { createApolloClient } from "../../examples/apollo.ts";
import { createRelayEnvironment } from "../../examples/relay.ts";
import { createUrqlClient } from "../../examples/urql.ts";
import { temporaryFolder } from "../support/folders.ts";
import { DOCUMENTS, type Name, plain } from "./documents.ts";

// biome-ignore lint/suspicious/noExplicitAny: the documents have no generated types
export type Data = any;
type Variables = Record<string, unknown>;

/** A query on show. `data` is what a component would be given now. */
export interface View {
  data: Data;
  /** Runs the query over the network with these variables, as for a next page. Resolves with its error's code. */
  load(more: Variables): Promise<string | undefined>;
}

/** One client, set up as in the guide, behind the few things that a page does with it. */
export interface Driver {
  show(name: Name, variables?: Variables): View;
  /** The list grows with each result. */
  subscribe(name: Name): Data[];
  mutate(name: Name, variables: Variables): Promise<unknown>;
}

type Connect = (url: string, headers: Record<string, string>) => Promise<Driver>;

const apollo: Connect = async (url, headers) => {
  const client = createApolloClient(url, headers);
  return {
    show(name, variables) {
      const query = client.watchQuery({ query: gql(plain(name)), variables });
      const view: View = {
        data: undefined,
        load: (more) =>
          query.fetchMore({ variables: more }).then(
            () => undefined,
            ({ errors }) => errors[0].extensions.code,
          ),
      };
      const watching = query.subscribe(({ data }) => Object.assign(view, { data }));
      onTestFinished(() => watching.unsubscribe());
      return view;
    },
    subscribe(name) {
      const results: Data[] = [];
      const watching = client.subscribe({ query: gql(plain(name)) }).subscribe(({ data }) => results.push(data));
      onTestFinished(() => watching.unsubscribe());
      return results;
    },
    mutate: (name, variables) => client.mutate({ mutation: gql(plain(name)), variables }),
  };
};

const urql: Connect = async (url, headers) => {
  const client = createUrqlClient(url, headers);
  return {
    show(name, variables) {
      const view: View = {
        data: undefined,
        async load(more) {
          const { error } = await client.query(
            plain(name),
            { ...variables, ...more },
            { requestPolicy: "network-only" },
          );
          return error?.graphQLErrors[0]?.extensions.code as string | undefined;
        },
      };
      const watching = client.query(plain(name), variables).subscribe(({ data }) => Object.assign(view, { data }));
      onTestFinished(() => watching.unsubscribe());
      return view;
    },
    subscribe(name) {
      const results: Data[] = [];
      const watching = client.subscription(plain(name), {}).subscribe(({ data }) => results.push(data));
      onTestFinished(() => watching.unsubscribe());
      return results;
    },
    mutate: (name, variables) => client.mutation(plain(name), variables).toPromise(),
  };
};

/** Runs Relay's compiler on the documents and the packaged schema, and returns what it generates. */
async function compileForRelay() {
  const require = createRequire(import.meta.url);
  const folder = await temporaryFolder();
  const config = { src: ".", schema: "schema.graphql", language: "javascript", eagerEsModules: false };
  const tagged = Object.values(DOCUMENTS).map((text) => `graphql\`${text}\`;`);
  await writeFile(join(folder, "relay.config.json"), JSON.stringify(config));
  await writeFile(join(folder, "schema.graphql"), await readFile(require.resolve("heos-graphql/schema.graphql")));
  await writeFile(join(folder, "Scenario.js"), tagged.join("\n"));
  await promisify(execFile)(require("relay-compiler"), ["relay.config.json"], { cwd: folder });
  return (name: Name) => require(join(folder, "__generated__", `${/Scenario\w+/.exec(DOCUMENTS[name])}.graphql.js`));
}

const relay: Connect = async (url, headers) => {
  const compiled = await compileForRelay();
  const environment = createRelayEnvironment(url, headers);
  return {
    show(name, variables = {}) {
      const operation = createOperationDescriptor(compiled(name), variables);
      const retained = environment.retain(operation);
      onTestFinished(() => retained.dispose());
      const view: View = {
        get data() {
          return environment.lookup(operation.fragment).data;
        },
        async load(more) {
          const page = createOperationDescriptor(compiled(name), { ...variables, ...more });
          const response: Data = await environment.execute({ operation: page }).toPromise();
          return response.errors?.[0].extensions.code;
        },
      };
      fetchQuery(environment, compiled(name), variables).subscribe({});
      return view;
    },
    subscribe(name) {
      const results: Data[] = [];
      const onNext = (data: Data) => void results.push(data);
      const watching = requestSubscription(environment, { subscription: compiled(name), variables: {}, onNext });
      onTestFinished(() => watching.dispose());
      return results;
    },
    mutate: (name, variables) =>
      new Promise((onCompleted, onError) => {
        commitMutation(environment, { mutation: compiled(name), variables, onCompleted, onError });
      }),
  };
};

export const DRIVERS = { "Apollo Client": apollo, "urql with Graphcache": urql, Relay: relay };
