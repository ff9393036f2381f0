import type { RemoteInfo } from "node:dgram";
import { BlockList, isIPv4 } from "node:net";
import type { ResponsePacket } from "multicast-dns";

const SERVICE = "_heos-audio._tcp.local";
/** Three records for each of 64 speakers, with room for what others announce meanwhile. */
const MAX_RECORDS = 1024;

export interface MdnsSearch {
  /** Asks for speakers, and for the addresses that earlier answers left out. */
  ask(): void;
  stop(): void;
}

/** Looks for `_heos-audio._tcp` on the cards with these addresses. A card that cannot take part is left out. */
export async function searchByMdns(cards: readonly string[], onFound: (host: string) => void): Promise<MdnsSearch> {
  const { default: createSocket } = await import("multicast-dns");
  const records = new ServiceRecords();
  const sockets = cards.map((card) =>
    // A socket that is bound to its card's address would receive no multicast.
    createSocket({ interface: card, bind: "0.0.0.0" })
      .on("error", () => {})
      .on("response", (response, sender) => {
        records.add(response, sender);
        for (const host of records.hosts()) onFound(host);
      }),
  );
  return {
    ask() {
      for (const socket of sockets) socket.query(records.openQuestions());
    },
    stop() {
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** Follows the service's instances to their host names, and those to addresses, across any number of packets. */
export class ServiceRecords {
  /** The host name of each instance, once that is known. */
  readonly #instances = new Map<string, string | null>();
  readonly #addresses = new Map<string, string>();

  add(
    { answers = [], additionals = [] }: Pick<ResponsePacket, "answers" | "additionals">,
    sender: Pick<RemoteInfo, "address">,
  ): void {
    for (const record of [...answers, ...additionals]) {
      // A lifetime of 0 is a goodbye.
      if (!("ttl" in record) || !record.ttl || this.#instances.size + this.#addresses.size >= MAX_RECORDS) continue;
      const name = record.name.toLowerCase();
      if (record.type === "PTR" && name === SERVICE) {
        const instance = record.data.toLowerCase();
        this.#instances.set(instance, this.#instances.get(instance) ?? null);
      } else if (record.type === "SRV" && name.endsWith(`.${SERVICE}`)) {
        // Its port is not the CLI's, and is of no use.
        this.#instances.set(name, record.data.target.toLowerCase());
      } else if (record.type === "A" && mayDial(record.data, sender.address)) {
        if (record.data === sender.address || !this.#addresses.has(name)) this.#addresses.set(name, record.data);
      }
    }
  }

  hosts(): string[] {
    return [...this.#instances.values()].flatMap((host) => this.#addresses.get(host ?? "") ?? []);
  }

  openQuestions(): { name: string; type: "PTR" | "SRV" | "A" }[] {
    const followUps = [...this.#instances].flatMap(([instance, host]) => {
      if (host !== null && this.#addresses.has(host)) return [];
      return { name: host ?? instance, type: host === null ? ("SRV" as const) : ("A" as const) };
    });
    return [{ name: SERVICE, type: "PTR" }, ...followUps.slice(0, 16)];
  }
}

/** A reflector passes on records from other VLANs, so the address need not be the sender's. It must be a private one then. */
function mayDial(address: string, sender: string): boolean {
  const homeNetworks = new BlockList();
  homeNetworks.addSubnet("10.0.0.0", 8);
  homeNetworks.addSubnet("172.16.0.0", 12);
  homeNetworks.addSubnet("192.168.0.0", 16);
  if (sender.startsWith("127.")) homeNetworks.addSubnet("127.0.0.0", 8);
  return isIPv4(address) && (address === sender || homeNetworks.check(address));
}
