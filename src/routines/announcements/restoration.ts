import { allEnded, waitUntil } from "../../async/wait.ts";
import { Failure, hasCode, quote, type Report } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { Cell } from "../../reactive/cell.ts";
import { type BookmarkLauncher, didNotPlay } from "../bookmarks/bookmark-launcher.ts";
import { failureOf } from "../player-references.ts";
import { ignoreRefusal, isTransient, retry } from "../retry.ts";
import { ensureSilent, stop } from "../silence.ts";
import type { AnnouncementUndo, Bookmark } from "../store/format.ts";
import type { UndoLog } from "../store/undo-log.ts";
import { musicVolume } from "../volume/intent.ts";
import type { RoomVolume } from "../volume/room-volume.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";
import type { StandbyParts } from "../volume/standby.ts";
import { ClipRemoval } from "./clip-removal.ts";
import { MAX_OUTAGE_MS } from "./clip-stages.ts";
import { StandbyReturn } from "./standby-return.ts";

export interface AnnouncementServices {
  readonly heos: Pick<Heos, "house" | "playback" | "queues" | "launcher" | "seekControl"> & StandbyParts;
  readonly rooms: RoomVolumes;
  readonly bookmarks: BookmarkLauncher;
  readonly undoLog: UndoLog;
  readonly log: Log;
  readonly closing: AbortSignal;
}

/** Puts one player or group back after a clip. What people ask for meanwhile changes what it does. */
export class Restoration {
  /** Whether a person has chosen other media, which is then left alone. */
  isTakenOver = false;
  /** Whether the rooms' ceilings are a recovery's, which end with the clip, and not a sleep timer's. */
  releasesCeilings = false;
  /** The requests of clients that are on their way. No step is taken before their outcome is known. */
  readonly pendingRequests = new Cell(0);
  readonly removal: ClipRemoval;
  #interrupted = new AbortController();
  #mustStaySilent = false;

  constructor(
    private readonly services: AnnouncementServices,
    readonly leader: Player,
    readonly rooms: readonly RoomVolume[],
    readonly undo: AnnouncementUndo,
    private readonly standby = new StandbyReturn(services, undo.standby),
  ) {
    this.removal = new ClipRemoval(services.heos.queues, leader, undo);
  }

  /** Changes the record of what to undo, and stores it. */
  note(change: Partial<AnnouncementUndo> = {}): Promise<void> {
    return this.services.undoLog.set(this, Object.assign(this.undo, change, { standby: this.standby.record }));
  }

  /** A client has changed something on this device, and so wants it on. */
  keepAwake(player: Player): void {
    this.standby.forget(player);
  }

  /** Ends the clip and takes it out of the queue, so that another can follow. */
  async clearClip(): Promise<void> {
    await this.#untilRequestsEnd();
    await this.#endClip();
    await this.#removeClip();
    await this.note({ stage: "PREPARED", clip: null });
  }

  /** Ends the wait for the music, since a person has asked for something else. */
  interrupt(): void {
    this.#interrupted.abort(null);
    const silenced = this.isTakenOver ? this.rooms.filter(({ intent }) => intent.isSilenced) : [];
    for (const room of silenced) room.settle({ isSilenced: false }).catch(() => {});
  }

  /** A step that is refused goes to `report`, and the others are still taken. Throws if the player stays out of reach. */
  async run(report: Report): Promise<void> {
    const { heos, closing, undoLog } = this.services;
    const steps = [
      () => this.#endClip(),
      () => this.#restoreVolumes(),
      () => this.#removeClip(),
      () => this.#restoreMode(),
      () => this.#resume(),
      () => this.#unmute(),
    ];
    let lastMessage = "";
    for (const step of steps) {
      await retry(heos.house, this.leader, MAX_OUTAGE_MS, closing, async () => {
        await this.#untilRequestsEnd();
        await step().catch((error: unknown) => this.#warnOfLateCommand(error));
      }).catch((error: unknown) => {
        if (isTransient(error)) throw error;
        // The log hears of it too, since a doorbell does not wait for its answer.
        const failure = failureOf(this.leader.name, error);
        if (failure.message === lastMessage) return;
        lastMessage = failure.message;
        this.services.log.warn(`An announcement has left something behind. ${failure.message}`);
        report(failure);
      });
    }
    for (const room of this.rooms) {
      if (this.releasesCeilings) room.keepCeiling();
      room.stayQuiet();
    }
    await this.standby.run(() => this.#mayStandBy);
    await undoLog.set(this, null);
  }

  /** The step is taken again. But the first command can still be carried out, and would undo the steps after it. */
  #warnOfLateCommand(error: unknown): never {
    if (isTransient(error) && hasCode(error, "TIMEOUT"))
      this.services.log.warn(`${quote(this.leader.name)} did not answer in time, and may still act on an old command.`);
    throw error;
  }

  get #isLeftAlone(): boolean {
    return this.isTakenOver || this.leader.leader !== this.leader;
  }

  get #mayStandBy(): boolean {
    const isWanted = this.undo.playState === "PLAYING" || this.leader.playState.value === "PLAYING";
    return !this.#isLeftAlone && !isWanted && this.pendingRequests.value === 0;
  }

  get hasClipLoaded(): boolean {
    const media = this.leader.nowPlaying.value;
    const { clip, stage } = this.undo;
    if (stage !== "SENT" || this.leader.leader !== this.leader || media?.kind !== "TRACK") return false;
    return clip
      ? media.queuePosition === clip.position && media.mid === clip.mediaId
      : media.isUrl && !this.isTakenOver;
  }

  async #untilRequestsEnd(): Promise<void> {
    const { pendingRequests } = this;
    await waitUntil(
      this.services.heos.house.clock,
      [pendingRequests],
      () => pendingRequests.value === 0,
      MAX_OUTAGE_MS,
    );
  }

  async #endClip(): Promise<void> {
    // Only a stop ends the retries of a URL.
    if (this.hasClipLoaded) await stop(this.services.heos, this.leader).catch(ignoreRefusal);
    const mayBeHeard = this.hasClipLoaded ? this.leader.playState.value === "PLAYING" : !this.#isLeftAlone;
    if (this.undo.stage === "SENT" && mayBeHeard) await ensureSilent(this.services.heos, this.leader);
  }

  /** The music's level may be the higher one, so it waits until the clip has ended for certain. */
  async #restoreVolumes(): Promise<void> {
    const isClipHeard = this.hasClipLoaded && this.leader.playState.value === "PLAYING";
    const restore = async (room: RoomVolume): Promise<void> => {
      try {
        // Until the room is down, a hand on the knob is still about the clip.
        if (isClipHeard || (room.actual.volume ?? 0) > (musicVolume(room.intent) ?? 100)) await room.settle();
        if (!isClipHeard) await room.settle({ clip: null, ...(this.releasesCeilings && { ceiling: null }) });
      } catch (error) {
        // Silence is better than music at the clip's level.
        if (room.isTooLoud && !isTransient(error)) await ensureSilent(this.services.heos, room.player.leader);
        throw failureOf(room.player.name, error);
      }
    };
    await allEnded(this.rooms.filter(({ player }) => player.present.value).map(restore));
    // A ceiling that comes from now on is a sleep timer's.
    if (!isClipHeard) this.releasesCeilings = false;
  }

  async #removeClip(): Promise<void> {
    if (this.undo.stage !== "SENT") return;
    if (this.leader.leader !== this.leader)
      throw new Failure("UNSUPPORTED", "It has joined another group, so the clip is left in its own queue.");
    const isGone = await this.removal.run(this.isTakenOver && !this.hasClipLoaded);
    void this.note({ stage: "REMOVED" });
    if (isGone) return;
    const problem = "does not list the clip in its queue. If it is still there, it may ring again.";
    // A person's new queue has usually taken the clip with the old one, and a clip that was never seen may not have come.
    if (this.isTakenOver || !this.undo.clip) this.services.log.warn(`${quote(this.leader.name)} ${problem}`);
    else throw new Failure("UNSUPPORTED", `${quote(this.leader.name)} ${problem}`);
  }

  /** What was switched off for the clip goes on again, unless somebody has chosen otherwise. */
  async #restoreMode(): Promise<void> {
    const { leader, undo } = this;
    if (leader.leader !== leader || (undo.repeat === null && undo.shuffle === null)) return;
    const repeat = leader.repeat.value === "OFF" || leader.repeat.value === undo.repeat ? undo.repeat : null;
    await this.services.heos.playback.setMode(leader, { repeat, shuffle: undo.shuffle }, SERVER);
  }

  async #resume(): Promise<void> {
    const { leader, undo } = this;
    const { bookmarks } = this.services;
    const bookmark = undo.nowPlaying;
    const isLoaded = bookmark !== null && bookmarks.isLoaded(leader, bookmark, true);
    const isPlaying = leader.playState.value === "PLAYING";
    // The room was silenced a moment ago, so whatever else it plays now is somebody's choice.
    if (isPlaying && !isLoaded) this.isTakenOver = true;
    if (this.#isLeftAlone) return;
    if (undo.clip && this.rooms.some(({ player, intent }) => player === leader && intent.beforeStandby)) {
      this.services.log.warn(
        `${quote(leader.name)} was switched off during a clip. It gets its volume back when it wakes.`,
      );
      return;
    }
    // No music starts in a room that is still too loud for it.
    const loud = this.rooms.filter((room) => room.isTooLoud && room.player.leader === leader);
    await allEnded(loud.map((room) => room.settle()));
    if (undo.playState === "PLAYING") await (bookmark ? this.#play(bookmark) : this.#goOnOrSay());
    else await this.#loadSilently(bookmark, isLoaded, isPlaying);
    if (isLoaded && !this.#isLeftAlone && leader.playState.value !== "STOPPED")
      await bookmarks.catchUp(leader, bookmark, this.#newSignal());
  }

  async #loadSilently(bookmark: Bookmark | null, isLoaded: boolean, isPlaying: boolean): Promise<void> {
    if (bookmark && (!isLoaded || (this.leader.playState.value !== this.undo.playState && !isPlaying)))
      await this.#reload(bookmark);
    if (this.#mustStaySilent || (isLoaded && this.rooms.some(({ intent }) => intent.isSilenced)))
      await this.#silenceAgain();
  }

  /** What a phone sends cannot be asked for again. If no clip has taken its place, it is only paused. */
  async #goOnOrSay(): Promise<void> {
    const { heos, log } = this.services;
    if (this.undo.stage === "PREPARED") await heos.playback.setState(this.leader, "PLAYING", SERVER);
    else log.warn(`${quote(this.leader.name)} stays silent: what it was playing can be started only from its own app.`);
  }

  async #play(bookmark: Bookmark): Promise<void> {
    const { bookmarks, rooms, heos } = this.services;
    const { playbackErrors, playState } = this.leader;
    const signal = this.#newSignal();
    let errors = playbackErrors.value;
    await rooms.guardingStart(this.rooms, async () => {
      await bookmarks.play(this.leader, bookmark, { isSameQueue: true, signal });
      errors = playbackErrors.value;
    });
    if (playbackErrors.value !== errors && playState.value !== "PLAYING" && !signal.aborted) throw didNotPlay(bookmark);
    // A pause that came while the music was being asked for may have reached the speaker first.
    if (this.undo.playState !== "PLAYING" && !this.#isLeftAlone) await ensureSilent(heos, this.leader);
  }

  /** HEOS loads media only by playing it, so a room that was silent does that muted. */
  async #reload(bookmark: Bookmark): Promise<void> {
    const { bookmarks, rooms, heos } = this.services;
    if (this.leader.playState.value === "PAUSED" && bookmarks.isLoaded(this.leader, bookmark, true))
      return heos.playback.setState(this.leader, "STOPPED", SERVER);
    const listeners = rooms.around(this.leader);
    if (!listeners.every((room) => this.rooms.includes(room) && room.actual.muted !== null)) return;
    const signal = this.#newSignal();
    await allEnded(listeners.map((room) => room.settle({ isSilenced: true })));
    await this.note();
    await this.#untilRequestsEnd();
    if (this.#isLeftAlone) return;
    this.#mustStaySilent = true;
    await bookmarks.play(this.leader, bookmark, { isSameQueue: true, signal });
  }

  async #silenceAgain(): Promise<void> {
    const { playback } = this.services.heos;
    await this.#untilRequestsEnd();
    if (!this.#isLeftAlone && this.undo.playState !== "PLAYING")
      await (this.undo.playState === "STOPPED"
        ? playback.setState(this.leader, "STOPPED", SERVER)
        : ensureSilent(this.services.heos, this.leader));
    this.#mustStaySilent = false;
  }

  /** If the room cannot be silenced after a reload, this throws, and it stays muted. */
  async #unmute(): Promise<void> {
    if (this.#mustStaySilent) await this.#silenceAgain();
    const silenced = this.rooms.filter(({ intent, player }) => intent.isSilenced && player.present.value);
    await allEnded(silenced.map((room) => room.settle({ isSilenced: false })));
  }

  #newSignal(): AbortSignal {
    this.#interrupted = new AbortController();
    return this.#interrupted.signal;
  }
}
