import { isIPv6 } from "node:net";
import { quote } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";

export const HEOS_PORT = 1255;

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Reads `host`, `host:port`, an IPv6 address, or `[IPv6 address]:port`. */
export function parseAddress(text: string): Address {
  if (isIPv6(text)) return { host: text, port: HEOS_PORT };
  const [, bracketed, plain, digits] = /^(?:\[([^\]]+)\]|([\w.-]+))(?::(\d+))?$/.exec(text) ?? [];
  const host = bracketed && isIPv6(bracketed) ? bracketed : plain;
  const port = digits ? Number(digits) : HEOS_PORT;
  if (!host || port < 1 || port > 65_535) {
    throw badInput(`${quote(text)} is not a speaker's address. Give HOST or HOST:PORT, with a port from 1 to 65535.`);
  }
  return { host, port };
}

export function formatAddress({ host, port }: Address): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
