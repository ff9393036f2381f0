import { SERVER } from "../common/caller.ts";
import { Failure, hasCode } from "../common/failure.ts";
import type { Heos } from "../heos/heos.ts";
import type { Player } from "../heos/house/player.ts";
import type { Setting } from "../heos/house/setting.ts";
import { type Bookmark, bookmarkOf, isLoaded } from "../heos/library/bookmarks.ts";
import { isRefusal } from "../heos/protocol/errors.ts";
import type { PlayState, RepeatMode } from "../heos/protocol/playback.ts";
import { ClipWatch, type Ending } from "./clip-watch.ts";
import { persist } from "./players.ts";

/** How long an outage may last for a room still to be put back after it. */
const RESTORE_WITHIN_MS = 2 * 60 * 1000;

/** A setting's value at one moment. */
class Memo<T> {
  readonly #value: T | null;
  readonly #interventions: number;

  constructor(private readonly setting: Setting<T>) {
    this.#value = setting.value;
    this.#interventions = setting.interventions;
  }

  /** The value to end with: the noted one, unless a person has changed it since. */
  get wanted(): T | null {
    return this.setting.interventions === this.#interventions ? this.#value : this.setting.value;
  }

  /** Null if there is nothing to put back. */
  get due(): T | null {
    return this.wanted === this.setting.value ? null : this.wanted;
  }
}

interface Room {
  readonly player: Player;
  readonly volume: Memo<number>;
  readonly muted: Memo<boolean>;
}

/** One clip on one player or group: notes how things are, plays the clip, and puts them back. */
export class Announcement {
  readonly #rooms: readonly Room[];
  readonly #repeat: Memo<RepeatMode>;
  readonly #shuffle: Memo<boolean>;
  readonly #bookmark: Bookmark | null;
  readonly #playState: PlayState | null;
  readonly #requests: number;
  /** The leader's count of queue events when the clip was sent. Null until then, and once its entry is gone. */
  #queueEvents: number | null = null;

  constructor(
    private readonly heos: Heos,
    private readonly leader: Player,
  ) {
    this.#rooms = leader.companions.map((player) => ({
      player,
      volume: new Memo(player.loudness.volume),
      muted: new Memo(player.loudness.muted),
    }));
    this.#repeat = new Memo(leader.repeat);
    this.#shuffle = new Memo(leader.shuffle);
    this.#bookmark = bookmarkOf(leader.nowPlaying.value);
    this.#playState = leader.playState.value;
    this.#requests = leader.playbackRequests;
  }

  /** Whatever goes wrong, it restores first and throws after. */
  async run(url: string, volume: number | null, signal: AbortSignal): Promise<void> {
    let watch: ClipWatch | null = null;
    let ending: Ending;
    try {
      await this.#prepare(volume);
      watch = new ClipWatch(this.heos.house, this.leader);
      this.#queueEvents = this.leader.queue.events.value;
      await this.heos.jukebox.sendUrl(this.leader, url, SERVER);
      ending = await watch.ending(signal);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      ending = error;
    } finally {
      watch?.stop();
    }
    const position = watch?.position ?? null;
    await persist(this.heos.house, this.leader, RESTORE_WITHIN_MS, signal, () => this.#restore(ending, position));
    if (ending instanceof Failure) throw ending;
  }

  async #prepare(level: number | null): Promise<void> {
    const { playback, volume } = this.heos;
    const isOff = ({ loudness }: Player): boolean => level !== null && loudness.volume.value !== level;
    const players = this.#rooms.map(({ player }) => player);
    // The music must not be heard at the clip's volume.
    if (players.some((player) => isOff(player) || player.loudness.muted.value))
      await playback.silence(this.leader, SERVER);
    await allSettledOrThrow(
      players.map(async (player) => {
        if (player.loudness.muted.value) await volume.steerMuted(player, false);
        if (level !== null && isOff(player)) await volume.steer(player, level);
      }),
    );
    const { repeat, shuffle } = this.leader;
    const repeats = repeat.value !== null && repeat.value !== "OFF";
    await playback
      .steerMode(this.leader, { repeat: repeats ? "OFF" : null, shuffle: shuffle.value ? false : null })
      .catch(ignoreRefusal);
  }

  /** Safe to repeat. A step that is refused does not keep the later ones from running. */
  async #restore(ending: Ending, position: number | null): Promise<void> {
    const { playback } = this.heos;
    const { leader } = this;
    // A person who stops the clip wants silence. One who starts something else, or regroups, keeps that.
    const wasAsked = leader.playbackRequests !== this.#requests;
    const isReplaced =
      ending === "replaced" || leader.leader !== leader || (wasAsked && leader.playState.value === "PLAYING");
    const plays = this.#playState === "PLAYING" && ending !== "silenced" && !wasAsked;
    const steps = [
      async () => isReplaced || this.#queueEvents === null || playback.silence(leader, SERVER),
      () => allSettledOrThrow(this.#rooms.map((room) => this.#restoreLoudness(room))),
      () => this.#removeEntry(position),
      () => playback.steerMode(leader, { repeat: this.#repeat.due, shuffle: this.#shuffle.due }),
      async () => isReplaced || this.#resume(plays),
    ];
    const refusals: unknown[] = [];
    for (const step of steps) {
      await step().catch((error: unknown) => {
        if (hasCode(error, "UNAVAILABLE", "TIMEOUT", "BUSY")) throw error;
        refusals.push(error);
      });
    }
    if (refusals.length > 0) throw refusals[0];
  }

  async #restoreLoudness({ player, volume, muted }: Room): Promise<void> {
    if (!player.present.value) return;
    const wantsMuted = muted.wanted;
    const level = volume.due;
    if (level !== null) await this.heos.volume.steer(player, level, () => volume.due !== null);
    // Setting the volume can unmute, so the mute comes after it, even if it looks right.
    if (wantsMuted !== null && (muted.due !== null || (wantsMuted && level !== null)))
      await this.heos.volume.steerMuted(player, wantsMuted);
  }

  /** A URL stays in the queue, where it would ring again later. */
  async #removeEntry(seenAt: number | null): Promise<void> {
    const { leader: player } = this;
    const { queue } = player;
    // A clip that was never seen is the last entry, if it got into the queue at all.
    if (this.#queueEvents === null || (seenAt === null && queue.events.value === this.#queueEvents)) return;
    const position = seenAt ?? (await queue.length(SERVER));
    const { entries } = await queue.items({ offset: Math.max(0, position - 1), first: 1 }, SERVER);
    if (entries[0]?.item.isUrl) await this.heos.queues.remove({ player, caller: SERVER }, [position]);
    this.#queueEvents = null;
  }

  async #resume(plays: boolean): Promise<void> {
    const { bookmarks, playback, volume } = this.heos;
    const { leader } = this;
    const bookmark = this.#bookmark;
    if (!bookmark) return;
    if (isLoaded(leader, bookmark) && leader.playState.value === (plays ? "PLAYING" : this.#playState)) return;
    if (plays)
      return isLoaded(leader, bookmark)
        ? playback.setState(leader, "PLAYING", SERVER)
        : bookmarks.play(leader, bookmark);

    // HEOS loads media only by playing it, so a room that was silent does that muted.
    const audible = leader.companions.filter(({ loudness }) => !loudness.muted.value);
    try {
      await allSettledOrThrow(audible.map((player) => volume.steerMuted(player, true)));
      await bookmarks.play(leader, bookmark);
      await (this.#playState === "STOPPED"
        ? playback.setState(leader, "STOPPED", SERVER)
        : playback.silence(leader, SERVER));
    } finally {
      await allSettledOrThrow(audible.map((player) => volume.steerMuted(player, false)));
    }
  }
}

/** Unlike `Promise.all`, leaves nothing under way when it throws. */
async function allSettledOrThrow(work: readonly Promise<void>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}

function ignoreRefusal(error: unknown): void {
  if (!isRefusal(error)) throw error;
}
