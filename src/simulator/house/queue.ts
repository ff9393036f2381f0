import type { Track } from "../library/media.ts";
import { pick, seededRandom } from "../random.ts";

/** The order of a queue. Each entry is its own object, so a track that is queued twice is two entries. */
export class Queue {
  #entries: readonly Track[] = [];
  #played = new WeakSet<Track>();
  readonly #random = seededRandom("shuffle");

  get entries(): readonly Track[] {
    return this.#entries;
  }

  insert(tracks: readonly Track[], index: number): Track[] {
    const added = tracks.map((track) => ({ ...track }));
    this.#entries = [...this.#entries.slice(0, index), ...added, ...this.#entries.slice(index)];
    return added;
  }

  remove(entries: readonly Track[]): void {
    const removed = new Set(entries);
    this.#entries = this.#entries.filter((entry) => !removed.has(entry));
  }

  /** Puts `entries`, in their present order, just before `target`; or where it was, if it is one of them. */
  move(entries: readonly Track[], target: Track): void {
    const chosen = new Set(entries);
    const stays = (entry: Track): boolean => !chosen.has(entry);
    const index = Math.max(0, this.#entries.indexOf(target));
    this.#entries = [
      ...this.#entries.slice(0, index).filter(stays),
      ...this.#entries.filter((entry) => chosen.has(entry)),
      ...this.#entries.slice(index).filter(stays),
    ];
  }

  /** The entry that plays after `entry`, or nothing once all have had their turn. */
  after(entry: Track, shuffle: boolean): Track | undefined {
    if (!shuffle) return this.#entries[this.#entries.indexOf(entry) + 1];
    this.#played.add(entry);
    const unplayed = this.#entries.filter((other) => !this.#played.has(other));
    if (unplayed.length > 0) return pick(unplayed, this.#random);
    this.#played = new WeakSet();
    return undefined;
  }
}
