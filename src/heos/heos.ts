import type { Clock } from "../clock.ts";
import type { Log } from "../platform/log.ts";
import type { Address } from "./client/address.ts";
import { Link } from "./client/heos-client.ts";
import { Grouping } from "./controls/grouping.ts";
import { Jukebox } from "./controls/media-launcher.ts";
import { PlaybackControl } from "./controls/playback.ts";
import { QueueEditor } from "./controls/queue-editor.ts";
import { Devices } from "./device/device-commands.ts";
import { Browser } from "./library/library-browser.ts";
import { Catalogue } from "./library/media-ids.ts";
import { Collections } from "./library/playlists-and-favorites.ts";
import { Search } from "./library/search.ts";
import { SearchHits } from "./library/search-hits.ts";
import { Services } from "./library/service-options.ts";
import { Sources } from "./library/sources.ts";
import { Cache } from "./lists/cache.ts";
import type { Credentials } from "./state/account.ts";
import { House } from "./state/house.ts";
import { Keeper } from "./sync/state-sync.ts";

export interface HeosOptions {
  /** With none, speakers are discovered. */
  readonly speakers: readonly Address[];
  readonly credentials: Credentials | undefined;
  readonly clock: Clock;
  readonly log: Log;
}

/** Everything HEOS, wired together. */
export class Heos {
  readonly link: Link;
  readonly cache: Cache;
  readonly house: House;
  readonly playback: PlaybackControl;
  readonly grouping: Grouping;
  readonly queues: QueueEditor;
  readonly browser: Browser;
  readonly sources: Sources;
  readonly catalogue: Catalogue;
  readonly search: Search;
  readonly searchHits: SearchHits;
  readonly devices: Devices;
  readonly jukebox: Jukebox;
  readonly collections: Collections;
  readonly services: Services;

  constructor({ speakers, credentials, clock, log }: HeosOptions) {
    this.link = new Link(speakers, clock, log);
    this.cache = new Cache(clock);
    const house = new House({ link: this.link, cache: this.cache, clock }, log, credentials);
    this.house = house;
    this.playback = new PlaybackControl(house);
    this.grouping = new Grouping(house);
    this.queues = new QueueEditor(house, this.playback);
    this.browser = new Browser(house.account, this.cache);
    this.sources = new Sources(house, this.browser);
    this.catalogue = new Catalogue(this.browser, this.sources);
    this.search = new Search(house, this.browser, this.sources);
    this.searchHits = new SearchHits(this.search, this.browser, this.sources);
    this.jukebox = new Jukebox(house, this.playback, this.queues, this.browser, this.searchHits);
    this.devices = new Devices(house, this.playback, this.jukebox, this.browser, this.sources, log);
    this.collections = new Collections(house, this.browser, this.catalogue);
    this.services = new Services(house, this.browser, this.catalogue, this.sources);
  }

  /** Resolves when the house is first loaded. */
  start(): Promise<void> {
    const { link, house } = this;
    const keeper = new Keeper(house, this.browser, this.sources);
    link.start({ load: (session) => keeper.load(session), onEvent: (event) => house.receive(event) });
    return new Promise((resolve) => link.state.watch(() => link.isConnected && resolve()));
  }

  close(): Promise<void> {
    return this.link.close();
  }
}
