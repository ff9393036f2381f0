import { isIPv4 } from "node:net";
import { quote } from "../errors/failure.ts";
import { badInput, checkRange } from "../errors/validation.ts";
import { HEOS_PORT } from "../heos/client/address.ts";
import { checkPort, listenFailure } from "../platform/network.ts";
import { MIXED_MODELS } from "../simulator/device-models.ts";
import { loadRecording } from "../simulator/replay/load.ts";
import { startReplay } from "../simulator/replay/replay.ts";
import { startSimulator } from "../simulator/simulator.ts";
import type { Flags } from "./flags.ts";
import { closeOnSignal } from "./signals.ts";
export async function simulate(flags: Flags): Promise<void> {
  const address = flags.text("address") ?? "127.0.0.1";
  if (!isIPv4(address)) throw badInput(`--address must be an IPv4 address, not ${quote(address)}.`);
  const port = checkPort(flags.number("port") ?? HEOS_PORT);
  const recording = flags.text("replay");
  if (recording !== undefined) return replay(recording, address, port, flags);

  const starting = startSimulator({
    address,
    port,
    players: checkRange("--players", flags.number("players") ?? 6, 1, 64),
    separateAddresses: flags.isOn("separate-addresses"),
    ssdp: flags.isOn("ssdp"),
    mdns: flags.isOn("mdns"),
    quirks: { fetchesUrls: flags.isOn("fetch-urls") },
    models: MIXED_MODELS,
  });
  closeOnSignal(starting);
  const simulator = await starting.catch((error: unknown) => {
    throw listenFailure(error, address, port, "--address");
  });
  console.log(`Simulating a house of ${simulator.players.length} at ${simulator.address}`);
  if (simulator.speakers.length > 1)
    for (const speaker of simulator.speakers) console.log(`  ${speaker.address}  ${speaker.name}`);
  console.log(`Serve it with: heos-graphql --speaker ${simulator.address}`);
}

async function replay(path: string, address: string, port: number, flags: Flags): Promise<void> {
  if (path.trim() === "") throw badInput("--replay must not be empty.");
  const other = flags.text("players")
    ? "players"
    : ["separate-addresses", "ssdp", "mdns", "fetch-urls"].find((flag) => flags.isOn(flag));
  if (other) throw badInput(`--replay and --${other} cannot be used together.`);
  const recording = await loadRecording(path);
  const starting = startReplay(recording, { address, port });
  closeOnSignal(starting);
  const running = await starting.catch((error: unknown) => {
    throw listenFailure(error, address, port, "--address");
  });
  const { exchanges, events } = recording.cli;
  console.log(`Replaying a recording at ${running.address} (commands: ${exchanges.length}, events: ${events.length})`);
  console.log(`Serve it with: heos-graphql --speaker ${running.address}`);
}
