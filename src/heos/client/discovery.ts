import type { Socket } from "node:dgram";
import { type Clock, sleep } from "../../clock.ts";
import { networkAddresses } from "../../platform/network.ts";
import { searchByMdns } from "./mdns.ts";

const SEARCH_TARGET = "urn:schemas-denon-com:device:ACT-Denon:1";
/** Multicast gets lost, so the question is asked again after each of these pauses. */
const PAUSES_MS = [300, 700, 1000, 1500];
const MAX_SPEAKERS = 64;

export const NONE_DISCOVERED =
  "No HEOS speaker answered discovery. Multicast does not cross VLANs or leave Docker: name a speaker with --speaker HOST.";

export interface ScanOptions {
  readonly clock: Clock;
  readonly signal?: AbortSignal;
  /** Ends the scan as soon as one speaker has answered. */
  readonly hurry?: boolean;
}

/** Asks for HEOS speakers on every network card, and returns their IP addresses. Some receivers answer only mDNS. */
export async function discoverSpeakers({ clock, signal, hurry }: ScanOptions): Promise<string[]> {
  if (networkAddresses().length === 0) return [];

  const { default: ssdp } = await import("node-ssdp");
  // Unless each socket is bound to its card, every question leaves through the default one.
  const client = new ssdp.Client({ explicitSocketBind: true });
  const found = new Set<string>();
  const add = (host: string): void => {
    if (found.size < MAX_SPEAKERS) found.add(host);
  };
  const mdns = await searchByMdns(networkAddresses(), add);
  client.on("response", ({ ST }, _status, { address: host }) => {
    // Use the sender's address. The address inside the reply could point anywhere.
    if (ST === SEARCH_TARGET) add(host);
  });
  try {
    // Not awaited: start() never settles when one card cannot be bound, and the others work all the same.
    Promise.resolve(client.start()).catch(() => {});
    pinToCards(client);
    for (const pauseMs of PAUSES_MS) {
      if (signal?.aborted || (hurry && found.size > 0)) break;
      client.search(SEARCH_TARGET);
      mdns.ask();
      await sleep(clock, pauseMs, signal);
    }
  } finally {
    mdns.stop();
    client.stop();
  }
  return [...found];
}

/**
 * node-ssdp makes each socket join the multicast group, and crashes the process if a network card cannot, as with some
 * VPNs. Replies come by unicast, so we need not join. This replaces the join with a call that makes each socket send
 * from its own card.
 */
function pinToCards(client: object): void {
  const { sockets } = client as { sockets?: Record<string, Socket> | null };
  for (const [address, socket] of Object.entries(sockets ?? {})) {
    socket.addMembership = (): void => {
      try {
        socket.setMulticastInterface(address);
      } catch {
        // This card cannot send multicast, and the others still can.
      }
    };
  }
}
