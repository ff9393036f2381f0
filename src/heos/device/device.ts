import { SerialQueue } from "../../async/serial-queue.ts";
import type { Clock } from "../../clock.ts";
import type { Log } from "../../platform/log.ts";
import type { Address } from "../client/address.ts";
import type { PlayerInfo } from "../protocol/commands/player.ts";
import { type SendRequest, toPort } from "./http.ts";
import { DESCRIPTION_MAX_AGE_MS } from "./memoize.ts";
import { PolledValue } from "./polled-value.ts";
import { ReceiverClient, type Zone } from "./receiver/receiver-client.ts";
import { RequestQueue } from "./request-queue.ts";
import { type Bond, readBond } from "./upnp/bond.ts";
import { UPNP_PORT } from "./upnp/description.ts";
import { readPower } from "./upnp/power.ts";
import { type DeviceSettings, readSettings } from "./upnp/settings.ts";
import { readTrackDetails, type TrackDetails } from "./upnp/track.ts";
import { UpnpClient } from "./upnp/upnp-client.ts";

/** How long a value is kept, and so how often it is polled. A track's details change only with an event. */
const MAX_AGE_MS = { power: 10_000, zones: 10_000, settings: 30_000, bond: 60_000, track: 5 * 60_000 };
const MAX_WRITE_QUEUED_MS = 15_000;

/**
 * Where a player's UPnP service is. Null if it has no address, or shares it with one of `players`:
 * a command for one room could then change another.
 */
export function upnpAddressOf({ pid, ip, upnpPort }: PlayerInfo, players: readonly PlayerInfo[]): Address | null {
  const isShared = players.some((other) => other.pid !== pid && other.ip === ip && other.upnpPort === upnpPort);
  return ip === null || isShared ? null : { host: ip, port: toPort(upnpPort) ?? UPNP_PORT };
}

/** One device's two HTTP interfaces, and what has been read through them. */
export class Device {
  readonly #upnpPort: number;
  readonly requests: RequestQueue;
  readonly upnp: UpnpClient;
  readonly receiver: ReceiverClient;
  /** A change is checked against the state that the one before it left. */
  readonly writes: SerialQueue;
  readonly power: PolledValue<boolean | null>;
  readonly settings: PolledValue<DeviceSettings>;
  readonly track: PolledValue<TrackDetails>;
  readonly zones: PolledValue<readonly Zone[]>;
  readonly bond: PolledValue<Bond>;
  /** What bonded sets call this device. */
  readonly memberId: PolledValue<string | null>;

  constructor({ host, port }: Address, send: SendRequest, clock: Clock, log: Log) {
    this.#upnpPort = port;
    this.requests = new RequestQueue(host, send, clock, log);
    const upnp = new UpnpClient(this.requests.send, port, clock);
    this.upnp = upnp;
    this.receiver = new ReceiverClient(this.requests.send, async () => (await upnp.description()).receiverPort, clock);
    this.writes = new SerialQueue(clock, MAX_WRITE_QUEUED_MS);
    this.power = new PolledValue(clock, MAX_AGE_MS.power, () => readPower(upnp));
    this.settings = new PolledValue(clock, MAX_AGE_MS.settings, () => readSettings(upnp));
    this.track = new PolledValue(clock, MAX_AGE_MS.track, () => readTrackDetails(upnp));
    this.zones = new PolledValue(clock, MAX_AGE_MS.zones, () => this.receiver.readZones());
    this.bond = new PolledValue(clock, MAX_AGE_MS.bond, () => readBond(upnp));
    this.memberId = new PolledValue(clock, DESCRIPTION_MAX_AGE_MS, async () => (await upnp.description()).memberId);
  }

  /** Whether the last UPnP request got no answer. */
  get isDown(): boolean {
    return this.requests.isDown(this.#upnpPort);
  }
}
