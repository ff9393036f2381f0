import type { Client } from "urql";
import { rememberedStore, Store } from "../store.ts";
import { createClient } from "./client.ts";
import { openSocket, type SocketState } from "./socket.ts";

/** One connection to the server, with one token or none. */
export interface Session {
  readonly client: Client;
  readonly state: Store<SocketState>;
  readonly hasToken: boolean;
  /** Whether the server has ever accepted this session. */
  wasAdmitted: boolean;
}

const savedToken = rememberedStore("heos-graphql.token");

export const currentSession = new Store<Session>(startSession(savedToken.get()));

/** Call only once the last session was refused, which has closed its socket. */
export function tryToken(token: string): void {
  currentSession.set(startSession(token));
}

export function forgetToken(): void {
  savedToken.set(null);
  location.reload();
}

function startSession(token: string | null): Session {
  const credentials: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const socket = openSocket(credentials, (state) => {
    if (state === "open") {
      session.wasAdmitted = true;
      savedToken.set(token);
    }
    if (state === "refused") savedToken.set(null);
    session.state.set(state);
  });
  const session: Session = {
    client: createClient(socket, credentials),
    state: new Store<SocketState>("connecting"),
    hasToken: token !== null,
    wasAdmitted: false,
  };
  return session;
}
