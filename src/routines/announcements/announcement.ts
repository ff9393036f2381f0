import { allEnded, waitAtMost, waitUntil } from "../../async/wait.ts";
import { Failure, hasCode, quote, type Report } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { PlaybackEffect } from "../../heos/protocol/effects.ts";
import type { Player } from "../../heos/state/player.ts";
import { Counter, watchAll } from "../../reactive/cell.ts";
import { failureOf, referenceTo } from "../player-references.ts";
import { ignoreRefusal, isTransient } from "../retry.ts";
import { ensureSilent } from "../silence.ts";
import type { Sound } from "../sounds/sounds.ts";
import type { Bookmark } from "../store/format.ts";
import type { RoomVolume } from "../volume/room-volume.ts";
import { START_MS } from "../volume/room-volumes.ts";
import type { Ending } from "./clip-stages.ts";
import { ClipTracker } from "./clip-tracker.ts";
import { type AnnouncementServices, Restoration } from "./restoration.ts";
import type { StandbyReturn } from "./standby-return.ts";

/** A doorbell does not wait longer than this for a room to go up. It follows when it can. */
const WAIT_FOR_RAISE_MS = 1000;
/** How long a person's request may take to show, after the speaker has accepted it. */
const REQUEST_SHOWS_WITHIN_MS = 5000;

/** One clip on one player or group: notes how things are, plays the clip, and has them put back. */
export class Announcement {
  readonly restoration: Restoration;
  readonly #rooms: readonly RoomVolume[];
  /** Counts what may change whether the clip is on, or end it. */
  readonly #changes = new Counter();
  #tracker: ClipTracker | null = null;
  /** When the play state last changed, as of a failed attempt to silence the room. Null once that has worked. */
  #unsilencedAt: number | null = null;
  #wasOn = false;
  #isCutShort = false;
  #isOver = false;
  /** The accepted requests that may yet put other sound in the clip's place. */
  #requestsToShow = 0;
  #hasRequestFailedToShow = false;
  #wasOtherMediaRequested = false;
  #wasSilenced = false;

  constructor(
    private readonly services: AnnouncementServices,
    private readonly leader: Player,
    nowPlaying: Bookmark | null,
    standby: StandbyReturn,
  ) {
    const state = leader.playState.value;
    this.#rooms = services.rooms.around(leader);
    this.restoration = new Restoration(
      services,
      leader,
      this.#rooms,
      {
        kind: "ANNOUNCEMENT",
        player: referenceTo(leader),
        group: leader.groupMembers.map(referenceTo),
        stage: "PREPARED",
        playState: state === "PLAYING" || state === "PAUSED" ? state : "STOPPED",
        nowPlaying,
        repeat: leader.repeat.value === "OFF" ? null : leader.repeat.value,
        shuffle: leader.shuffle.value || null,
        clip: null,
      },
      standby,
    );
  }

  /** Whether the speaker has taken the clip, and has not got round to it in time. */
  get mayStillStart(): boolean {
    const stage = this.#tracker?.stage.value;
    return stage?.name === "ended" && hasCode(stage.ending, "TIMEOUT") && this.#tracker?.entry.value === null;
  }

  involves(player: Player): boolean {
    return player.leader === this.leader || this.#rooms.some((room) => room.player === player);
  }

  /** Ends the clip now. The rooms are put back as usual, but their music is not if they are about to be switched off. */
  cutShort(staysSilent: boolean): void {
    if (staysSilent) {
      void this.restoration.note({ playState: "STOPPED", nowPlaying: null });
      this.restoration.interrupt();
    }
    this.#isCutShort = true;
    this.#changes.increment();
  }

  /** Resolves false if the player went out of reach, and the restoration is still to be done. */
  async run(sounds: readonly Sound[], volume: number | null, report: Report): Promise<boolean> {
    const { restoration, leader } = this;
    const groups = this.#rooms.map(({ player }) => player.group);
    const stopWatching = watchAll([this.#changes, restoration.pendingRequests, leader.playState, ...groups], () =>
      this.#followClip(),
    );
    const ending = await this.#playAll(sounds, volume, report).catch((error: unknown) => failureOf(leader.name, error));
    this.#isOver = true;
    this.#followClip();
    this.#tracker?.stop();
    stopWatching();
    for (const room of this.#rooms) room.guardStart(false);
    if (ending instanceof Failure) report(failureOf(leader.name, ending));
    else if (this.#unsilencedAt !== null && !this.#wasOn && volume !== null)
      report(
        new Failure(
          "HEOS_ERROR",
          `${quote(leader.name)} would not stop its music, so it was not turned up for the clip.`,
        ),
      );
    if (ending === "lost") return false;
    if (ending === "silenced") void restoration.note({ playState: "PAUSED" });
    restoration.isTakenOver ||= ending === "replaced" || (ending === "over" && (await this.#hasNewQueue()));
    return restoration.run(report).then(
      () => true,
      (error: unknown) => {
        if (isTransient(error)) return false;
        throw error;
      },
    );
  }

  /** Sends a client's request once the rooms are at a level that suits any sound, and respects what it asks for. */
  async makeWay<Result>(effects: readonly PlaybackEffect[], send: () => Promise<Result>): Promise<Result> {
    const { pendingRequests } = this.restoration;
    pendingRequests.set(pendingRequests.value + 1);
    try {
      if (effects.some(mayChangeSound)) await this.#untilQuietEnough();
      const result = await send().catch((error: unknown) => {
        if (hasCode(error, "TIMEOUT")) this.#respect(effects);
        throw error;
      });
      this.#respect(effects);
      return result;
    } finally {
      pendingRequests.set(pendingRequests.value - 1);
    }
  }

  #respect(effects: readonly PlaybackEffect[]): void {
    const { restoration } = this;
    if (effects.includes("SILENCE")) void restoration.note({ playState: "PAUSED" });
    if (effects.includes("SILENCE") && this.#tracker) this.#wasSilenced = true;
    if (effects.includes("RESUME")) void restoration.note({ playState: "PLAYING" });
    if (effects.includes("REPEAT")) void restoration.note({ repeat: null });
    if (effects.includes("SHUFFLE")) void restoration.note({ shuffle: null });
    if (effects.includes("START")) this.#wasOtherMediaRequested = true;
    if (effects.includes("START") && (this.#isOver || !this.#tracker)) restoration.isTakenOver = true;
    if (effects.includes("SILENCE") || effects.includes("START")) restoration.interrupt();
    if (!effects.some(mayChangeSound)) return;
    this.#requestsToShow++;
    this.services.heos.house.clock.after(REQUEST_SHOWS_WITHIN_MS, () => {
      this.#requestsToShow--;
      this.#hasRequestFailedToShow ||= effects.includes("START");
      this.#changes.increment();
    });
  }

  /** The music does not come back between two clips. The second follows only if nobody has stepped in. */
  async #playAll([first, ...others]: readonly Sound[], volume: number | null, report: Report): Promise<Ending> {
    await this.#prepare(volume, report);
    let ending = first ? await this.#play(first) : "over";
    const isWanted = (): boolean =>
      !(this.#isCutShort || this.#wasOtherMediaRequested || this.#wasSilenced || this.services.closing.aborted);
    for (const sound of others) {
      if (ending !== "over" || !isWanted()) break;
      this.#tracker?.stop();
      if (await this.#hasNewQueue()) return "replaced";
      const isClear = await this.restoration.clearClip();
      if (this.#wasOtherMediaRequested) return "replaced";
      if (!isClear || !isWanted()) break;
      ending = await this.#play(sound);
    }
    return ending;
  }

  async #play({ url, explain }: Sound): Promise<Ending> {
    const { heos, closing } = this.services;
    const { leader, restoration } = this;
    await restoration.note({ stage: "SENT" });
    if (restoration.isTakenOver || this.#isCutShort || closing.aborted) {
      await restoration.note({ stage: "PREPARED" });
      return new Failure("BUSY", "The clip was not played, since something else was asked for first.");
    }

    const tracker = new ClipTracker(heos.house, leader);
    this.#tracker = tracker;
    tracker.isOn.watch(() => this.#followClip());
    tracker.entry.watch(() => void restoration.note({ clip: tracker.entry.value }));
    tracker.stage.watch(() => this.#guardUntilStarted(tracker));
    for (const room of this.#rooms) room.guardStart(true);
    // The clip is followed while the command is under way: its reply can be lost, and take a minute to time out.
    const sending: { isAnswered: boolean; failure: Failure | null } = { isAnswered: false, failure: null };
    void heos.launcher
      .sendUrl(leader, url, SERVER)
      .catch((error: unknown) => {
        if (!hasCode(error, "TIMEOUT")) sending.failure = failureOf(leader.name, error);
      })
      .finally(() => {
        sending.isAnswered = true;
        if (!this.#isOver) tracker.answered();
        this.#changes.increment();
      });

    const isLeftToOthers = (): boolean => this.#isCutShort || this.#hasRequestFailedToShow || leader.leader !== leader;
    const hasEnded = (): boolean =>
      tracker.stage.value.name === "ended" ||
      sending.failure !== null ||
      (isLeftToOthers() && (sending.isAnswered || tracker.entry.value !== null));
    const cells = [tracker.stage, tracker.entry, this.#changes, leader.group];
    while (!(await waitUntil(heos.house.clock, cells, hasEnded, 60_000, closing)) && !closing.aborted);
    if (sending.failure) {
      await restoration.note({ stage: "PREPARED" });
      return sending.failure;
    }
    const stage = tracker.stage.value;
    const ending = stage.name === "ended" ? stage.ending : "over";
    const isOtherMediaLoaded = this.#wasOtherMediaRequested && !tracker.isLoaded;
    if (isOtherMediaLoaded && ending !== "lost") return "replaced";
    return ending instanceof Failure ? explain(ending) : ending;
  }

  async #prepare(volume: number | null, report: Report): Promise<void> {
    const { house, playback } = this.services.heos;
    const { leader, restoration } = this;
    await restoration.note();
    // A stopped player is left alone, since it may be in standby. An ended URL may be trying again, though.
    if (leader.playState.value !== "STOPPED" || leader.nowPlaying.value?.isUrl)
      await ensureSilent(this.services.heos, leader).catch(ignoreRefusal);
    if (leader.playState.value === "PLAYING") this.#unsilencedAt = leader.playState.changedAt;
    const { repeat, shuffle } = restoration.undo;
    const mode = { repeat: repeat && ("OFF" as const), shuffle: shuffle && false };
    await playback.setMode(leader, mode, SERVER).catch(ignoreRefusal);

    for (const room of this.#rooms) {
      if (volume !== null && room.actual.volume === null)
        report(new Failure("UNSUPPORTED", `${quote(room.player.name)} does not tell its volume, so it keeps its own.`));
      room.update({ clip: { volume, muted: false, isOn: this.#isClipOn } });
    }
    const settling = this.#rooms.map((room) =>
      room.settle().catch((error: unknown) => {
        if (!room.isTooLoud) report(failureOf(room.player.name, error));
      }),
    );
    await waitAtMost(house.clock, WAIT_FOR_RAISE_MS, Promise.all(settling));
    await this.#untilQuietEnough();
  }

  /** Throws if a room stays louder than what is about to be played there may be. */
  #untilQuietEnough(): Promise<void> {
    const settle = (room: RoomVolume): Promise<void> =>
      room.settle().catch((error: unknown) => {
        if (room.isTooLoud) throw failureOf(room.player.name, error);
      });
    return allEnded(this.#rooms.filter((room) => room.isTooLoud).map(settle));
  }

  get #isClipOn(): boolean {
    if (this.#isOver || this.restoration.pendingRequests.value > 0 || this.#requestsToShow > 0) return false;
    const { playState } = this.leader;
    // A source that would not stop may play on while the clip loads, and only a change of state shows its end.
    if (playState.changedAt === this.#unsilencedAt) return false;
    return this.#tracker ? this.#tracker.isOn.value : playState.value !== "PLAYING";
  }

  /** Tells the rooms whether the clip's level is safe. A room that has left the group is hearing something else. */
  #followClip(): void {
    this.#wasOn ||= this.#isClipOn && this.leader.playState.value === "PLAYING";
    for (const room of this.#rooms) {
      const { clip } = room.intent;
      const isOn = this.#isClipOn && room.player.leader === this.leader;
      // A failure is left to the room's own corrections, and to the restoration.
      if (clip && clip.isOn !== isOn) room.settle({ clip: { ...clip, isOn } }).catch(() => {});
    }
  }

  #guardUntilStarted({ stage }: ClipTracker): void {
    if (stage.value.name !== "playing") return;
    this.services.heos.house.clock.after(START_MS, async () => {
      if (!this.#isOver) await Promise.allSettled(this.#rooms.map((room) => room.refresh()));
      if (!this.#isOver) for (const room of this.#rooms) room.guardStart(false);
    });
  }

  /** A new queue starts at its first entry, just as the old one does after the clip. But it lacks the clip. */
  async #hasNewQueue(): Promise<boolean> {
    const { undo, removal } = this.restoration;
    if (!this.#tracker?.isQueueInDoubt || !undo.clip) return false;
    return !(await removal.isOldQueue().catch(() => true));
  }
}

function mayChangeSound(effect: PlaybackEffect): boolean {
  return effect === "START" || effect === "RESUME" || effect === "REMOVE";
}
