import { promisify } from "node:util";
import type { Quirks } from "../quirks.ts";

const DEVICE_TYPE = "urn:schemas-denon-com:device:ACT-Denon:1";

/** The parts of node-ssdp's base class that its typings leave out. */
interface Responder {
  addUSN(type: string): void;
  _start(done: (error?: Error) => void): void;
  _stop(): void;
  _respondToSearch(type: string, searcher: unknown): void;
}

/** Answers SSDP searches on behalf of the speaker at `host`. Resolves with a function that stops it. */
export async function answerSearches(host: string, quirks: Quirks): Promise<() => void> {
  const { default: ssdp } = await import("node-ssdp");
  // The base class only answers. `Server` also advertises, on timers that outlive its `stop()`.
  const Base = ssdp.Base as unknown as new (options: object) => Responder;
  const responder = new Base({
    sourcePort: 1900,
    location: `http://${host}:60006/upnp/desc/aios_device/aios_device.xml`,
    udn: `uuid:5e05c0de-0000-4000-8000-${Buffer.from(host).toString("hex").slice(-12)}`,
    ssdpSig: "LINUX UPnP/1.0 Denon-Heos/simulator",
    ttl: 180,
  });
  responder.addUSN(DEVICE_TYPE);
  const respond = responder._respondToSearch.bind(responder);
  responder._respondToSearch = (type, searcher) => {
    if (!quirks.ignoresDiscovery) respond(type, searcher);
  };
  await promisify(responder._start.bind(responder))();
  return () => responder._stop();
}
