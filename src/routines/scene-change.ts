import { SERVER } from "../common/caller.ts";
import { sameItems } from "../common/cell.ts";
import { Failure, quote } from "../common/failure.ts";
import type { Heos } from "../heos/heos.ts";
import type { Player } from "../heos/house/player.ts";
import { isLoaded } from "../heos/library/bookmarks.ts";
import { failureOf, findStored, type Report } from "./players.ts";
import { changeLoudness } from "./steps.ts";
import type { ScenePlayer, StoredScene } from "./store/format.ts";

/** One application of a scene. It sends only what differs, and sets volumes before anything can be heard. */
export class SceneChange {
  readonly #wanted = new Map<Player, ScenePlayer>();
  readonly #failures = new Map<Player | ScenePlayer, Failure>();

  constructor(
    private readonly heos: Heos,
    scene: StoredScene,
  ) {
    for (const saved of scene.players) {
      const player = findStored(heos.house.roster.known.value, saved.player);
      if (player?.present.value) this.#wanted.set(player, saved);
      else this.#failures.set(saved, new Failure("UNAVAILABLE", `${quote(saved.player.name)} is offline.`));
    }
  }

  async run(report: Report): Promise<void> {
    const shouldFallSilent = (player: Player): boolean => this.#wanted.get(player)?.playing === false;
    await this.#forEachGroup(async (player) => {
      if (player.companions.every(shouldFallSilent)) await this.#silence(player);
    });
    await Promise.all(
      Array.from(this.#wanted, ([player, saved]) =>
        this.#try([player], () => changeLoudness(this.heos.house, player, () => this.#setLoudness(player, saved))),
      ),
    );
    // Joining a group that plays starts sound too.
    for (const [player, saved] of this.#wanted) await this.#try([player], () => this.#regroup(player, saved));
    await this.#forEachGroup((player, saved) => this.#setPlayback(player, saved));
    for (const failure of this.#failures.values()) report(failure);
  }

  /** Runs `step` once for each group or lone player, with the first of its players that has not failed. */
  async #forEachGroup(step: (player: Player, saved: ScenePlayer) => Promise<void>): Promise<void> {
    const remaining = [...this.#wanted].filter(([player]) => !this.#failures.has(player));
    const firsts = remaining.filter(
      ([player]) => remaining.find(([other]) => other.leader === player.leader)?.[0] === player,
    );
    await Promise.all(
      firsts.map(([player, saved]) => {
        const affected = player.companions.filter((each) => this.#wanted.has(each));
        return this.#try(affected, () => step(player.leader, saved));
      }),
    );
  }

  async #try(players: readonly Player[], step: () => Promise<void>): Promise<void> {
    const pending = players.filter((player) => !this.#failures.has(player));
    if (pending.length === 0) return;
    await step().catch((error: unknown) => {
      for (const player of pending) this.#failures.set(player, failureOf(player.name, error));
    });
  }

  async #silence(player: Player): Promise<void> {
    if (player.playState.value === "PLAYING") await this.heos.playback.silence(player, SERVER);
  }

  async #setLoudness(player: Player, { volume, muted }: ScenePlayer): Promise<void> {
    const { loudness } = player;
    const level = volume === null ? null : player.withinLimit(volume);
    const setsLevel = level !== null && level !== loudness.volume.value;
    // This ends a fade, even one that happens to be passing the scene's level.
    loudness.volume.intervene();
    if (setsLevel) await this.heos.volume.set(player, level, SERVER);
    // Setting the volume can unmute.
    if (muted !== null && (muted !== loudness.muted.value || (muted && setsLevel))) {
      await this.heos.volume.setMuted(player, muted, SERVER);
    }
  }

  async #regroup(player: Player, { group }: ScenePlayer): Promise<void> {
    const { house, grouping } = this.heos;
    const known = house.roster.known.value;
    const members = group
      .flatMap((reference) => findStored(known, reference) ?? [])
      .filter((member) => member.present.value && !this.#failures.has(member));
    const [leader = player, ...others] = members;
    const byPid = (players: readonly Player[]): Player[] => players.toSorted((a, b) => a.pid - b.pid);
    const current = player.companions.filter((member) => !this.#failures.has(member));
    if (player.leader === leader && sameItems(byPid(current), byPid([leader, ...others]))) return;
    // Leaving keeps the rest of a group together, which matters where they are not in the scene.
    await (others.length === 0 ? grouping.leave(player, SERVER) : grouping.set(leader, others, SERVER));
  }

  async #setPlayback(player: Player, { repeat, shuffle, playing, nowPlaying }: ScenePlayer): Promise<void> {
    const { playback, bookmarks } = this.heos;
    await playback.setMode(
      player,
      {
        repeat: repeat === player.repeat.value ? null : repeat,
        shuffle: shuffle === player.shuffle.value ? null : shuffle,
      },
      SERVER,
    );
    // Media can be loaded only by playing it, so a room that was silent keeps what it has.
    if (!playing) return this.#silence(player);
    if (!nowPlaying) return;
    if (!isLoaded(player, nowPlaying)) await bookmarks.play(player, nowPlaying);
    else if (player.playState.value !== "PLAYING") await playback.setState(player, "PLAYING", SERVER);
  }
}
