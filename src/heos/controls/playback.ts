import { waitAtMost, waitUntil } from "../../async/wait.ts";
import { Failure, hasCode, quote, Unconfirmed } from "../../errors/failure.ts";
import type { Caller } from "../caller.ts";
import type { Command } from "../protocol/command.ts";
import { type PlayMode, playNext, playPrevious, setPlayMode, setPlayState } from "../protocol/commands/player.ts";
import { isRefusal } from "../protocol/errors.ts";
import type { Control, NowPlaying, PLAY_STATE_WORDS } from "../protocol/playback.ts";
import { controlsFor, reportsPause } from "../protocol/source-traits.ts";
import type { House } from "../state/house.ts";
import type { OptimisticValue } from "../state/optimistic-value.ts";
import { isSameMedia, type Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import { CONFIRM_WITHIN_MS, confirm, type Timeouts } from "./confirm.ts";
import { confirmPlayMode } from "./confirm-play-mode.ts";
import { SAME_MEDIA_AFTER_MS, STREAM_START_MS, StartWatch } from "./start-watch.ts";

/** An amplifier can take twenty seconds to wake. */
const TO_START: Timeouts = { withinMs: STREAM_START_MS, maxMs: 25_000 };
const TO_SKIP: Timeouts = { ...TO_START, withinMs: CONFIRM_WITHIN_MS };
const TO_REACT: Timeouts = { withinMs: CONFIRM_WITHIN_MS, maxMs: CONFIRM_WITHIN_MS };
/** For a control that the media is not known to offer. */
const TO_TRY: Timeouts = { withinMs: 2000, maxMs: 2000 };

/** How long a change of track can stay in each state. A stream can take ten seconds to start. */
const PASSES_WITHIN_MS = { STOPPED: 2000, UNKNOWN: 10_000 };
const CONTROL_FOR = { PLAYING: "PLAY", PAUSED: "PAUSE", STOPPED: "STOP" } as const;

export interface MediaChange {
  send(): Promise<unknown>;
  /** Recognises the wanted media, where that is possible. Otherwise any change will do. */
  readonly isWanted?: ((media: NowPlaying) => boolean) | undefined;
  /** False if the player need not start playing, as when it skips while paused. */
  readonly plays?: boolean;
  /** The transport control that `send` uses, if it is one. */
  readonly control?: Control;
}

/** Transport and play mode. They act on a player's whole group. */
export class PlaybackControl {
  constructor(private readonly house: House) {}

  /** Like every method here, it throws `Unconfirmed` if the speaker accepts the command and its effect never shows. */
  async setState(player: Player, state: keyof typeof PLAY_STATE_WORDS, caller: Caller): Promise<void> {
    const { leader } = player;
    const { playState, refreshers, unreportedPause } = leader;
    const control = CONTROL_FOR[state];
    const watch = new StartWatch(leader, this.house.clock);
    await this.#sendControl(player, control, setPlayState(player.pid, state), caller);
    watch.accepted();
    if (state === "PAUSED" && playState.value === "PLAYING" && !reportsPause(leader.nowPlaying.value)) {
      unreportedPause.begin();
      for (const each of leader.groupMembers) each.playState.report("PAUSED");
    } else if (state !== "PAUSED") unreportedPause.end();

    // "Stopped" counts as paused: some streams stop when told to pause, and a stopped player stays stopped.
    const hasArrived = (): boolean =>
      playState.value === state || (state === "PAUSED" && playState.value === "STOPPED");
    const hasFailed = (): boolean => state === "PLAYING" && watch.hasFailed;
    const effect = {
      cells: watch.cells,
      holds: () => hasArrived() || hasFailed(),
      reread: () => refreshers.playState.refresh(),
      isUnderWay: () => watch.isLoading,
    };
    const held = await confirm(this.house.clock, effect, timeoutsFor(leader, control, state === "PLAYING"));
    const failure = !held || hasFailed() ? failureOf(leader, watch, control) : null;
    if (state !== "PLAYING") leader.stoppedAt = null;
    await this.#catchUp(leader);
    if (failure) throw failure;
  }

  /** A change of track passes through "stopped" and "unknown". This waits until such a state has passed or lasted. */
  async waitForStableState({ leader }: Player): Promise<void> {
    const { clock } = this.house;
    const { playState } = leader;
    for (let state = playState.value; state === "STOPPED" || state === "UNKNOWN"; state = playState.value) {
      const remainingMs = (leader.stoppedAt ?? Number.NEGATIVE_INFINITY) + PASSES_WITHIN_MS[state] - clock.monotonic();
      if (remainingMs <= 0) return;
      await waitUntil(clock, [playState], () => playState.value !== state, remainingMs);
    }
  }

  /** Pauses the player, or stops it if it cannot pause or ignores the pause. Throws if neither works. */
  async silence(player: Player, caller: Caller): Promise<void> {
    const { playState, nowPlaying } = player.leader;
    if (playState.value === "STOPPED") await this.waitForStableState(player);
    if (playState.value === "PAUSED" || playState.value === "STOPPED") return;
    if (!controlsFor(nowPlaying.value).includes("PAUSE")) return this.setState(player, "STOPPED", caller);
    await this.setState(player, "PAUSED", caller).catch((error: unknown) => {
      if (!isRefusal(error) && !(error instanceof Unconfirmed)) throw error;
      return this.setState(player, "STOPPED", caller);
    });
  }

  skip(player: Player, control: "NEXT" | "PREVIOUS", caller: Caller): Promise<void> {
    const command = control === "NEXT" ? playNext(player.pid) : playPrevious(player.pid);
    const plays = player.playState.value === "PLAYING";
    const send = (): Promise<void> => this.#sendControl(player, control, command, caller);
    return this.changeMedia(player, { send, plays, control });
  }

  start(player: Player, command: Command, caller: Caller, isWanted?: MediaChange["isWanted"]): Promise<void> {
    return this.changeMedia(player, { send: () => this.house.send(player, command, caller), isWanted });
  }

  /** Sends a command that loads other media, and waits until that shows. */
  async changeMedia({ leader }: Player, { send, isWanted, plays = true, control }: MediaChange): Promise<void> {
    const { clock } = this.house;
    const { playState, refreshers } = leader;
    const watch = new StartWatch(leader, clock);
    const timeouts = timeoutsFor(leader, control, plays);
    await send();
    watch.accepted();
    let isStateReadSince = false;

    // The player may have been playing already, so "playing" alone could be about the old media. It counts only if the
    // state has changed to "playing", or was read after the new media showed.
    const playsIt = (): boolean => watch.hasStarted || (isStateReadSince && playState.value === "PLAYING");
    const hasArrived = (): boolean => {
      const isHeard = !plays || playsIt();
      return watch.showsMedia(isWanted) && isHeard;
    };
    const effect = {
      cells: watch.cells,
      holds: () => hasArrived() || watch.hasFailed,
      isUnderWay: () => watch.isLoading,
      reread: async () => {
        await refreshers.media.refresh();
        const showed = watch.showsMedia(isWanted);
        await refreshers.playState.refresh();
        isStateReadSince = showed;
      },
    };
    const held = await confirm(clock, effect, timeouts);
    const failure = !held || watch.hasFailed ? failureOf(leader, watch, control) : null;
    await this.#catchUp(leader);
    if (failure) throw failure;
  }

  /** A null field of `mode` is left unchanged. */
  async setMode(player: Player, mode: PlayMode, caller: Caller): Promise<void> {
    requireOnline(this.house.client, player);
    await confirmPlayMode(this.house, player, mode, () => this.#writeMode(player, mode, caller));
  }

  async #writeMode(player: Player, mode: PlayMode, caller: Caller): Promise<void> {
    if (mode.repeat === null && mode.shuffle === null) return;
    await player.leader.modeWrites.run(async () => {
      const sent = this.house.send(player, setPlayMode(player.pid, mode), caller);
      const expect = <T>(cell: OptimisticValue<T>, value: T | null): Promise<void> =>
        value === null ? sent : cell.write(value, () => sent);
      const writes = player.groupMembers.flatMap((each) => [
        expect(each.repeat, mode.repeat),
        expect(each.shuffle, mode.shuffle),
      ]);
      await Promise.all([sent, ...writes]);
    });
  }

  /** Reads the group members that differ from their leader. It waits only briefly, since they may never match. */
  async #catchUp(leader: Player): Promise<void> {
    const reads = leader.groupMembers.flatMap(({ playState, nowPlaying, refreshers }) => [
      playState.value === leader.playState.value ? null : refreshers.playState.refreshInBackground(),
      isSameMedia(nowPlaying.value, leader.nowPlaying.value)
        ? refreshers.media.pending
        : refreshers.media.refreshInBackground(),
    ]);
    await waitAtMost(this.house.clock, SAME_MEDIA_AFTER_MS, Promise.all(reads));
  }

  /** Sends the control even if the media does not offer it. If the speaker refuses, the error says what is offered. */
  async #sendControl(player: Player, control: Control, command: Command, caller: Caller): Promise<void> {
    await this.house.send(player, command, caller).catch((error: unknown) => {
      const reason = whyNotOffered(player, control);
      if (!isRefusal(error) || !hasCode(error, "UNSUPPORTED", "HEOS_ERROR") || !reason) throw error;
      throw new Failure(error.code, reason, error.details);
    });
  }
}

/** Null if what is loaded offers the control. */
function whyNotOffered({ name, nowPlaying }: Player, control: Control): string | null {
  const controls = controlsFor(nowPlaying.value);
  if (controls.includes(control)) return null;
  const offered = controls.join(", ").toLowerCase();
  return `${quote(name)} ${offered ? `is playing something that offers only ${offered}` : "has nothing loaded"}.`;
}

/** Like `whyNotOffered`, but null if no media is known: a receiver in standby shows none, and can still play. */
function whyIgnored(leader: Player, control: Control | undefined): string | null {
  return control && leader.nowPlaying.value ? whyNotOffered(leader, control) : null;
}

function timeoutsFor(leader: Player, control: Control | undefined, startsSound: boolean): Timeouts {
  if (whyIgnored(leader, control)) return TO_TRY;
  if (!startsSound) return TO_REACT;
  return control === "NEXT" || control === "PREVIOUS" ? TO_SKIP : TO_START;
}

function failureOf(leader: Player, watch: StartWatch, control: Control | undefined): Unconfirmed {
  const reason = whyIgnored(leader, control);
  if (reason) return new Unconfirmed(reason, "UNSUPPORTED");
  const isSilencing = control === "PAUSE" || control === "STOP";
  const what = isSilencing ? control.toLowerCase() : "start to play what was asked for";
  const playbackError = isSilencing ? null : watch.playbackError();
  return playbackError ?? new Unconfirmed(`${quote(leader.name)} accepted the command, but did not ${what}.`);
}
