import { badInput } from "../../errors/validation.ts";
import { checkPort, httpOrigin, isWildcard } from "../../platform/network.ts";
import { type Flags, variableOf } from "../flags.ts";

/** The widest first, so that a script that reads the server's own environment file can do everything. */
const TOKEN_FLAGS = ["token", "control-token", "read-token"];

export interface Token {
  readonly value: string;
  /** The environment variable that held it, for messages. */
  readonly variable: string;
}

/** A running server, and what to show it. */
export interface Endpoint {
  /** The address of the remote. It ends in a slash, and the API is at `graphql` below it. */
  readonly base: URL;
  readonly token: Token | null;
}

export function endpointFrom(flags: Flags): Endpoint {
  const bind = flags.text("bind") ?? "127.0.0.1";
  const url = flags.text("url") ?? originOn(isWildcard(bind) ? "127.0.0.1" : bind, flags);
  const flag = TOKEN_FLAGS.find((each) => flags.text(each));
  return { base: baseOf(url), token: flag ? tokenFrom(flags, flag) : null };
}

/** Where a server that was started with the same environment listens. */
export function originOn(host: string, flags: Flags): string {
  return httpOrigin(host, checkPort(flags.number("port") ?? 4000));
}

/** Takes the address of the remote or of the API, with or without `http://`. */
export function baseOf(text: string): URL {
  const whole = text.includes("://") ? text : `http://${text}`;
  const url = URL.canParse(whole) ? new URL(whole) : null;
  // The text is left out of the message, since it may hold a password or a token.
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw badInput("--url (or HEOS_GRAPHQL_URL) must be like http://host:4000, without a password, a query or a #.");
  }
  url.pathname = url.pathname.replace(/(\/graphql)?\/*$/, "/");
  return url;
}

export function tokenFrom(flags: Flags, flag: string): Token | null {
  const value = flags.text(flag);
  const variable = variableOf(flag);
  if (!value) return null;
  if (!/^[!-~]+$/.test(value)) throw badInput(`${variable} must be printable ASCII without spaces.`);
  return { value, variable };
}
