import type { Clock } from "../clock.ts";
import type { Log } from "../platform/log.ts";
import type { Address } from "./client/address.ts";
import { HeosClient } from "./client/heos-client.ts";
import { Grouping } from "./controls/grouping.ts";
import { MediaLauncher } from "./controls/media-launcher.ts";
import { PlaybackControl } from "./controls/playback.ts";
import { QueueEditor } from "./controls/queue-editor.ts";
import { BondedSets } from "./device/bonded-sets.ts";
import { DeviceCommands } from "./device/device-commands.ts";
import { DeviceRegistry } from "./device/device-registry.ts";
import { PowerControl } from "./device/power-control.ts";
import { ReceiverZones } from "./device/receiver/receiver-zones.ts";
import { SeekControl } from "./device/seek-control.ts";
import { SettingsControl } from "./device/settings-control.ts";
import { LibraryBrowser } from "./library/library-browser.ts";
import { MediaIds } from "./library/media-ids.ts";
import { PlaylistsAndFavorites } from "./library/playlists-and-favorites.ts";
import { Search } from "./library/search.ts";
import { SearchHits } from "./library/search-hits.ts";
import { ServiceOptions } from "./library/service-options.ts";
import { Sources } from "./library/sources.ts";
import { Cache } from "./lists/cache.ts";
import type { Credentials } from "./state/account.ts";
import { House } from "./state/house.ts";
import { StateSync } from "./sync/state-sync.ts";

export interface HeosOptions {
  /** With none, speakers are discovered. */
  readonly speakers: readonly Address[];
  readonly credentials: Credentials | undefined;
  readonly clock: Clock;
  readonly log: Log;
}

/** Everything HEOS, wired together. */
export class Heos {
  readonly client: HeosClient;
  readonly cache: Cache;
  readonly house: House;
  readonly playback: PlaybackControl;
  readonly grouping: Grouping;
  readonly queues: QueueEditor;
  readonly browser: LibraryBrowser;
  readonly sources: Sources;
  readonly mediaIds: MediaIds;
  readonly search: Search;
  readonly searchHits: SearchHits;
  readonly deviceCommands: DeviceCommands;
  readonly launcher: MediaLauncher;
  readonly playlistsAndFavorites: PlaylistsAndFavorites;
  readonly serviceOptions: ServiceOptions;
  readonly deviceRegistry: DeviceRegistry;
  readonly settingsControl: SettingsControl;
  readonly powerControl: PowerControl;
  readonly seekControl: SeekControl;
  readonly receiverZones: ReceiverZones;
  readonly bondedSets: BondedSets;

  constructor({ speakers, credentials, clock, log }: HeosOptions) {
    this.client = new HeosClient(speakers, clock, log);
    this.cache = new Cache(clock);
    const house = new House({ client: this.client, cache: this.cache, clock }, log, credentials);
    this.house = house;
    this.deviceRegistry = new DeviceRegistry(house, log);
    this.settingsControl = new SettingsControl(house, this.deviceRegistry);
    this.powerControl = new PowerControl(house, this.deviceRegistry);
    this.seekControl = new SeekControl(house, this.deviceRegistry);
    this.receiverZones = new ReceiverZones(house, this.deviceRegistry);
    this.bondedSets = new BondedSets(house, this.deviceRegistry);
    this.playback = new PlaybackControl(house);
    this.grouping = new Grouping(house, this.bondedSets);
    this.queues = new QueueEditor(house, this.playback);
    this.browser = new LibraryBrowser(house.account, this.cache);
    this.sources = new Sources(house, this.browser);
    this.mediaIds = new MediaIds(this.browser, this.sources);
    this.search = new Search(house, this.browser, this.sources);
    this.searchHits = new SearchHits(this.search, this.browser, this.sources);
    this.launcher = new MediaLauncher(house, this.playback, this.queues, this.browser, this.searchHits);
    this.deviceCommands = new DeviceCommands(house, this.playback, this.launcher, this.browser, this.sources, log);
    this.playlistsAndFavorites = new PlaylistsAndFavorites(house, this.browser, this.mediaIds);
    this.serviceOptions = new ServiceOptions(house, this.browser, this.mediaIds, this.sources);
  }

  /** Resolves when the house is first loaded. */
  start(): Promise<void> {
    const { client, house } = this;
    const sync = new StateSync(house, this.browser, this.sources);
    client.start({ load: (session) => sync.load(session), onEvent: (event) => house.receive(event) });
    return new Promise((resolve) => client.state.watch(() => client.isConnected && resolve()));
  }

  close(): Promise<void> {
    this.deviceRegistry.close();
    return this.client.close();
  }
}
