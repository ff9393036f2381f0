import { setMaxListeners } from "node:events";
import { waitAtMost } from "../async/wait.ts";
import { quote } from "../errors/failure.ts";
import type { Heos } from "../heos/heos.ts";
import type { Log } from "../platform/log.ts";
import { Announcer } from "./announcements/announcer.ts";
import { Recovery } from "./announcements/recovery.ts";
import { BookmarkLauncher } from "./bookmarks/bookmark-launcher.ts";
import { StartedMedia } from "./bookmarks/started-media.ts";
import { RoutineQueue } from "./routine-queue.ts";
import { Scenes } from "./scenes/scenes.ts";
import { SleepTimers } from "./sleep-timers/sleep-timers.ts";
import { Store } from "./store/store.ts";
import { UndoLog } from "./store/undo-log.ts";
import { type ServerAddress, ShortLinks } from "./urls/short-links.ts";
import { Fades } from "./volume/fades.ts";
import { GroupVolumeControl } from "./volume/group-volume-control.ts";
import { VolumeLimits } from "./volume/limits.ts";
import { PlayerVolumeControl } from "./volume/player-volume-control.ts";
import { RoomVolumes } from "./volume/room-volumes.ts";

/** Less than the ten seconds that Docker waits before it kills. */
const RESTORE_ON_CLOSE_MS = 8000;

export interface RoutinesOptions {
  readonly heos: Heos;
  readonly dataDir: string;
  readonly log: Log;
  serverAddress(): ServerAddress;
}

/** Wires together the routines and the volume controls. */
export class Routines {
  readonly store: Store;
  readonly shortLinks: ShortLinks;
  readonly startedMedia: StartedMedia;
  readonly playerVolume: PlayerVolumeControl;
  readonly groupVolume: GroupVolumeControl;
  readonly fades: Fades;
  readonly volumeLimits: VolumeLimits;
  readonly announcer: Announcer;
  readonly sleepTimers: SleepTimers;
  readonly scenes: Scenes;
  readonly #options: RoutinesOptions;
  readonly #queue: RoutineQueue;
  readonly #undoLog: UndoLog;
  readonly #closing = new AbortController();

  constructor(options: RoutinesOptions) {
    const { heos, dataDir, log, serverAddress } = options;
    const { house } = heos;
    const { signal: closing } = this.#closing;
    // Every running routine listens to this signal, so Node's warning about too many listeners does not apply.
    setMaxListeners(0, closing);
    const store = new Store(dataDir, log);
    const undoLog = new UndoLog(store, house.clock, log);
    const rooms = new RoomVolumes({ house, undoLog, log, closing });
    const queue = new RoutineQueue(house.clock);
    const shortLinks = new ShortLinks(house.client, serverAddress);
    const startedMedia = new StartedMedia(heos, shortLinks);
    const bookmarks = new BookmarkLauncher(heos, startedMedia);
    const services = { heos, store, undoLog, rooms, queue, shortLinks, startedMedia, bookmarks, log, closing };
    this.#options = options;
    this.#queue = queue;
    this.#undoLog = undoLog;
    this.store = store;
    this.shortLinks = shortLinks;
    this.startedMedia = startedMedia;
    this.playerVolume = new PlayerVolumeControl(house.client, rooms);
    this.groupVolume = new GroupVolumeControl(house, rooms);
    this.fades = new Fades(house, rooms, log, closing);
    this.volumeLimits = new VolumeLimits(house, rooms, store, log);
    this.sleepTimers = new SleepTimers(services);
    this.scenes = new Scenes(services);
    const recovery = new Recovery({ ...services, sleepTimersOver: () => this.sleepTimers.idle() });
    this.announcer = new Announcer({ ...services, recovery });
  }

  async open(): Promise<void> {
    await this.store.open();
    this.#undoLog.open();
  }

  /** An announcement under way is cut short, and gets a moment to put its rooms back. */
  async close(): Promise<void> {
    const { heos, log } = this.#options;
    this.#closing.abort(null);
    await waitAtMost(heos.house.clock, RESTORE_ON_CLOSE_MS, this.#queue.idle());
    const names = this.#undoLog.players.map(quote).join(", ");
    if (names) log.info(`${names} will be put back at the next start.`);
    await this.#undoLog.close();
    await this.store.close();
  }
}
