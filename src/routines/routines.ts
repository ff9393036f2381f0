import { setMaxListeners } from "node:events";
import type { Log } from "../common/log.ts";
import { atMost } from "../common/waiting.ts";
import type { Heos } from "../heos/heos.ts";
import { Announcer } from "./announcer.ts";
import { Fades } from "./fades.ts";
import { Scenes } from "./scenes.ts";
import { ShortLinks, type Whereabouts } from "./short-links.ts";
import { SleepTimers } from "./sleep-timers.ts";
import { Store } from "./store/store.ts";
import { VolumeLimits } from "./volume-limits.ts";

const RESTORE_ON_CLOSE_MS = 5000;

export interface RoutinesOptions {
  readonly heos: Heos;
  readonly dataDir: string;
  readonly log: Log;
  whereabouts(): Whereabouts;
}

/** What HEOS itself has no command for, wired together. */
export class Routines {
  readonly store: Store;
  readonly shortLinks: ShortLinks;
  readonly fades: Fades;
  readonly volumeLimits: VolumeLimits;
  readonly announcer: Announcer;
  readonly sleepTimers: SleepTimers;
  readonly scenes: Scenes;
  readonly #heos: Heos;
  readonly #closing = new AbortController();

  constructor({ heos, dataDir, log, whereabouts }: RoutinesOptions) {
    const { signal: closing } = this.#closing;
    // Every routine under way listens to it.
    setMaxListeners(0, closing);
    const store = new Store(dataDir, log);
    const fades = new Fades(heos, log);
    this.#heos = heos;
    this.store = store;
    this.fades = fades;
    this.shortLinks = new ShortLinks(heos.link, whereabouts);
    this.volumeLimits = new VolumeLimits(heos, store, log, closing);
    this.announcer = new Announcer(heos, fades, this.shortLinks, closing);
    this.sleepTimers = new SleepTimers({
      heos,
      store,
      fades,
      log,
      closing,
      announcementsOver: () => this.announcer.idle(),
    });
    this.scenes = new Scenes(heos, store, this.announcer);
  }

  /** An announcement under way is cut short, and gets a moment to put its rooms back. */
  async close(): Promise<void> {
    this.#closing.abort(null);
    this.fades.close();
    await atMost(this.#heos.house.clock, RESTORE_ON_CLOSE_MS, this.announcer.idle());
    await this.store.close();
  }
}
