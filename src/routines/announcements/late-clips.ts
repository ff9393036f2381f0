import { waitUntil } from "../../async/wait.ts";
import { quote } from "../../errors/failure.ts";
import { isSameMedia, type Player } from "../../heos/state/player.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import { type AnnouncementServices, Restoration } from "./restoration.ts";

const WATCH_FOR_MS = 60_000;

/** A speaker can act on a clip after it has been given up, and would play it at the music's level. This ends it. */
export class LateClips {
  readonly #watches = new Map<Player, AbortController>();

  constructor(private readonly services: AnnouncementServices & { readonly queue: RoutineQueue }) {}

  /** Call when a clip that was sent has never been seen, and its rooms have been put back. */
  async watch({ leader, rooms, undo }: Restoration): Promise<void> {
    const { heos, queue, log } = this.services;
    const control = new AbortController();
    const before = leader.nowPlaying.value;
    const hasCome = (): boolean =>
      leader.nowPlaying.value?.isUrl === true && !isSameMedia(leader.nowPlaying.value, before);
    this.#watches.set(leader, control);
    const came = await waitUntil(heos.house.clock, [leader.nowPlaying], hasCome, WATCH_FOR_MS, control.signal);
    if (came) {
      await queue
        .runWhenPossible(async () => {
          if (control.signal.aborted || !hasCome()) return;
          log.warn(`${quote(leader.name)} has loaded a clip that was given up. It is stopped.`);
          const again = new Restoration(this.services, leader, rooms, {
            ...undo,
            stage: "SENT",
            repeat: null,
            shuffle: null,
          });
          await again.run(() => {});
        })
        .catch(() => {});
    }
    if (this.#watches.get(leader) === control) this.#watches.delete(leader);
  }

  /** From now on, a URL on this player may be one that somebody wants. */
  forget({ leader }: Player): void {
    this.#watches.get(leader)?.abort(null);
  }
}
