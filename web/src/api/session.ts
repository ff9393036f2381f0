import type { Client as Socket } from "graphql-ws";
import { type Client, stringifyDocument } from "urql";
import type { Scope, TokenScopeQuery } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { rememberedStore, Store } from "../store.ts";
import { notify } from "../ui/notices.tsx";
import { createClient } from "./client.ts";
import { openSocket, type SocketState } from "./socket.ts";
import { takeTokenFromAddress, tokenIn } from "./token-link.ts";

/** One connection to the server, with one token or none. */
export interface Session {
  readonly client: Client;
  readonly token: string | null;
  readonly state: Store<SocketState>;
  /** Null until the server has accepted this session. */
  readonly scope: Store<Scope | null>;
  readonly close: () => void;
}

const TOKEN_SCOPE = graphql(`query TokenScope { scope }`);

const savedToken = rememberedStore("heos-graphql.token");

export const currentSession = new Store<Session>(startSession(takeTokenFromAddress() ?? savedToken.get()));

// A link that is opened in a tab that shows the remote already does not load the page again.
addEventListener("hashchange", () => {
  const token = takeTokenFromAddress();
  if (token !== null) tryToken(token);
});

/** Takes a token, or a link that holds one. The saved token is replaced only if the server accepts the new one. */
export function tryToken(text: string): void {
  currentSession.get().close();
  currentSession.set(startSession(tokenIn(text) ?? text));
}

export function forgetToken(): void {
  savedToken.set(null);
  location.reload();
}

function startSession(token: string | null): Session {
  const credentials: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const state = new Store<SocketState>("connecting");
  const scope = new Store<Scope | null>(null);
  const socket = openSocket(credentials, (next) => {
    state.set(next);
    if (next === "refused") giveUp(token);
    if (next !== "open") return;
    savedToken.set(token);
    // Asked on every connection, since a server that has restarted may give the token another scope.
    readScope(socket, scope);
  });
  // Disposing of a socket that was refused rejects with that refusal, which has been dealt with.
  const close = (): void => void Promise.resolve(socket.dispose()).catch(() => {});
  return { client: createClient(socket, credentials), token, state, scope, close };
}

function giveUp(refusedToken: string | null): void {
  const saved = savedToken.get();
  if (saved === null || saved === refusedToken) savedToken.set(null);
  else {
    tryToken(saved);
    if (refusedToken !== null) notify("problem", "That token was not accepted, so the remote keeps the one it had.");
  }
}

function readScope(socket: Socket, scope: Store<Scope | null>): void {
  socket.subscribe<TokenScopeQuery>(
    { query: stringifyDocument(TOKEN_SCOPE) },
    // The socket reports its own failures.
    { next: ({ data }) => data && scope.set(data.scope), error: () => {}, complete: () => {} },
  );
}
