import { isDeepStrictEqual } from "node:util";
import { SerialQueue } from "../../async/serial-queue.ts";
import { messageOf, quote } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { House } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { watchAll } from "../../reactive/cell.ts";
import type { UndoLog } from "../store/undo-log.ts";
import { Corrector } from "./corrector.ts";
import {
  afterChoice,
  afterFirstLevel,
  afterOutsideChange,
  afterWaking,
  type Change,
  changesBetween,
  type Intent,
  isLouder,
  isTemporary,
  type Levels,
  musicVolume,
  NO_INTENT,
  wantedLevels,
  withChange,
} from "./intent.ts";
import { volumeUndoOf } from "./volume-undo.ts";
import { WakeCheck } from "./wake-check.ts";
import { type Cause, VolumeWriter, type WriteOptions } from "./writer.ts";

/** A write that has waited this long behind others is not sent. It is a little more than one lost command takes. */
const MAX_WAIT_MS = 8000;
/** How often a level that a device sets as it starts is turned down again. After that it is taken for a person's. */
const MAX_START_CORRECTIONS = 2;
/** After this long without any reply, as after a suspend, even a write that turns a room down reads it first. */
const OUT_OF_TOUCH_MS = 2000;
const MAX_FAILED_RAISES = 3;
/** Volume, mute, and mute again after the volume has unmuted, with room for a change of mind in between. */
const MAX_WRITES_PER_SETTLE = 6;

export interface RoomVolumeServices {
  readonly house: House;
  readonly undoLog: UndoLog;
  readonly log: Log;
  readonly closing: AbortSignal;
}

/** The one owner of a player's volume and mute. People and routines say what they want, and it brings the speaker there. */
export class RoomVolume {
  /** Everything that writes takes its turn here. */
  readonly serialQueue: SerialQueue;
  readonly #writer: VolumeWriter;
  readonly #corrector: Corrector;
  #intent = NO_INTENT;
  #untouched = new AbortController();
  #wantedChanged = new AbortController();
  #isWriting = false;
  /** From a routine's first temporary level until the speaker is back at the music's. */
  #isBorrowed = false;
  /** Null unless a routine is starting sound. */
  #startCorrectionsLeft: number | null = null;
  #failedRaises = 0;

  constructor(
    readonly player: Player,
    private readonly services: RoomVolumeServices,
  ) {
    const { house, log, closing } = services;
    this.serialQueue = new SerialQueue(house.clock, MAX_WAIT_MS);
    this.#writer = new VolumeWriter(house, player, (change, cause) => this.#onReport(change, cause));
    this.#corrector = new Corrector(
      {
        triggers: [this.#writer.changes, player.present, house.client.state],
        playState: player.playState,
        fault: () => (this.#needsCorrection ? JSON.stringify(this.actual) : null),
        correct: () => this.#correct(),
        onBackOff: (ms) =>
          log.warn(`${quote(player.name)} does not obey, or something keeps turning it up. Waiting ${ms / 1000} s.`),
      },
      house.clock,
      closing,
    );
    const wakeCheck = new WakeCheck(player, house.clock, () => {
      const { clip, beforeStandby } = this.#intent;
      this.update({ beforeStandby: null, clip: clip && { ...clip, ifStillWaking: beforeStandby } });
      this.#corrector.check();
    });
    watchAll([player.playState, this.#writer.changes], () => wakeCheck.update(this.#intent.beforeStandby !== null));
    this.#writer.start();
  }

  get intent(): Intent {
    return this.#intent;
  }

  /** What the speaker last said. */
  get actual(): Levels {
    return this.#writer.actual;
  }

  /** The music's levels as a person would name them: never a clip's, a sleep timer's or the 0 of standby. */
  get chosen(): Levels {
    return this.#intent.beforeStandby ?? this.#intent.music;
  }

  get isBorrowed(): boolean {
    return this.#isBorrowed;
  }

  /** Whether the speaker has just spoken. */
  get isFresh(): boolean {
    return this.#writer.isFresh;
  }

  get isTooLoud(): boolean {
    return this.#changesDue.some((change) => !isLouder(change, this.actual));
  }

  /** Aborts when anybody else chooses a level. It aborts the signal of whoever asked before, such as a fade. */
  takeControl(): AbortSignal {
    this.#untouched.abort(null);
    this.#untouched = new AbortController();
    return this.#untouched.signal;
  }

  /** Changes what is wanted, and sends nothing. */
  update(change: Partial<Intent>): void {
    const before = wantedLevels(this.#intent);
    this.#intent = { ...this.#intent, ...change };
    if (!isDeepStrictEqual(before, wantedLevels(this.#intent))) this.#wantedChanged.abort(null);
    void this.#noteUndo();
  }

  /** Changes what is wanted, and resolves when the speaker is there. If it throws, corrections go on by themselves. */
  settle(change: Partial<Intent> = {}): Promise<void> {
    this.update(change);
    return this.serialQueue.run(() => this.reconcile());
  }

  /** Reads the speaker, unless it has just spoken. A knob may have turned during a suspend, or with its event lost. */
  async refresh(): Promise<void> {
    if (!this.#writer.isFresh) await this.#writer.read();
  }

  /** Reads the speaker in any case. */
  read(): Promise<void> {
    return this.#writer.read();
  }

  /** While on, a rise that this server did not send is taken for the device's own, as it starts, and is undone. */
  guardStart(isOn: boolean): void {
    this.#startCorrectionsLeft = isOn ? MAX_START_CORRECTIONS : null;
  }

  /** Ends an announcement's hold on the room without turning anything up. */
  stayQuiet(): void {
    const { music, clip, isSilenced, beforeStandby } = this.#intent;
    const quiet = wantedLevels({ ...this.#intent, clip: clip && { ...clip, isOn: false }, ceiling: null });
    this.update({ music: (clip || isSilenced) && !beforeStandby ? quiet : music, clip: null, isSilenced: false });
    this.#corrector.check();
  }

  /** Makes the level that a ceiling holds the music at its own. */
  keepCeiling(): void {
    this.update({ music: { ...this.#intent.music, volume: musicVolume(this.#intent) }, ceiling: null });
  }

  /** A person's choice, which counts only once the speaker shows it. Call it within a turn. */
  async choose(change: Change, forClip: Change = change, options: WriteOptions = {}): Promise<void> {
    const next = afterChoice(this.#intent, change, forClip);
    const value = wantedLevels({ ...next, beforeStandby: null })[change.field] ?? change.value;
    const onShown = (): void => {
      const { clip } = this.#intent;
      if (change.field === "volume" || change.value) this.takeControl();
      // A clip that has begun since keeps its own level.
      this.update({ ...afterChoice(this.#intent, change, forClip), ...(!next.clip && { clip }) });
    };
    const onUnmuted = (): void => this.update({ music: { ...this.#intent.music, muted: false } });
    const write = { ...change, value } as Change;
    // The clip's new level is one more at which a crash could leave the room.
    if (next.clip) await this.#noteUndo(isLouder(change, this.#intent.music) ? this.#intent : next, [write]);
    await this.#write(write, { onUnmuted, ...options, onShown });
  }

  /** Sends whatever differs from what is wanted. Call it within a turn. */
  async reconcile(): Promise<void> {
    for (let count = 0; count < MAX_WRITES_PER_SETTLE; count++) {
      const [first] = this.#changesDue;
      if (!first) return;
      await this.#beforeWriting(first);
      const [change] = this.#changesDue;
      if (!change) return;
      this.#wantedChanged = new AbortController();
      await this.#write(change, { signal: this.#wantedChanged.signal });
    }
  }

  /** A write waits for a fresh read and for the undo log. Only the way down from a clip is too urgent for that. */
  async #beforeWriting(change: Change): Promise<void> {
    const { client, clock } = this.services.house;
    const goesUp = isLouder(change, this.actual);
    const isUrgent = !goesUp && this.#intent.clip?.isOn === false;
    try {
      if (goesUp || clock.monotonic() - client.lastReplyAt > OUT_OF_TOUCH_MS) await this.refresh();
      if (!isUrgent) await this.#noteUndo();
    } catch (error) {
      this.#corrector.check();
      throw error;
    }
  }

  async #write(change: Change, options: WriteOptions): Promise<void> {
    this.#isWriting = true;
    try {
      await this.#writer.write(change, options);
    } finally {
      this.#isWriting = false;
      // After the caller's own next step, which may be the next write.
      setImmediate(() => this.#corrector.check());
    }
  }

  get #changesDue(): Change[] {
    return changesBetween(this.actual, wantedLevels(this.#intent));
  }

  get #needsCorrection(): boolean {
    return !this.#isWriting && this.#changesDue.length > 0 && this.services.house.isOnline(this.player, SERVER);
  }

  async #correct(): Promise<void> {
    try {
      await this.settle();
      this.#failedRaises = 0;
    } catch (error) {
      if (this.isTooLoud || ++this.#failedRaises < MAX_FAILED_RAISES) return;
      this.#failedRaises = 0;
      this.services.log.warn(`${quote(this.player.name)} is left quieter than was asked. ${messageOf(error)}`);
      const { volume, muted } = this.actual;
      const { clip } = this.#intent;
      this.update(clip ? { clip: { ...clip, volume, muted: muted === true } } : { music: this.actual });
    }
  }

  #onReport(change: Change, cause: Cause): void {
    const wanted = wantedLevels(this.#intent);
    const isDoubt = cause === "late write" && wanted[change.field] !== change.value && !isLouder(change, wanted);
    if (isDoubt)
      this.services.log.warn(`${quote(this.player.name)} has carried out an old command, and stays quieter.`);
    const { clip } = this.#intent;
    const isOwn = cause === "write" || cause === "late write";
    if (clip?.ifStillWaking && change.field === "volume")
      this.update(afterFirstLevel(this.#intent, isOwn ? null : change.value));
    // A cap on the clip's level says nothing about the music, whose fade goes on.
    else if (cause === "cap" && clip) this.update(afterOutsideChange(this.#intent, change));
    else if (cause === "outside" || cause === "cap" || isDoubt) this.#onOutsideChange(change, wanted);
    void this.#noteUndo();
  }

  #onOutsideChange(change: Change, wanted: Levels): void {
    const { beforeStandby, music } = this.#intent;
    const isStarting = this.#startCorrectionsLeft !== null;
    if (beforeStandby && change.field === "muted") {
      this.update({ music: withChange(music, change) });
    } else if (beforeStandby && change.field === "volume" && (isStarting || this.#isBorrowed)) {
      this.update(afterWaking(this.#intent, change.value));
    } else if (this.#startCorrectionsLeft && isLouder(change, wanted)) {
      this.#startCorrectionsLeft--;
    } else {
      if (change.field === "volume" || change.value) this.takeControl();
      this.update(afterOutsideChange(this.#intent, change));
    }
  }

  /** Keeps the store's record of the way back up to date. Resolves when it is on the disk, or has taken too long. */
  #noteUndo(intent: Intent = this.#intent, coming: readonly Change[] = []): Promise<void> {
    const isBack = this.#changesDue.length === 0 && this.#intent.beforeStandby === null;
    const wasBorrowed = this.#isBorrowed;
    this.#isBorrowed = isTemporary(this.#intent) || (wasBorrowed && !isBack);
    if (!wasBorrowed && !this.#isBorrowed) return Promise.resolve();
    const entry = volumeUndoOf(this.player, intent, this.actual, [...this.#writer.unseen, ...coming]);
    return this.services.undoLog.set(this, this.#isBorrowed ? entry : null);
  }
}
