import { allEnded } from "../../async/wait.ts";
import { quote } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { type BookmarkLauncher, didNotPlay } from "../bookmarks/bookmark-launcher.ts";
import { ensureSilent } from "../silence.ts";
import type { AnnouncementUndo, Bookmark } from "../store/format.ts";
import type { RoomVolume } from "../volume/room-volume.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";

interface Services {
  readonly heos: Pick<Heos, "house" | "playback">;
  readonly rooms: RoomVolumes;
  readonly bookmarks: BookmarkLauncher;
  readonly log: Log;
}

/** The restoration that this is a part of. */
interface Owner {
  readonly leader: Player;
  readonly rooms: readonly RoomVolume[];
  readonly undo: AnnouncementUndo;
  readonly isLeftAlone: boolean;
  isTakenOver: boolean;
  note(): Promise<void>;
  untilRequestsEnd(): Promise<void>;
}

/** Brings back what was loaded before a clip, playing or silent as it was. */
export class MusicReturn {
  #interrupted = new AbortController();
  #mustStaySilent = false;

  constructor(
    private readonly services: Services,
    private readonly owner: Owner,
  ) {}

  /** Ends the wait for the music. */
  interrupt(): void {
    this.#interrupted.abort(null);
  }

  /** The room was silenced after the clip, so whatever else it plays now is somebody's choice. */
  get playsOtherMedia(): boolean {
    return this.owner.leader.playState.value === "PLAYING" && !this.#isLoaded;
  }

  get wasSwitchedOff(): boolean {
    const { leader, rooms } = this.owner;
    return rooms.some(({ player, intent }) => player === leader && intent.beforeStandby);
  }

  async resume(): Promise<void> {
    const { owner } = this;
    const { leader, undo } = owner;
    const { bookmarks, log } = this.services;
    const bookmark = undo.nowPlaying;
    const isLoaded = this.#isLoaded;
    const isPlaying = leader.playState.value === "PLAYING";
    if (this.playsOtherMedia) owner.isTakenOver = true;
    if (owner.isLeftAlone) return;
    if (undo.clip && this.wasSwitchedOff)
      return log.warn(`${quote(leader.name)} was switched off during a clip. It gets its volume back when it wakes.`);
    // No music starts in a room that is still too loud for it.
    const loud = owner.rooms.filter((room) => room.isTooLoud && room.player.leader === leader);
    await allEnded(loud.map((room) => room.settle()));
    if (undo.playState === "PLAYING") await (bookmark ? this.#play(bookmark) : this.#goOnOrSay());
    else await this.#loadSilently(bookmark, isLoaded, isPlaying);
    if (bookmark && isLoaded && !owner.isLeftAlone && leader.playState.value !== "STOPPED")
      await bookmarks.catchUp(leader, bookmark, this.#newSignal());
  }

  /** If the room cannot be silenced after a reload, this throws, and it stays muted. */
  async unmute(): Promise<void> {
    if (this.#mustStaySilent) await this.#silenceAgain();
    const silenced = this.owner.rooms.filter(({ intent, player }) => intent.isSilenced && player.present.value);
    await allEnded(silenced.map((room) => room.settle({ isSilenced: false })));
  }

  get #isLoaded(): boolean {
    const { leader, undo } = this.owner;
    return undo.nowPlaying !== null && this.services.bookmarks.isLoaded(leader, undo.nowPlaying, true);
  }

  /** What a phone sends cannot be asked for again. If no clip has taken its place, it is only paused. */
  async #goOnOrSay(): Promise<void> {
    const { heos, log } = this.services;
    const { leader, undo } = this.owner;
    if (undo.stage === "PREPARED") await heos.playback.setState(leader, "PLAYING", SERVER);
    else log.warn(`${quote(leader.name)} stays silent: what it was playing can be started only from its own app.`);
  }

  async #play(bookmark: Bookmark): Promise<void> {
    const { bookmarks, rooms, heos } = this.services;
    const { leader, undo } = this.owner;
    const { playbackErrors, playState } = leader;
    const signal = this.#newSignal();
    let errors = playbackErrors.value;
    await rooms.guardingStart(this.owner.rooms, async () => {
      await bookmarks.play(leader, bookmark, { isSameQueue: true, signal });
      errors = playbackErrors.value;
    });
    if (playbackErrors.value !== errors && playState.value !== "PLAYING" && !signal.aborted) throw didNotPlay(bookmark);
    // A pause that came while the music was being asked for may have reached the speaker first.
    if (undo.playState !== "PLAYING" && !this.owner.isLeftAlone) await ensureSilent(heos, leader);
  }

  async #loadSilently(bookmark: Bookmark | null, isLoaded: boolean, isPlaying: boolean): Promise<void> {
    const { leader, undo, rooms } = this.owner;
    if (bookmark && (!isLoaded || (leader.playState.value !== undo.playState && !isPlaying)))
      await this.#reload(bookmark);
    if (this.#mustStaySilent || (isLoaded && rooms.some(({ intent }) => intent.isSilenced))) await this.#silenceAgain();
  }

  /** HEOS loads media only by playing it, so a room that was silent does that muted. */
  async #reload(bookmark: Bookmark): Promise<void> {
    const { bookmarks, rooms, heos } = this.services;
    const { owner } = this;
    const { leader } = owner;
    if (leader.playState.value === "PAUSED" && bookmarks.isLoaded(leader, bookmark, true))
      return heos.playback.setState(leader, "STOPPED", SERVER);
    const listeners = rooms.around(leader);
    if (!listeners.every((room) => owner.rooms.includes(room) && room.actual.muted !== null)) return;
    const signal = this.#newSignal();
    await allEnded(listeners.map((room) => room.settle({ isSilenced: true })));
    await owner.note();
    await owner.untilRequestsEnd();
    if (owner.isLeftAlone) return;
    this.#mustStaySilent = true;
    await bookmarks.play(leader, bookmark, { isSameQueue: true, signal });
  }

  async #silenceAgain(): Promise<void> {
    const { heos } = this.services;
    const { leader, undo } = this.owner;
    await this.owner.untilRequestsEnd();
    if (!this.owner.isLeftAlone && undo.playState !== "PLAYING")
      await (undo.playState === "STOPPED"
        ? heos.playback.setState(leader, "STOPPED", SERVER)
        : ensureSilent(heos, leader));
    this.#mustStaySilent = false;
  }

  #newSignal(): AbortSignal {
    this.#interrupted = new AbortController();
    return this.#interrupted.signal;
  }
}
