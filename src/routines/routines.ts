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
import { Scheduler } from "./schedules/scheduler.ts";
import { Schedules } from "./schedules/schedules.ts";
import { SleepTimers } from "./sleep-timers/sleep-timers.ts";
import { ClipLinks } from "./sounds/clip-links.ts";
import { Clips } from "./sounds/clips.ts";
import { Sounds } from "./sounds/sounds.ts";
import { Speech } from "./sounds/speech.ts";
import { enginesFor } from "./sounds/speech-engines.ts";
import { Store } from "./store/store.ts";
import { UndoLog } from "./store/undo-log.ts";
import { Triggers } from "./triggers/triggers.ts";
import { type ServerAddress, ServerOrigin } from "./urls/server-origin.ts";
import { ShortLinks } from "./urls/short-links.ts";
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
  readonly speechCommand: readonly string[] | null;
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
  readonly clips: Clips;
  readonly clipLinks = new ClipLinks();
  readonly schedules: Schedules;
  readonly triggers: Triggers;
  readonly #options: RoutinesOptions;
  readonly #queue: RoutineQueue;
  readonly #undoLog: UndoLog;
  readonly #scheduler: Scheduler;
  readonly #closing = new AbortController();

  constructor(options: RoutinesOptions) {
    const { heos, dataDir, speechCommand, log, serverAddress } = options;
    const { house } = heos;
    const { signal: closing } = this.#closing;
    // Every running routine listens to this signal, so Node's warning about too many listeners does not apply.
    setMaxListeners(0, closing);
    const store = new Store(dataDir, log);
    const undoLog = new UndoLog(store, house.clock, log);
    const rooms = new RoomVolumes({ house, undoLog, log, closing });
    const queue = new RoutineQueue(house.clock);
    const serverOrigin = new ServerOrigin(house.client, serverAddress);
    const shortLinks = new ShortLinks(serverOrigin);
    const startedMedia = new StartedMedia(heos, shortLinks);
    const bookmarks = new BookmarkLauncher(heos, startedMedia, log);
    const fades = new Fades(house, rooms, log, closing);
    const services = { heos, store, undoLog, rooms, queue, startedMedia, bookmarks, fades, log, closing };
    this.#options = options;
    this.#queue = queue;
    this.#undoLog = undoLog;
    this.store = store;
    this.shortLinks = shortLinks;
    this.startedMedia = startedMedia;
    this.playerVolume = new PlayerVolumeControl(house.client, rooms);
    this.groupVolume = new GroupVolumeControl(house, rooms);
    this.fades = fades;
    this.volumeLimits = new VolumeLimits(house, rooms, store, log);
    this.sleepTimers = new SleepTimers(services);
    this.scenes = new Scenes(services);
    const recovery = new Recovery({ ...services, sleepTimersOver: () => this.sleepTimers.idle() });
    this.clips = new Clips(dataDir);
    const speech = new Speech(enginesFor(speechCommand, process.platform), house.clock, closing);
    const sounds = new Sounds({ clips: this.clips, clipLinks: this.clipLinks, speech, shortLinks, serverOrigin });
    this.announcer = new Announcer({ ...services, recovery, sounds });
    this.schedules = new Schedules(store, this.scenes, house.clock);
    this.#scheduler = new Scheduler({ ...services, schedules: this.schedules, sleepTimers: this.sleepTimers });
    this.triggers = new Triggers(store, house.clock, log, closing);
  }

  async open(): Promise<void> {
    await this.store.open();
    this.#undoLog.open();
  }

  /** An announcement under way is cut short, and gets a moment to put its rooms back. */
  async close(): Promise<void> {
    const { heos, log } = this.#options;
    this.#closing.abort(null);
    await waitAtMost(heos.house.clock, RESTORE_ON_CLOSE_MS, Promise.all([this.#queue.idle(), this.#scheduler.idle()]));
    const names = this.#undoLog.players.map(quote).join(", ");
    if (names) log.info(`${names} will be put back at the next start.`);
    await this.#undoLog.close();
    await this.store.close();
  }
}
