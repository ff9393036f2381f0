import { SERVER } from "../common/caller.ts";
import { Failure } from "../common/failure.ts";
import type { Heos } from "../heos/heos.ts";
import type { Player } from "../heos/house/player.ts";
import type { Setting } from "../heos/house/setting.ts";
import { type Bookmark, bookmarkOf, isLoaded } from "../heos/library/bookmarks.ts";
import { isRefusal } from "../heos/protocol/errors.ts";
import type { PlayState, RepeatMode } from "../heos/protocol/playback.ts";
import { ClipWatch, type Ending, hasUrlAt, LONGEST_OUTAGE_MS } from "./clip-watch.ts";
import { changeLoudness, hush, ignoreRefusal, isPassing, persist } from "./steps.ts";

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
  /** Null unless the clip may be playing or in the queue. */
  #clip: ClipWatch | null = null;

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
  }

  /** Whatever goes wrong, it restores first and throws after. */
  async run(url: string, volume: number | null, signal: AbortSignal): Promise<void> {
    const ending = await this.#play(url, volume, signal).catch((error: unknown) => {
      if (error instanceof Failure) return error;
      throw error;
    });
    if (ending === "lost") throw new Failure("TIMEOUT", "It went out of reach during the clip, and was not put back.");
    const { leader } = this;
    const requests = leader.playbackRequests;
    // A person who starts something else, or regroups, keeps that. It can also happen while we restore.
    const isTakenOver = (): boolean =>
      ending === "replaced" || leader.leader !== leader || leader.playbackRequests !== requests;
    const plays = this.#playState === "PLAYING" && ending !== "silenced";
    await persist(this.heos.house, leader, LONGEST_OUTAGE_MS, signal, () => this.#restore(plays, isTakenOver));
    if (ending instanceof Failure) throw ending;
  }

  async #play(url: string, volume: number | null, signal: AbortSignal): Promise<Ending> {
    await this.#prepare(volume);
    const clip = new ClipWatch(this.heos.house, this.leader);
    this.#clip = clip;
    try {
      await this.heos.jukebox.sendUrl(this.leader, url, SERVER).catch((error: unknown) => {
        if (isRefusal(error)) this.#clip = null;
        throw error;
      });
      return await clip.ending(signal);
    } finally {
      clip.stop();
    }
  }

  async #prepare(level: number | null): Promise<void> {
    const { playback, volume } = this.heos;
    const isOff = ({ loudness }: Player): boolean => level !== null && loudness.volume.value !== level;
    // The music must not be heard at the clip's volume.
    if (this.#rooms.some(({ player }) => isOff(player) || player.loudness.muted.value))
      await playback.silence(this.leader, SERVER);
    await this.#changeLoudness(this.#rooms, async ({ player }) => {
      if (player.loudness.muted.value) await volume.steerMuted(player, false);
      if (level !== null && isOff(player)) await volume.steer(player, level);
    });
    const { repeat, shuffle } = this.leader;
    const repeats = repeat.value !== null && repeat.value !== "OFF";
    await playback
      .steerMode(this.leader, { repeat: repeats ? "OFF" : null, shuffle: shuffle.value ? false : null })
      .catch(ignoreRefusal);
  }

  /** Safe to repeat. A step that is refused does not keep the later ones from running. */
  async #restore(plays: boolean, isTakenOver: () => boolean): Promise<void> {
    const { heos, leader } = this;
    const steps: (() => Promise<unknown>)[] = [
      async () => isTakenOver() || this.#endClip(plays),
      () => this.#changeLoudness(this.#rooms, (room) => this.#restoreLoudness(room)),
      () => this.#removeEntry(),
      async () =>
        leader.leader !== leader ||
        heos.playback.steerMode(leader, { repeat: this.#repeat.due, shuffle: this.#shuffle.due }),
      async () => isTakenOver() || this.#resume(plays),
    ];
    const refusals: unknown[] = [];
    for (const step of steps) {
      await step().catch((error: unknown) => {
        if (isPassing(error)) throw error;
        refusals.push(error);
      });
    }
    if (refusals.length > 0) throw refusals[0];
  }

  async #endClip(plays: boolean): Promise<void> {
    if (!this.#clip) return;
    // Music that is started again takes the place of whatever the queue was about to play.
    await (plays && this.#bookmark ? this.heos.playback.silence(this.leader, SERVER) : hush(this.heos, this.leader));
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
  async #removeEntry(): Promise<void> {
    const { leader: player } = this;
    if (!this.#clip?.mayBeQueued || player.leader !== player) return;
    // A clip that was never seen is the last entry, or follows what was loaded before, which may be a URL itself.
    const earlier = this.#bookmark?.kind === "TRACK" ? this.#bookmark.queuePosition : 0;
    const seen = this.#clip.position;
    const candidates = seen
      ? [seen]
      : [await player.queue.length(SERVER), earlier + 1].filter((each) => each !== earlier);
    for (const position of candidates) {
      if (!(await hasUrlAt(player, position))) continue;
      await this.heos.queues.remove({ player, caller: SERVER }, [position]);
      break;
    }
    this.#clip = null;
  }

  async #resume(plays: boolean): Promise<void> {
    const { bookmarks, playback, volume } = this.heos;
    const { leader } = this;
    const bookmark = this.#bookmark;
    if (!bookmark) return;
    const loadedAs = isLoaded(leader, bookmark) ? leader.playState.value : null;
    const wanted = plays ? "PLAYING" : this.#playState === "STOPPED" ? "STOPPED" : "PAUSED";
    if (loadedAs === wanted) return;
    if (loadedAs === "PAUSED") return playback.setState(leader, wanted, SERVER);
    if (plays) return bookmarks.play(leader, bookmark);

    // HEOS loads media only by playing it, so a room that was silent does that muted.
    const audible = this.#rooms.filter(
      ({ player }) => leader.companions.includes(player) && !player.loudness.muted.value,
    );
    try {
      await this.#changeLoudness(audible, ({ player }) => volume.steerMuted(player, true));
      await bookmarks.play(leader, bookmark);
      await (wanted === "STOPPED" ? playback.setState(leader, wanted, SERVER) : hush(this.heos, leader));
    } finally {
      await this.#changeLoudness(audible, ({ player }) => volume.steerMuted(player, false));
    }
  }

  /** Leaves nothing under way when it throws. */
  async #changeLoudness(rooms: readonly Room[], change: (room: Room) => Promise<void>): Promise<void> {
    const changes = rooms.map((room) => changeLoudness(this.heos.house, room.player, () => change(room)));
    await Promise.allSettled(changes);
    await Promise.all(changes);
  }
}
