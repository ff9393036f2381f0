import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { Failure, quote } from "../../errors/failure.ts";
import { isLoopback } from "../../platform/network.ts";

/** Keeps out the web pages that the owner happens to visit, which can all send requests to a home network. */
export class Origins {
  readonly #hosts: ReadonlySet<string>;

  constructor(
    readonly allowedOrigins: readonly string[],
    allowedHosts: readonly string[],
  ) {
    const machine = hostname().toLowerCase();
    const [shortName = machine] = machine.split(".");
    this.#hosts = new Set([machine, shortName, `${shortName}.local`, ...allowedHosts]);
  }

  check({ host, origin }: IncomingHttpHeaders): void {
    if (host !== undefined) this.#checkHost(host);
    if (origin === undefined || this.allowedOrigins.includes(origin)) return;
    const url = URL.canParse(origin) ? new URL(origin) : null;
    if (url && (url.host === host?.toLowerCase() || isLoopback(url.hostname))) return;
    // Any site can make a frame whose origin is "null", so that one can never be allowed.
    const cure = url
      ? "--allow-origin would allow it."
      : "Serve the page from localhost, or from an origin given with --allow-origin, and not from a file.";
    throw new Failure("FORBIDDEN", `Pages from ${quote(origin)} may not use this server. ${cure}`);
  }

  /** A stranger's name can be made to point here, which would make their page same-origin. An address cannot. */
  #checkHost(host: string): void {
    const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+?)\.?)(?::\d{1,5})?$/.exec(host.toLowerCase()) ?? [];
    const name = bracketed ?? plain;
    if (name && (isIP(name) || isLoopback(name) || this.#hosts.has(name))) return;
    throw new Failure("FORBIDDEN", `This server is not known as ${quote(name ?? host)}. --allow-host would allow it.`);
  }
}
