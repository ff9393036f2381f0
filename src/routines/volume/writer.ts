import { waitUntil } from "../../async/wait.ts";
import { hasCode, quote, Unconfirmed } from "../../errors/failure.ts";
import { type Caller, SERVER } from "../../heos/caller.ts";
import type { Command } from "../../heos/protocol/command.ts";
import type { House } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";
import { Counter } from "../../reactive/cell.ts";
import { type Change, isLouder, type Levels, UNKNOWN, withChange } from "./intent.ts";

/** The waits for the event that confirms a write. The speaker is read after each. */
const CONFIRMATION_WAITS_MS = [100, 200, 400, 600, 700];
/** A write that lands later than this has missed its moment. */
const ON_TIME_MS = 3000;
/** A write that got no answer can still be carried out this much later. */
const REMEMBER_WRITES_MS = 60_000;
const MAX_UNSEEN_WRITES = 32;
/** What the speaker last said is acted on without a read for this long. */
const FRESH_MS = 1000;

/** What caused a change: a write, one that was given up on, a write that stopped short at a cap, or somebody else. */
export type Cause = "write" | "late write" | "cap" | "outside";

export interface WriteOptions {
  readonly caller?: Caller;
  /** In place of the plain command that sets the value. */
  readonly command?: Command | undefined;
  /** Runs when the speaker shows the value, however late, unless another write has replaced this one. Also at a cap. */
  readonly onShown?: (() => void) | undefined;
  /** Runs if the speaker unmutes as its volume is set. */
  readonly onUnmuted?: (() => void) | undefined;
  /** Makes a lost reply an error even where the value has shown. */
  readonly needsReply?: boolean;
  /** Ends the wait for confirmation. */
  readonly signal?: AbortSignal;
}

interface UnseenWrite {
  readonly change: Change;
  readonly sentAt: number;
  onShown: (() => void) | undefined;
}

/** The only sender of one player's volume and mute. It checks each write, and tells its own changes from others'. */
export class VolumeWriter {
  /** What the speaker last said. A read that fails changes nothing here. */
  actual: Levels = UNKNOWN;
  readonly changes = new Counter();
  #unseen: UnseenWrite[] = [];
  /** The write that is waiting to show, and whether a change that this server did not send has come since. */
  #current: (Pick<UnseenWrite, "change" | "onShown"> & { isOvertaken: boolean }) | null = null;
  #checkedAt = Number.NEGATIVE_INFINITY;
  /** The level at which the device was last seen to stop by itself. */
  #deviceMax: number | null = null;

  constructor(
    private readonly house: House,
    private readonly player: Player,
    private readonly onChange: (change: Change, cause: Cause) => void,
  ) {}

  /** Starts to report changes, beginning with the values that are known already. */
  start(): void {
    const { volume, muted } = this.player.volumeState;
    const take = (): void => {
      if (volume.value !== null) this.#take({ field: "volume", value: volume.value });
      if (muted.value !== null) this.#take({ field: "muted", value: muted.value });
    };
    volume.watch(take);
    muted.watch(take);
    take();
  }

  /** The writes that have not shown yet, and still may. */
  get unseen(): Change[] {
    return this.#unseen.map(({ change }) => change);
  }

  get isFresh(): boolean {
    return this.house.clock.monotonic() - this.#checkedAt <= FRESH_MS;
  }

  async read(): Promise<void> {
    await this.player.volumeState.refresher.refresh();
    this.#checkedAt = this.house.clock.monotonic();
  }

  /** Resolves when the speaker shows this value or, as with a cap of its own, another. Writes must not overlap. */
  async write(change: Change, options: WriteOptions = {}): Promise<void> {
    const current = { change, onShown: options.onShown, isOvertaken: false };
    this.#current = current;
    try {
      await this.#write(change, options, () => current.isOvertaken);
    } finally {
      this.#current = null;
    }
  }

  async #write(change: Change, options: WriteOptions, isOvertaken: () => boolean): Promise<void> {
    const before = this.actual;
    const { volumeState } = this.player;
    const reportsBefore = volumeState.reports.value;
    const write = this.#expect(change, options.onShown);
    const mayUnmute = change.field === "volume" && before.muted === true;
    const unmuting = mayUnmute ? this.#expect({ field: "muted", value: false }, options.onUnmuted) : null;
    volumeState.expect(change.value);
    try {
      await this.house.send(this.player, options.command ?? this.#commandFor(change), options.caller ?? SERVER);
    } catch (error) {
      if (!hasCode(error, "TIMEOUT")) this.#forget(write, unmuting);
      // Only the reply was lost if the value has shown.
      if (!hasCode(error, "TIMEOUT") || options.needsReply || this.#unseen.includes(write)) throw error;
    }
    this.player.group.value?.volumeState.markUncertain();
    const isSame = before[change.field] === change.value;
    const hasMoved = isSame || (await this.#untilMoved(change, isOvertaken, options.signal));
    if (unmuting && this.#unseen.includes(unmuting)) await volumeState.refresher.refreshInBackground();
    if (hasMoved) this.#forget(unmuting);
    if (isSame && this.#unseen.includes(write)) this.#show(write);
    if (this.actual[change.field] === change.value || options.signal?.aborted) return;
    if (volumeState[change.field].value === null) return this.#take(change);
    this.#judgeMiss(change, before, isOvertaken(), hasMoved || volumeState.reports.value !== reportsBefore);
  }

  #commandFor({ field, value }: Change): Command {
    const commands = this.player.volumeState.commands();
    return field === "volume" ? commands.setVolume(value) : commands.setMute(value);
  }

  async #untilMoved({ field, value }: Change, isOvertaken: () => boolean, signal?: AbortSignal): Promise<boolean> {
    const { volumeState } = this.player;
    const hasMoved = (): boolean => this.actual[field] === value || isOvertaken();
    const before = this.actual;
    const isAtMax = field === "volume" && before.volume === this.#deviceMax && value > (before.volume ?? value);
    for (const ms of isAtMax ? CONFIRMATION_WAITS_MS.slice(0, 1) : CONFIRMATION_WAITS_MS) {
      if (await waitUntil(this.house.clock, [this.changes], hasMoved, ms, signal)) return true;
      if (signal?.aborted) return false;
      void volumeState.refresher.refreshInBackground();
      if (volumeState[field].value === null) await volumeState.refresher.pending;
      if (volumeState[field].value === null) return false;
    }
    await volumeState.refresher.pending;
    return hasMoved();
  }

  /** The speaker has accepted `change` and shows something else. That is a cap, another's change, or a write ignored. */
  #judgeMiss(change: Change, before: Levels, isOvertaken: boolean, hasReported: boolean): void {
    const { volume, muted } = this.actual;
    const stoppedShort =
      change.field === "volume" && !!volume && volume < change.value && volume >= (before.volume ?? 0);
    if (stoppedShort && (hasReported || volume === this.#deviceMax)) {
      this.#deviceMax = volume;
      if (volume === before.volume) this.#reportCap({ field: "volume", value: volume });
    } else if (!isOvertaken) {
      const state = change.field === "volume" ? `at volume ${volume}` : muted ? "muted" : "unmuted";
      throw new Unconfirmed(`${quote(this.player.name)} accepted the change, but is still ${state}.`);
    }
  }

  /** The write has done all that it can, so it counts, at the level that it has reached. */
  #reportCap(change: Change): void {
    this.#current?.onShown?.();
    this.onChange(change, "cap");
  }

  #expect(change: Change, onShown: UnseenWrite["onShown"]): UnseenWrite {
    const write = { change, sentAt: this.house.clock.monotonic(), onShown };
    for (const earlier of this.#unseen) if (earlier.change.field === change.field) earlier.onShown = undefined;
    this.#unseen = [...this.#unseen.slice(-MAX_UNSEEN_WRITES), write];
    return write;
  }

  #forget(...writes: readonly (UnseenWrite | null)[]): void {
    this.#unseen = this.#unseen.filter((write) => !writes.includes(write));
  }

  #show(write: UnseenWrite): void {
    this.#forget(write);
    write.onShown?.();
  }

  #take(change: Change): void {
    const { field, value } = change;
    if (this.actual[field] === value) return;
    const now = this.house.clock.monotonic();
    const before = this.actual;
    this.actual = withChange(before, change);
    this.#checkedAt = now;
    this.#unseen = this.#unseen.filter(({ sentAt }) => now - sentAt < REMEMBER_WRITES_MS);
    const write = this.#unseen.findLast((each) => each.change.field === field && each.change.value === value);
    if (write) this.#show(write);
    const isOwn = write !== undefined || this.player.volumeState.isEchoing;
    const awaited = !isOwn && this.#current?.change.field === field ? this.#current : null;
    if (awaited) awaited.isOvertaken = true;
    const isCap = awaited !== null && isLouder(change, before) && isLouder(awaited.change, this.actual);
    if (isOwn) this.onChange(change, now - (write?.sentAt ?? now) <= ON_TIME_MS ? "write" : "late write");
    else if (isCap) this.#reportCap(change);
    else this.onChange(change, "outside");
    this.changes.increment();
  }
}
