import { lookup } from "node:dns/promises";
import type { IncomingMessage } from "node:http";
import { BlockList, type LookupFunction } from "node:net";

const MAX_IMAGE_BYTES = 5 * 1024 * 1024;
const MAX_REDIRECTS = 3;

const LOCAL = new BlockList();
for (const range of [
  ...["0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12", "192.168.0.0/16"],
  ...["224.0.0.0/3", "::/127", "fc00::/7", "fe80::/10"],
]) {
  const [address = "", bits] = range.split("/");
  // Not `isIPv6`, whose first call takes milliseconds of the server's start.
  LOCAL.addSubnet(address, Number(bits), address.includes(":") ? "ipv6" : "ipv4");
}

/** Fetches an address that a speaker reported. Throws an error whose message says what was wrong with it. */
export async function download(reported: URL, signal: AbortSignal): Promise<Buffer> {
  let url = reported;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    // Media servers are on the home network, but no redirect may lead to anything else that is.
    const response = await get(url, signal, url.host === reported.host ? undefined : await pinnedOutside(url));
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return readLimited(response);
    response.destroy();
    if (statusCode < 300 || statusCode >= 400 || !headers.location)
      throw new Error(`its server answered ${statusCode}`);
    url = new URL(headers.location, url);
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

/** Looks a host up once and keeps to that answer, so that it cannot pass the check and then point elsewhere. */
async function pinnedOutside(url: URL): Promise<LookupFunction> {
  const found = await lookup(url.hostname.replace(/^\[|\]$/g, ""));
  if (LOCAL.check(found.address, found.family === 6 ? "ipv6" : "ipv4"))
    throw new Error("it redirects to a local address");
  return (_host, { all }, callback) => (all ? callback(null, [found]) : callback(null, found.address, found.family));
}

async function get(url: URL, signal: AbortSignal, lookup: LookupFunction | undefined): Promise<IncomingMessage> {
  if (url.protocol !== "http:" && url.protocol !== "https:") throw new Error("it is not on http or https");
  const client = url.protocol === "https:" ? await import("node:https") : await import("node:http");
  return new Promise((resolve, reject) => {
    client.get(url, { signal, lookup, agent: false, headers: { accept: "image/*" } }, resolve).on("error", reject);
  });
}

async function readLimited(response: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_IMAGE_BYTES) throw new Error(`it is larger than ${MAX_IMAGE_BYTES / 1024 / 1024} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
