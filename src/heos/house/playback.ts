import { type Caller, SERVER } from "../../common/caller.ts";
import { Failure, hasCode, quote } from "../../common/failure.ts";
import { atMost, waitUntil } from "../../common/waiting.ts";
import type { Command } from "../protocol/command.ts";
import { type PlayMode, playNext, playPrevious, setPlayMode, setPlayState } from "../protocol/commands/player.ts";
import { isRefusal } from "../protocol/errors.ts";
import { type Control, controlsFor, type NowPlaying, type PLAY_STATE_WORDS } from "../protocol/playback.ts";
import { confirm } from "./confirm.ts";
import type { House } from "./house.ts";
import { requireOnline } from "./online.ts";
import { isSameMedia, type Player } from "./player.ts";
import type { Setting } from "./setting.ts";

/** An event can come before its data. If the media still looks the same after this long, it is the same. */
const SAME_MEDIA_AFTER_MS = 1000;

/** A stream can take ten seconds to start. */
const PASSES_WITHIN_MS = { STOPPED: 2000, UNKNOWN: 10_000 };
const CONTROL_FOR = { PLAYING: "PLAY", PAUSED: "PAUSE", STOPPED: "STOP" } as const;

export interface MediaChange {
  send(): Promise<unknown>;
  /** Recognises the wanted media, where that is possible. Otherwise any change will do. */
  readonly isWanted?: ((media: NowPlaying) => boolean) | undefined;
  /** False if the player may stay as silent as it was. */
  readonly plays?: boolean;
}

/** Transport and play mode. They act on a player's whole group. */
export class PlaybackControl {
  constructor(private readonly house: House) {}

  async setState(player: Player, state: keyof typeof PLAY_STATE_WORDS, caller: Caller): Promise<void> {
    const { leader } = player;
    const { playState, playbackErrors, refreshers } = leader;
    const errors = playbackErrors.value;
    await this.#sendControl(player, CONTROL_FOR[state], setPlayState(player.pid, state), caller);
    // A stream that cannot pause stops, and what is stopped stays so.
    const hasArrived = (): boolean =>
      playState.value === state || (state === "PAUSED" && playState.value === "STOPPED");
    await confirm(this.house.clock, {
      cells: [playbackErrors, playState],
      holds: () => hasArrived() || playbackErrors.value !== errors,
      reread: () => refreshers.playState.now(),
    });
    if (state !== "PLAYING") leader.stoppedAt = null;
    await this.#catchUp(leader);
  }

  /** A change of track passes through "stopped" and "unknown". This waits until the state can be taken at its word. */
  async steady({ leader }: Player): Promise<void> {
    const { clock } = this.house;
    const { playState } = leader;
    for (let state = playState.value; state === "STOPPED" || state === "UNKNOWN"; state = playState.value) {
      const remainingMs = (leader.stoppedAt ?? Number.NEGATIVE_INFINITY) + PASSES_WITHIN_MS[state] - clock.monotonic();
      if (remainingMs <= 0) return;
      await waitUntil(clock, [playState], () => playState.value !== state, remainingMs);
    }
  }

  /** Pauses, or stops what cannot pause. */
  async silence(player: Player, caller: Caller): Promise<void> {
    if (player.playState.value === "PAUSED" || player.playState.value === "STOPPED") return;
    if (!controlsFor(player.nowPlaying.value).includes("PAUSE")) return this.setState(player, "STOPPED", caller);
    await this.setState(player, "PAUSED", caller).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      return this.setState(player, "STOPPED", caller);
    });
  }

  skip(player: Player, control: "NEXT" | "PREVIOUS", caller: Caller): Promise<void> {
    const command = control === "NEXT" ? playNext(player.pid) : playPrevious(player.pid);
    const plays = player.playState.value === "PLAYING";
    return this.changeMedia(player, { send: () => this.#sendControl(player, control, command, caller), plays });
  }

  start(player: Player, command: Command, caller: Caller, isWanted?: MediaChange["isWanted"]): Promise<void> {
    return this.changeMedia(player, { send: () => this.house.send(player, command, caller), isWanted });
  }

  /** Sends a command that loads other media, and waits until that shows. */
  async changeMedia({ leader }: Player, { send, isWanted, plays = true }: MediaChange): Promise<void> {
    const { clock } = this.house;
    const { nowPlaying, playState, mediaEvents, playbackErrors, refreshers } = leader;
    const before = {
      media: nowPlaying.value,
      state: playState.changedAt,
      events: mediaEvents.value,
      errors: playbackErrors.value,
    };
    await send();
    let announcedAt: number | null = null;
    let isStateReadSince = false;

    const showsMedia = (): boolean => {
      const media = nowPlaying.value;
      if (mediaEvents.value !== before.events) announcedAt ??= clock.monotonic();
      if (announcedAt !== null && clock.monotonic() - announcedAt >= SAME_MEDIA_AFTER_MS) return true;
      if (media && isWanted) return isWanted(media);
      return !isSameMedia(media, before.media) || media?.queuePosition !== before.media?.queuePosition;
    };
    // "Playing" may still be about the media before.
    const playsIt = (): boolean =>
      playState.value === "PLAYING" && (isStateReadSince || playState.changedAt !== before.state);
    await confirm(clock, {
      cells: [mediaEvents, playbackErrors, nowPlaying, playState],
      holds: () => (showsMedia() && (!plays || playsIt())) || playbackErrors.value !== before.errors,
      reread: async () => {
        await refreshers.media.now();
        const showed = showsMedia();
        await refreshers.playState.now();
        isStateReadSince = showed;
      },
    });
    await this.#catchUp(leader);
  }

  /** Null leaves that half of the mode as it is. */
  async setMode(player: Player, mode: PlayMode, caller: Caller): Promise<void> {
    requireOnline(this.house.link, player);
    for (const { repeat, shuffle } of player.companions) {
      if (mode.repeat !== null) repeat.intervene();
      if (mode.shuffle !== null) shuffle.intervene();
    }
    await this.steerMode(player, mode, caller);
  }

  /** For routines: as `setMode`, but it does not count as a person's change. */
  async steerMode(player: Player, mode: PlayMode, caller = SERVER): Promise<void> {
    if (mode.repeat === null && mode.shuffle === null) return;
    await player.leader.modeWrites.take(async () => {
      const sent = this.house.send(player, setPlayMode(player.pid, mode), caller);
      const expect = <T>(setting: Setting<T>, value: T | null): Promise<void> =>
        value === null ? sent : setting.write(value, () => sent);
      const writes = player.companions.flatMap((each) => [
        expect(each.repeat, mode.repeat),
        expect(each.shuffle, mode.shuffle),
      ]);
      await Promise.all([sent, ...writes]);
    });
  }

  /** Reads the members that do not show what their leader does yet. They may never do, so that is not waited for. */
  async #catchUp(leader: Player): Promise<void> {
    const reads = leader.companions.flatMap(({ playState, nowPlaying, refreshers }) => [
      playState.value === leader.playState.value ? null : refreshers.playState.try(),
      isSameMedia(nowPlaying.value, leader.nowPlaying.value) ? refreshers.media.pending : refreshers.media.try(),
    ]);
    await atMost(this.house.clock, SAME_MEDIA_AFTER_MS, Promise.all(reads));
  }

  /** The speaker decides what it allows. Where it refuses, the reason is often plain from what is loaded. */
  async #sendControl(player: Player, control: Control, command: Command, caller: Caller): Promise<void> {
    await this.house.send(player, command, caller).catch((error: unknown) => {
      const controls = controlsFor(player.nowPlaying.value);
      if (!isRefusal(error) || !hasCode(error, "UNSUPPORTED", "HEOS_ERROR") || controls.includes(control)) throw error;
      const offered = controls.join(", ").toLowerCase();
      const reason = offered ? `is playing something that offers only ${offered}` : "has nothing loaded";
      throw new Failure(error.code, `${quote(player.name)} ${reason}.`, error.details);
    });
  }
}
