import { once } from "node:events";
import type { ResponseOutgoingPacket } from "multicast-dns";
import type { DeviceState } from "../device/device-state.ts";

const SERVICE = "_heos-audio._tcp.local";
const MDNS_PORT = 5353;
/** What real devices announce. It is not the CLI's port, and nothing listens on it here. */
const ANNOUNCED_PORT = 10_101;

type Records = ResponseOutgoingPacket["answers"];

/** Answers mDNS questions for these devices, on every network card. Resolves with a function that stops it. */
export async function answerMdns(devices: readonly DeviceState[]): Promise<() => void> {
  const { default: createSocket } = await import("multicast-dns");
  const socket = createSocket();
  socket.on("query", ({ id, questions = [] }, asker) => {
    for (const device of devices.filter(({ player }) => player.online)) {
      const records = recordsOf(device);
      const answers = records.filter((record) =>
        questions.some(
          ({ name, type }) => name.toLowerCase() === record.name.toLowerCase() && [record.type, "ANY"].includes(type),
        ),
      );
      if (answers.length === 0) continue;
      const additionals = records.filter((record) => record.type !== "PTR" && !answers.includes(record));
      // Whoever asks from another port is a plain DNS client, and is answered directly (RFC 6762, section 6.7).
      if (asker.port === MDNS_PORT) socket.respond({ answers, additionals });
      else socket.respond({ id, questions, answers, additionals } as ResponseOutgoingPacket, asker);
    }
  });
  await once(socket, "ready").catch((error: unknown) => {
    socket.destroy();
    throw error;
  });
  return () => socket.destroy();
}

function recordsOf({ player, mac }: DeviceState): Records {
  // The library would take a dot for the end of the label.
  const instance = `${player.name.replaceAll(".", " ")}.${SERVICE}`;
  const host = `${player.model.replaceAll(" ", "-")}-${mac}.local`;
  const facts = [
    `did=5E05C0DE${mac.toUpperCase()}`,
    `vers=${player.version}`,
    `model=${player.model}`,
    "networkid=020000000001",
  ];
  return [
    { type: "PTR", name: SERVICE, ttl: 4500, data: instance },
    { type: "SRV", name: instance, ttl: 120, data: { target: host, port: ANNOUNCED_PORT } },
    { type: "TXT", name: instance, ttl: 4500, data: facts },
    { type: "A", name: host, ttl: 120, data: player.ip },
  ];
}
