import { allEnded, waitUntil } from "../../async/wait.ts";
import { Failure, hasCode, quote, type Report } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { Cell } from "../../reactive/cell.ts";
import type { BookmarkLauncher } from "../bookmarks/bookmark-launcher.ts";
import { failureOf } from "../player-references.ts";
import { ignoreRefusal, isTransient, retry } from "../retry.ts";
import { ensureSilent, stop } from "../silence.ts";
import type { AnnouncementUndo } from "../store/format.ts";
import type { UndoLog } from "../store/undo-log.ts";
import { musicVolume } from "../volume/intent.ts";
import type { RoomVolume } from "../volume/room-volume.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";
import type { StandbyParts } from "../volume/standby.ts";
import { ClipRemoval } from "./clip-removal.ts";
import { MAX_OUTAGE_MS } from "./clip-stages.ts";
import { MusicReturn } from "./music-return.ts";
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
  readonly #music: MusicReturn;

  constructor(
    private readonly services: AnnouncementServices,
    readonly leader: Player,
    readonly rooms: readonly RoomVolume[],
    readonly undo: AnnouncementUndo,
    private readonly standby = new StandbyReturn(services, undo.standby),
  ) {
    this.removal = new ClipRemoval(services.heos.queues, leader, undo);
    this.#music = new MusicReturn(services, this);
  }

  /** Changes the record of what to undo, and stores it. */
  note(change: Partial<AnnouncementUndo> = {}): Promise<void> {
    return this.services.undoLog.set(this, Object.assign(this.undo, change, { standby: this.standby.record }));
  }

  /** A client has changed something on this device, and so wants it on. */
  keepAwake(player: Player): void {
    this.standby.forget(player);
  }

  /** Ends the clip and takes it out of the queue. Resolves to whether another may follow, as far as the room tells. */
  async clearClip(): Promise<boolean> {
    const { media, playState } = this.leader.refreshers;
    await this.untilRequestsEnd();
    if (this.#music.wasSwitchedOff) return false;
    await this.#endClip();
    await this.#removeClip();
    // A slow queue leaves seconds in which somebody can reach for the power button, or for another app.
    await allEnded([media.refresh(), playState.refresh()]);
    if (this.#music.wasSwitchedOff || this.#music.playsOtherMedia) return false;
    await this.note({ stage: "PREPARED", clip: null });
    return true;
  }

  /** Ends the wait for the music, since a person has asked for something else. */
  interrupt(): void {
    this.#music.interrupt();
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
      () => this.#music.resume(),
      () => this.#music.unmute(),
    ];
    let lastMessage = "";
    for (const step of steps) {
      await retry(heos.house, this.leader, MAX_OUTAGE_MS, closing, async () => {
        await this.untilRequestsEnd();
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

  get isLeftAlone(): boolean {
    return this.isTakenOver || this.leader.leader !== this.leader;
  }

  get #mayStandBy(): boolean {
    const isWanted = this.undo.playState === "PLAYING" || this.leader.playState.value === "PLAYING";
    return !this.isLeftAlone && !isWanted && this.pendingRequests.value === 0;
  }

  get hasClipLoaded(): boolean {
    const media = this.leader.nowPlaying.value;
    const { clip, stage } = this.undo;
    if (stage !== "SENT" || this.leader.leader !== this.leader || media?.kind !== "TRACK") return false;
    return clip
      ? media.queuePosition === clip.position && media.mid === clip.mediaId
      : media.isUrl && !this.isTakenOver;
  }

  async untilRequestsEnd(): Promise<void> {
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
    const mayBeHeard = this.hasClipLoaded ? this.leader.playState.value === "PLAYING" : !this.isLeftAlone;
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
}
