import { once } from "node:events";
import { type AddressInfo, isIPv4, type Server } from "node:net";

/** Resolves with the port, or rejects with Node's own error. */
export async function listen(server: Server, host: string, port: number): Promise<number> {
  await once(server.listen(port, host), "listening");
  return (server.address() as AddressInfo).port;
}

/** The IPv4 address that comes `offset` after `first`. */
export function addressAfter(first: string, offset: number): string {
  if (!isIPv4(first))
    throw new RangeError(`Separate addresses count up from an IPv4 address, and "${first}" is not one`);
  const bytes = Buffer.from(first.split(".").map(Number));
  bytes.writeUInt32BE(bytes.readUInt32BE() + offset);
  return bytes.join(".");
}
