import { messageOf, quote } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Player } from "../../heos/state/player.ts";
import { sameItems, watchAll } from "../../reactive/cell.ts";
import { findStored } from "../player-references.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import type { StoredUndo, VolumeUndo } from "../store/format.ts";
import { musicVolume } from "../volume/intent.ts";
import type { RoomVolume } from "../volume/room-volume.ts";
import { MAX_OUTAGE_MS } from "./clip-stages.ts";
import { type AnnouncementServices, Restoration } from "./restoration.ts";

/** What was left for a player that has not been seen for this long is dropped. */
const KEEP_MS = 7 * 24 * 60 * 60 * 1000;

interface Services extends AnnouncementServices {
  readonly queue: RoutineQueue;
  /** Resolves when the sleep timers that are fading or due have ended. */
  sleepTimersOver(): Promise<void>;
}

/** Undoes what an earlier run, or a long outage, has left half done. Whatever a person has changed since stays. */
export class Recovery {
  /** The restorations that wait for their player, with the wall time at which each was broken off. */
  readonly #waiting = new Map<Restoration, number>();
  /** The rooms whose volume somebody has changed since it was left. */
  readonly #changed = new WeakSet<RoomVolume>();
  #isLooking = false;

  constructor(private readonly services: Services) {
    const { client, playerRegistry } = services.heos.house;
    watchAll([client.state, playerRegistry.published, services.undoLog.leftovers], () => this.#look());
  }

  /** Holds the rooms at the quieter of their two levels, until the player is back. */
  finishLater(restoration: Restoration): void {
    for (const room of restoration.rooms) {
      const { clip } = room.intent;
      const ceiling = Math.min(musicVolume(room.intent) ?? 100, clip?.volume ?? 100);
      room.update({ clip: null, ceiling });
    }
    this.#waiting.set(restoration, Number.NEGATIVE_INFINITY);
    this.#look();
  }

  #look(): void {
    const { heos, undoLog, closing } = this.services;
    if (this.#isLooking || !heos.house.client.isConnected || closing.aborted) return;
    this.#isLooking = true;
    const held = undoLog.leftovers.value.flatMap((leftover) => this.#adopt(leftover) ?? []);
    this.#isLooking = false;
    const due = [...this.#waiting].filter(([{ leader }]) => heos.house.isOnline(leader, SERVER));
    for (const [restoration, at] of due) {
      this.#waiting.delete(restoration);
      void this.services.queue.runWhenPossible(() => this.#finish(restoration, at));
    }
    for (const room of held) if (!due.some(([{ rooms }]) => rooms.includes(room))) void this.#release(room);
  }

  /** Takes an entry over, once its player is there. Returns the room, if that is now held down. */
  #adopt(leftover: StoredUndo): RoomVolume | null {
    const { heos, rooms, undoLog } = this.services;
    const { playerRegistry, clock } = heos.house;
    const { at, server: _server, ...undo } = leftover;
    const player = findStored(playerRegistry.present, leftover.player);
    if (!player) {
      if (clock.now() - Date.parse(at) > KEEP_MS) undoLog.remove(leftover);
      return null;
    }
    if (undo.kind === "VOLUME") {
      this.#hold(rooms.of(player), undo);
      undoLog.remove(leftover);
      return rooms.of(player);
    }
    const group = undo.group.flatMap((reference) => findStored(playerRegistry.present, reference) ?? []);
    const restoration = new Restoration(
      this.services,
      player,
      group.map((each) => rooms.of(each)),
      undo,
    );
    this.#waiting.set(restoration, Date.parse(at));
    void restoration.note();
    undoLog.remove(leftover);
    return null;
  }

  /** Makes the stored levels the music's again. That turns a room down at once, and holds it from going up. */
  #hold(room: RoomVolume, { volume, muted, leftAt }: VolumeUndo): void {
    const { actual, intent } = room;
    const isVolumeOurs = actual.volume !== null && leftAt.volume.includes(actual.volume);
    if (intent.beforeStandby && !isVolumeOurs) {
      // Any ceiling marks the room as borrowed, so that it gets these levels when it wakes.
      room.update({ beforeStandby: { volume, muted }, ceiling: 100 });
      return;
    }
    const isMuteOurs = actual.muted !== null && leftAt.muted.includes(actual.muted);
    if (!isVolumeOurs) {
      this.#changed.add(room);
      this.services.log.warn(
        `${quote(room.player.name)} is not as it was left, so it is not put back to volume ${volume}.`,
      );
    }
    const music = {
      volume: (isVolumeOurs ? volume : null) ?? actual.volume,
      muted: (isMuteOurs ? muted : null) ?? actual.muted,
    };
    const isSilenced = actual.muted === true && !music.muted;
    room
      .settle({ music, ceiling: isVolumeOurs ? actual.volume : null, isSilenced, beforeStandby: null })
      .catch(() => {});
  }

  async #finish(restoration: Restoration, leftAt: number): Promise<void> {
    const { heos, log } = this.services;
    const { leader, rooms, undo } = restoration;
    const name = quote(leader.name);
    const ageMs = heos.house.clock.now() - leftAt;
    const isRecent = ageMs >= 0 && ageMs <= MAX_OUTAGE_MS;
    const isHidden = rooms.some(({ intent }) => intent.isSilenced);
    try {
      await Promise.all([leader.refreshers.media.refresh(), leader.refreshers.playState.refresh()]);
      // After a while nobody expects the music back, and whatever plays aloud may have a listener.
      restoration.isTakenOver = !((isRecent || isHidden) && (await this.#isAsLeft(restoration)));
      if (restoration.isTakenOver) log.warn(`${name} was left in an announcement. Its music is left as it is.`);
      else log.info(`Putting ${name} back, which was left in an announcement.`);
      if (!isRecent && undo.playState === "PLAYING") undo.playState = "PAUSED";
      if (!isRecent)
        for (const room of rooms) if (this.#isHeard(room) && !restoration.hasClipLoaded) this.#leaveDown(room);
      restoration.releasesCeilings = true;
      await restoration.run(() => {});
    } catch (error) {
      log.warn(`${name} could not be put back yet. ${messageOf(error)}`);
      this.#waiting.set(restoration, leftAt);
    }
  }

  async #isAsLeft({ leader, rooms, undo, hasClipLoaded, removal }: Restoration): Promise<boolean> {
    const byPid = (players: readonly Player[]): Player[] => players.toSorted((a, b) => a.pid - b.pid);
    if (!sameItems(byPid(leader.groupMembers), byPid(rooms.map(({ player }) => player)))) return false;
    if (rooms.some((room) => this.#changed.has(room))) return false;
    const media = leader.nowPlaying.value;
    if (!media || hasClipLoaded || (undo.nowPlaying && this.services.bookmarks.isLoaded(leader, undo.nowPlaying, true)))
      return true;
    // The queue has gone on from its first entry, as it does after a clip.
    const hasGoneOn = media.kind === "TRACK" && media.queuePosition === 1;
    return hasGoneOn && (undo.stage === "REMOVED" || (await removal.isOldQueue()));
  }

  /** A sleep timer that is still fading puts its rooms back itself. Any other room goes up only while it is silent. */
  async #release(room: RoomVolume): Promise<void> {
    await this.services.sleepTimersOver();
    if (this.services.closing.aborted) return;
    await this.services.queue.runWhenPossible(async () => {
      if (this.#isHeard(room)) this.#leaveDown(room);
      await room.settle({ ceiling: null, isSilenced: false }).catch(() => {});
    });
  }

  #isHeard({ player }: RoomVolume): boolean {
    return player.leader.playState.value === "PLAYING";
  }

  #leaveDown(room: RoomVolume): void {
    const { volume } = room.chosen;
    const held = musicVolume(room.intent);
    if (room.intent.ceiling === null || volume === null || held === null || held >= volume) return;
    this.services.log.warn(
      `${quote(room.player.name)} is playing, so it stays at volume ${held} and is not put back to ${volume}.`,
    );
    room.keepCeiling();
  }
}
