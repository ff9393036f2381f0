import type { Clock } from "../clock.ts";
import { Failure } from "../errors/failure.ts";
import type { Address } from "../heos/client/address.ts";
import { Device, upnpAddressOf } from "../heos/device/device.ts";
import { type SendRequest, sendHttp } from "../heos/device/http.ts";
import type { Zone } from "../heos/device/receiver/receiver-client.ts";
import { type Bond, readBond } from "../heos/device/upnp/bond.ts";
import { readPower } from "../heos/device/upnp/power.ts";
import { type DeviceSettings, readSettings } from "../heos/device/upnp/settings.ts";
import { type Position, readPosition, readTrackDetails, type TrackDetails } from "../heos/device/upnp/track.ts";
import type { PlayerInfo } from "../heos/protocol/commands/player.ts";
import { withPlausibleAddress } from "../heos/state/player-info.ts";
import { SILENT_LOG } from "../platform/log.ts";
import type { Overview } from "./connect.ts";
import type { DeviceExchange, Transcript } from "./transcript.ts";

export interface DeviceSurveyOptions {
  readonly transcript: Transcript;
  readonly clock: Clock;
  readonly signal: AbortSignal;
}

/** What the server makes of one device. A part is missing if it could not be read. */
export interface DeviceReadings {
  poweredOn?: boolean | null;
  settings?: DeviceSettings;
  offersSeek?: boolean;
  track?: TrackDetails;
  position?: Position;
  bond?: Bond;
  zones?: readonly Zone[];
}

export interface SurveyedDevice {
  readonly player: PlayerInfo;
  /** Null if the player has no address of its own, and so was not asked. */
  readonly address: Address | null;
  /** Null if its description could not be read. */
  readonly readings: DeviceReadings | null;
  /** The failures that ended a read, by the name of what was being read. */
  readonly failures: ReadonlyMap<string, Failure>;
}

/** Reads each player's UPnP port, and a receiver's HTTP interface, with the server's own readers. */
export function surveyDevices(overview: Overview, options: DeviceSurveyOptions): Promise<SurveyedDevice[]> {
  const players = overview.players.map((player) => withPlausibleAddress(player, overview.localAddress));
  // All at once, so that silent devices cost one timeout in all.
  return Promise.all(players.map((player) => surveyDevice(player, upnpAddressOf(player, players), options)));
}

async function surveyDevice(
  player: PlayerInfo,
  address: Address | null,
  options: DeviceSurveyOptions,
): Promise<SurveyedDevice> {
  const failures = new Map<string, Failure>();
  if (!address) return { player, address, readings: null, failures };
  const { upnp, receiver } = new Device(address, transcribing(player, address, options), options.clock, SILENT_LOG);
  const attempt = <T>(name: string, reading: Promise<T>): Promise<T | undefined> =>
    reading.catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      failures.set(name, error);
      return undefined;
    });
  if (!(await attempt("description", upnp.description()))) return { player, address, readings: null, failures };

  const readings: DeviceReadings = {};
  const read = async <Name extends keyof DeviceReadings>(
    name: Name,
    reading: Promise<Required<DeviceReadings>[Name]>,
  ): Promise<void> => {
    const value = await attempt(name, reading);
    if (value !== undefined) readings[name] = value;
  };
  await read("poweredOn", readPower(upnp));
  await read("settings", readSettings(upnp));
  await read("offersSeek", upnp.offers("AVTransport", "Seek"));
  await read("track", readTrackDetails(upnp));
  await read("position", readPosition(upnp));
  await read("bond", readBond(upnp));
  await read("zones", receiver.readZones());
  return { player, address, readings, failures };
}

function transcribing(player: PlayerInfo, { host }: Address, options: DeviceSurveyOptions): SendRequest {
  const { transcript, clock, signal } = options;
  return async (request) => {
    if (request.isWrite) throw new Error(`The doctor only reads, and must not send ${request.name}`);
    if (!transcript.hasRoomForDevices) throw new Failure("UNAVAILABLE", "No more replies can be kept.");
    const sentAt = clock.monotonic();
    const write = (outcome: DeviceExchange["outcome"]): void =>
      transcript.addDeviceExchange({ player, request, outcome, ms: Math.round(clock.monotonic() - sentAt) });
    // A signal of its own, since Node warns of a leak when more than ten requests listen to one.
    const reply = await sendHttp(host, request, clock, AbortSignal.any([signal])).catch((error: unknown) => {
      // A request that we cut short says nothing about the device.
      if (error instanceof Failure && !signal.aborted) write(error);
      throw error;
    });
    write(reply);
    return reply;
  };
}
