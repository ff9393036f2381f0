import { isIPv4 } from "node:net";
import { networkInterfaces } from "node:os";
import { quote, systemCodeOf } from "../errors/failure.ts";
import { badInput } from "../errors/validation.ts";

/** Takes a host name or an address, with or without brackets. */
export function isLoopback(host: string): boolean {
  const name = host
    .toLowerCase()
    .replace(/^\[|\]$/g, "")
    .replace(/^::ffff:/, "");
  return (
    name === "::1" || name === "localhost" || name.endsWith(".localhost") || (isIPv4(name) && name.startsWith("127."))
  );
}

export function isWildcard(address: string): boolean {
  return address === "0.0.0.0" || address === "::";
}

/** The IPv4 addresses of this machine's network cards. */
export function networkAddresses(): string[] {
  const cards = Object.values(networkInterfaces()).flat();
  return cards.flatMap((card) => (card?.family === "IPv4" && !card.internal ? card.address : []));
}

export function httpOrigin(host: string, port: number): string {
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

export function checkPort(port: number): number {
  if (Number.isInteger(port) && port >= 0 && port <= 65_535) return port;
  throw badInput(`--port must be a whole number from 0 to 65535, not ${port}.`);
}

/** Puts an error from listening into words. `addressFlag` is the flag that chose `host`. */
export function listenFailure(error: unknown, host: string, port: number, addressFlag: string): unknown {
  switch (systemCodeOf(error)) {
    case "EADDRINUSE":
      return badInput(
        `Port ${port} on ${host} is already in use. Stop what is using it, or choose another with --port.`,
      );
    case "EACCES":
      return badInput(`This user may not listen on port ${port}. Choose one above 1023 with --port.`);
    case "EADDRNOTAVAIL":
    case "EAFNOSUPPORT":
    case "EINVAL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return badInput(`${addressFlag} ${quote(host)} is not an address of this machine.`);
    default:
      return error;
  }
}
