import { type Clock, systemClock } from "../clock.ts";
import { type ArtworkServer, castCoverPath, coverPath, serveArtwork } from "./artwork/server.ts";
import { evaluate } from "./commands/evaluate.ts";
import { Device } from "./device/device.ts";
import { type Models, modelOf } from "./device-models.ts";
import type { Account } from "./house/account.ts";
import type { Group } from "./house/groups.ts";
import { House } from "./house/house.ts";
import { setInitialState } from "./house/initial-state.ts";
import type { Player } from "./house/player.ts";
import { roomsFor } from "./house/rooms.ts";
import { LOCAL_ALBUMS, tracksOf } from "./library/albums.ts";
import type { Library } from "./library/library.ts";
import { type CastKind, castStation, type Track } from "./library/media.ts";
import { LONG_STATION } from "./library/radio.ts";
import type { Connection } from "./network/connection.ts";
import { answerSearches } from "./network/discovery.ts";
import { Dispatcher, type Reaction } from "./network/dispatcher.ts";
import { addressAfter } from "./network/listen.ts";
import { answerMdns } from "./network/mdns.ts";
import { Speaker } from "./network/speaker.ts";
import { DEFAULT_QUIRKS, type Quirks } from "./quirks.ts";
import { cycle, hashOf, strikes } from "./random.ts";
import { Timers } from "./timers.ts";
import type { CommandFilter, Traffic } from "./traffic.ts";
import { Command } from "./wire/command.ts";
import { eventFrame, type Frame, successFrame } from "./wire/frames.ts";
import { ErrorId } from "./wire/refusal.ts";

const STANDARD_CLI_PORT = 1255;

export interface SimulatorOptions {
  /** From 1 to 64. Default 6. */
  readonly players?: number;
  /** Default 127.0.0.1. */
  readonly address?: string;
  /** Default 0, which takes a free one. */
  readonly port?: number;
  /** Gives each player a speaker of its own, at addresses that count up from `address`. By default they share one. */
  readonly separateAddresses?: boolean;
  /** Answers SSDP searches, on every network card. Default false. */
  readonly ssdp?: boolean;
  /** Answers mDNS questions, on every network card. Default false. */
  readonly mdns?: boolean;
  readonly clock?: Clock;
  /** The quirks of the whole house. A room's model overrides them. */
  readonly quirks?: Partial<Quirks>;
  /** Default "ideal". */
  readonly models?: Models;
}

/** Starts a simulated HEOS system. Rejects with Node's error if it cannot listen. */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const { address = "127.0.0.1", separateAddresses = false } = options;
  const rooms = roomsFor(options.players).map((room, index) => ({
    ...room,
    ip: separateAddresses ? addressAfter(address, index) : address,
  }));
  const quirks = { ...structuredClone(DEFAULT_QUIRKS), ...options.quirks };
  const artwork = await serveArtwork(address);
  const house = new House({ rooms, quirks, timers: new Timers(options.clock ?? systemClock), origin: artwork.origin });
  return Simulator.open(house, artwork, options);
}

/** A running HEOS system, with the handles that a test needs to watch it and to make it misbehave. */
export class Simulator {
  /** Called at every change in the house, even one whose event is lost. */
  onChange: (() => void) | undefined;
  readonly #house: House;
  readonly #artwork: ArtworkServer;
  readonly #dispatcher: Dispatcher;
  readonly #speakers: Speaker[] = [];
  readonly #devices: Device[] = [];
  #stopMdns: (() => void) | undefined;
  #stopDiscovery: (() => void) | undefined;

  private constructor(house: House, artwork: ArtworkServer) {
    this.#house = house;
    this.#artwork = artwork;
    this.#dispatcher = new Dispatcher(house);
    house.onEvent = (event, message) => {
      this.onChange?.();
      if (!house.quirks.losesEvents && !strikes(house.quirks.chaos, "loseEvents")) this.emit(event, message);
    };
  }

  /** @internal */
  static async open(house: House, artwork: ArtworkServer, options: SimulatorOptions): Promise<Simulator> {
    const simulator = new Simulator(house, artwork);
    setInitialState(house);
    for (const player of house.players) {
      Object.assign(player.quirks, modelOf(options.models ?? "ideal", player.name));
      player.power.followPlayback();
    }
    if (cycle(house.players, 0).quirks.hasLongFavorite) house.library.accountLibrary.addFavorite(LONG_STATION);
    try {
      await simulator.#openDevices(options);
      await simulator.#listen(options);
    } catch (error) {
      await simulator.close();
      throw error;
    }
    return simulator;
  }

  /** `host:port` of the first speaker. */
  get address(): string {
    return cycle(this.#speakers, 0).address;
  }

  /** One for each player with `separateAddresses`; otherwise only the first player's. */
  get speakers(): readonly Speaker[] {
    return this.#speakers;
  }

  get players(): readonly Player[] {
    return this.#house.players;
  }

  get groups(): Group[] {
    return this.#house.groups.actual;
  }

  get account(): Account {
    return this.#house.account;
  }

  get library(): Library {
    return this.#house.library;
  }

  get quirks(): Quirks {
    return this.#house.quirks;
  }

  get traffic(): Traffic {
    return this.#dispatcher.traffic;
  }

  get openSockets(): number {
    return this.#speakers.reduce((sum, { openSockets }) => sum + openSockets, 0);
  }

  /** What `quirks.fetchesUrls` has fetched, redirects included. */
  get fetchedUrls(): readonly string[] {
    return this.#house.fetcher.fetched;
  }

  player(name: string): Player {
    return named(this.players, name, "player");
  }

  speaker(name: string): Speaker {
    return named(this.#speakers, name, "speaker");
  }

  /** A room's UPnP port and receiver interface, and what they hold. */
  device(name: string): Device {
    return cycle(this.#devices, this.players.indexOf(this.player(name)));
  }

  /** Makes a stereo pair or a surround set, led by the first. Real systems are said to show one as a group, or not at all. */
  bond(names: readonly string[], { asGroup = true } = {}): void {
    const players = names.map((name) => this.player(name));
    for (const player of players) player.bondedSet = players;
    if (asGroup) this.#house.groups.set(cycle(players, 0), players.slice(1));
    else this.#house.emit("players_changed");
  }

  /** Carries out a `heos://` command at once, as another controller would. Traffic and overrides never see it. */
  run(line: string): Frame {
    const command = new Command(line);
    const { frame, effect } = evaluate({
      command,
      house: this.#house,
      quirks: this.quirks,
      session: { registered: false, pretty: false },
      reboot: () => cycle(this.#speakers, 0).reboot(),
    });
    effect?.();
    return frame ?? successFrame(command, {});
  }

  /** Replaces the reaction to matching commands, `times` times or until the returned function is called. */
  override(filter: CommandFilter, reaction: Reaction, { times = Number.POSITIVE_INFINITY } = {}): () => void {
    return this.#dispatcher.override(filter, reaction, times);
  }

  /** Sends an event, such as `player_queue_changed`, to every registered socket. Nothing else changes. */
  emit(event: string, message?: string): void {
    const frame = eventFrame(event, message);
    if (event.endsWith("sources_changed")) this.#house.hasUnreadSources = true;
    for (const connection of this.#registered()) connection.send(frame);
  }

  /** Sends bytes as they are to every registered socket. */
  sendRaw(bytes: string | Uint8Array): void {
    for (const connection of this.#registered()) connection.sendRaw(bytes);
  }

  turnKnob(name: string, level: number): void {
    this.#house.mixer.setVolume([this.player(name)], level);
  }

  /** Stops a room, and puts it into standby at once. */
  standBy(name: string): void {
    this.player(name).playback.stop();
    this.player(name).power.standBy();
  }

  /** Plays what a phone sends. */
  cast(name: string, kind: CastKind, album: string = kind): void {
    this.#artwork.aliases.set(castCoverPath(this.player(name).leader.name), coverPath(album));
    this.player(name).playback.start(castStation(kind, album));
  }

  /** Adds a track with any name to the end of a room's queue. */
  enqueue(name: string, track: Pick<Track, "name"> & Partial<Track>): void {
    const model = cycle(tracksOf(LOCAL_ALBUMS), 0);
    this.player(name).playback.add([{ ...model, mid: `added/${hashOf(track.name) >>> 0}`, ...track }], "last");
  }

  /** Takes a player out of `get_players`, and makes its pid unknown, until `bringBack`. */
  dropOut(name: string): void {
    this.#house.setOnline(this.player(name), false);
  }

  bringBack(name: string): void {
    this.#house.setOnline(this.player(name), true);
  }

  /** Gives the named players, or all of them, a new version and a new pid. Their serials stay. */
  updateFirmware(...names: string[]): void {
    this.#house.updateFirmware(names.length > 0 ? names.map((name) => this.player(name)) : this.players);
  }

  /** Signs the account out, and sends no event. */
  signOutSilently(): void {
    this.account.signedIn = false;
  }

  /** Stops the events of every open socket until it registers again. */
  forgetRegistrations(): void {
    for (const connection of this.#registered()) connection.registered = false;
  }

  /** Makes `set_group` fail for `ms`, which may be `Infinity`. */
  refuseGrouping(ms: number, eid: number = ErrorId.busy): void {
    this.#house.groups.refuseFor(ms, eid);
  }

  async close(): Promise<void> {
    this.#house.timers.close();
    this.#house.fetcher.close();
    this.#stopDiscovery?.();
    this.#stopMdns?.();
    for (const device of this.#devices) device.close();
    for (const speaker of this.#speakers) {
      speaker.refuseConnections();
      speaker.dropSockets();
    }
    await this.#artwork.close();
  }

  /** Where the CLI has its standard port, so has the UPnP service of each player with an address of its own. */
  async #openDevices({ port, separateAddresses = false }: SimulatorOptions): Promise<void> {
    for (const [index, player] of this.players.entries()) {
      const device = new Device(player);
      this.#devices.push(device);
      await device.open(port === STANDARD_CLI_PORT && (separateAddresses || index === 0));
    }
  }

  async #listen({ port = 0, separateAddresses, ssdp, mdns }: SimulatorOptions): Promise<void> {
    for (const player of separateAddresses ? this.players : this.players.slice(0, 1)) {
      const speaker = new Speaker(player, this.#speakers[0]?.port ?? port, this.#house, this.#dispatcher);
      this.#speakers.push(speaker);
      await speaker.acceptConnections();
    }
    if (ssdp) this.#stopDiscovery = await answerSearches(cycle(this.#speakers, 0).host, this.quirks);
    if (mdns) this.#stopMdns = await answerMdns(this.#speakers.map(({ name }) => this.device(name).state));
  }

  #registered(): Connection[] {
    return this.#speakers.flatMap(({ connections }) => [...connections].filter(({ registered }) => registered));
  }
}

function named<T extends { readonly name: string }>(candidates: readonly T[], name: string, noun: string): T {
  const found = candidates.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`The simulator has no ${noun} named "${name}"`);
  return found;
}
