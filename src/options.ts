import type { Clock } from "./clock.ts";
import type { Log } from "./platform/log.ts";

export interface ServerOptions {
  /** Each `HOST` or `HOST:PORT`, tried in order. With none, speakers are found by multicast (SSDP and mDNS). */
  readonly speakers?: readonly string[] | undefined;
  /** Serves a simulated house in place of real speakers. Default false. */
  readonly demo?: boolean | undefined;
  /** Default 4000; 0 takes a free one. A port in use makes `createServer` reject. */
  readonly port?: number | undefined;
  /** Default 127.0.0.1. Any address but loopback needs a token, or `noAuth`. */
  readonly bind?: string | undefined;
  /** Gives the admin scope. Setting any of the three tokens turns anonymous access off. */
  readonly token?: string | undefined;
  /** Gives everything but signing in and out, rebooting, volume limits and triggers. */
  readonly controlToken?: string | undefined;
  /** Gives queries, subscriptions and metrics. */
  readonly readToken?: string | undefined;
  /** Allows `bind` on a network without a token. Default false. */
  readonly noAuth?: boolean | undefined;
  /** The origins whose pages may use the server, besides its own and those on loopback. */
  readonly allowOrigins?: readonly string[] | undefined;
  /** The names by which the server may be called, besides addresses, localhost and the machine's own. */
  readonly allowHosts?: readonly string[] | undefined;
  /**
   * The address at which speakers and browsers reach this server, such as a proxy's. It may have a path, such as
   * `/heos`. By default it is worked out from `bind`.
   */
  readonly publicUrl?: string | undefined;
  /** The folder for the store and for `clips`. By default the platform's usual one, and a throwaway one with `demo`. */
  readonly dataDir?: string | undefined;
  /**
   * A program and its arguments, which reads text on standard input and writes WAV to standard output. No shell runs
   * it, and quotes keep spaces. By default `espeak-ng`, or macOS's `say`. With neither, announcing a text fails.
   */
  readonly speechCommand?: string | undefined;
  /** Default "info". Logs go to standard output. */
  readonly logLevel?: "trace" | "debug" | "info" | "warn" | "error" | "silent" | undefined;
  /** A HEOS account to sign in to, and again whenever the speakers lose it. */
  readonly account?: { readonly username: string; readonly password: string } | undefined;
  /** @internal */
  readonly clock?: Clock;
  /** @internal */
  readonly log?: Log;
}
