import { setMaxListeners } from "node:events";
import { waitAtMost } from "../../async/wait.ts";
import type { Cancel } from "../../clock.ts";
import { Failure, quote } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { type Watchable, watchAll } from "../../reactive/cell.ts";
import { type Caller, SERVER } from "../caller.ts";
import { formatAddress } from "../client/address.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import { Device, upnpAddressOf } from "./device.ts";
import { type SendRequest, sendHttp } from "./http.ts";
import type { DeviceSettings } from "./upnp/settings.ts";
import type { TrackDetails } from "./upnp/track.ts";

const BRIEF_WAIT_MS = 500;
const MAX_WAIT_MS = 5000;

interface Entry {
  /** Another address or firmware is another device, as far as its descriptions go. */
  readonly key: string;
  readonly device: Device;
  readonly stopWatching: Cancel;
}

/** Finds each player's device, and marks its values stale on the CLI's events. Nothing is sent until one is asked for. */
export class DeviceRegistry {
  readonly #entries = new Map<Player, Entry>();
  readonly #listeners = new Set<(player: Player) => void>();
  readonly #closing = new AbortController();
  #lastReplyAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly house: House,
    private readonly log: Log,
  ) {
    // Every device may have a request under way.
    setMaxListeners(0, this.#closing.signal);
    house.onEvent(({ kind }) => {
      if (kind !== "GROUPS_CHANGED" && kind !== "PLAYERS_CHANGED") return;
      for (const { device } of this.#entries.values()) device.bond.markStale();
    });
  }

  /** Null while the player is offline, or has no address of its own. */
  find(player: Player, caller: Caller): Device | null {
    if (!this.house.isOnline(player, caller)) return null;
    const info = caller.read(player.info);
    const present = caller.read(this.house.playerRegistry.known).filter((each) => caller.read(each.present));
    const address = upnpAddressOf(
      info,
      present.map((each) => caller.read(each.info)),
    );
    if (!address) return null;
    const key = `${formatAddress(address)} ${info.firmware}`;
    const known = this.#entries.get(player);
    if (known?.key === key) return known.device;

    known?.stopWatching();
    const { clock } = this.house;
    const { signal } = this.#closing;
    const send: SendRequest = async (request) => {
      const reply = await sendHttp(address.host, request, clock, signal);
      this.#lastReplyAt = clock.monotonic();
      return reply;
    };
    const device = new Device(address, send, clock, this.log);
    this.#entries.set(player, { key, device, stopWatching: this.#watch(player, device) });
    return device;
  }

  /** Runs a change to a device, after those that came before it. */
  async change<T>(player: Player, caller: Caller, run: (device: Device) => Promise<T>): Promise<T> {
    requireOnline(this.house.client, player);
    const device = this.find(player, SERVER);
    if (!device) throw new Failure("UNSUPPORTED", `${quote(player.name)} does not report an address of its own.`);
    caller.countCommand();
    if (caller !== SERVER) for (const listener of this.#listeners) listener(player);
    return device.writes.run(() => {
      if (caller.isCancelled()) throw new Failure("UNAVAILABLE", "The client has gone. Nothing was sent.");
      if (caller !== SERVER) device.requests.shortenBackoff();
      return run(device);
    });
  }

  onClientChange(listener: (player: Player) => void): void {
    this.#listeners.add(listener);
  }

  /**
   * For whatever also works without these ports, such as an announcement. It waits half a second at most for `work`,
   * which goes on, and not at all for a device whose last request got no answer.
   */
  async waitBriefly(player: Player, work: Promise<void>): Promise<void> {
    if (!this.find(player, SERVER)?.isDown) await waitAtMost(this.house.clock, BRIEF_WAIT_MS, work);
  }

  /** Waits for `work` until no device has answered for half a second, and for five seconds at most. */
  async waitWhileAnswering(work: Promise<unknown>): Promise<void> {
    const { clock } = this.house;
    const deadline = clock.monotonic() + MAX_WAIT_MS;
    let waitMs = BRIEF_WAIT_MS;
    while (waitMs > 0 && !(await waitAtMost(clock, waitMs, work))) {
      waitMs = Math.min(this.#lastReplyAt + BRIEF_WAIT_MS, deadline) - clock.monotonic();
    }
  }

  poweredOn(player: Player, caller: Caller): boolean | null | Promise<boolean | null> {
    return this.find(player, caller)?.power.get(caller) ?? null;
  }

  settings(player: Player, caller: Caller): DeviceSettings | null | Promise<DeviceSettings | null> {
    return this.find(player, caller)?.settings.get(caller) ?? null;
  }

  /** A group's leader does the playing, so it is the one to ask. */
  track<Key extends keyof TrackDetails>(
    player: Player,
    key: Key,
    caller: Caller,
  ): TrackDetails[Key] | null | Promise<TrackDetails[Key] | null> {
    caller.read(player.group);
    const details = this.find(player.leader, caller)?.track.get(caller);
    return details instanceof Promise ? details.then((read) => read?.[key] ?? null) : (details?.[key] ?? null);
  }

  close(): void {
    this.#closing.abort(null);
  }

  #watch(player: Player, { power, zones, settings, track, bond }: Device): Cancel {
    const { playState, nowPlaying, mediaEvents, volumeState, present } = player;
    const staleOn = (cells: readonly Watchable[], ...values: readonly { markStale(): void }[]): Cancel =>
      watchAll(cells, () => {
        for (const value of values) value.markStale();
      });
    const cancels = [
      // Standby shows in the CLI as a stop, and as a change of volume.
      staleOn([playState, mediaEvents, volumeState.volume, volumeState.muted], power, zones),
      // A soundbar keeps its settings for each source.
      staleOn([mediaEvents], settings),
      staleOn([playState, mediaEvents], track),
      nowPlaying.watch(() => track.clear()),
      // No events come during an outage.
      staleOn([this.house.client.state], power, zones, settings, track, bond),
      // A player that has been away may have restarted, and is asked afresh.
      present.watch(() => {
        stopWatching();
        this.#entries.delete(player);
      }),
    ];
    const stopWatching = (): void => {
      for (const cancel of cancels) cancel();
    };
    return stopWatching;
  }
}
