import type { Caller } from "../common/caller.ts";
import { badInput, checkLevel } from "../common/input.ts";
import { LIMITS } from "../common/limits.ts";
import { Turns } from "../common/turns.ts";
import type { Heos } from "../heos/heos.ts";
import { requireOnline } from "../heos/house/online.ts";
import type { Player } from "../heos/house/player.ts";
import { Announcement } from "./announcement.ts";
import type { Fades } from "./fades.ts";
import { failureOf, type Report } from "./players.ts";
import type { ShortLinks } from "./short-links.ts";

const LONGEST_WAIT_MS = 10 * 60 * 1000;

export interface Clip {
  readonly url: string;
  readonly volume: number | null;
}

/** Plays announcements, one after the other, so that none takes another's clip for the state to restore. */
export class Announcer {
  readonly #turns: Turns;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly heos: Heos,
    private readonly fades: Fades,
    private readonly shortLinks: ShortLinks,
    private readonly closing: AbortSignal,
  ) {
    this.#turns = new Turns(heos.house.clock, LONGEST_WAIT_MS, LIMITS.waitingAnnouncements);
  }

  /** Runs `task` while no announcement is under way, and holds later ones back until it has ended. */
  inTurn<T>(task: () => Promise<T>): Promise<T> {
    const turn = this.#turns.take(task);
    this.#last = turn.catch(() => {});
    return turn;
  }

  /** Resolves when the turns taken so far are over. */
  async idle(): Promise<void> {
    await this.#last;
  }

  /** A player that fails goes to `report`, and the others still hear the clip. Returns those that were reached. */
  async announce(players: readonly Player[], { url, volume }: Clip, caller: Caller, report: Report): Promise<Player[]> {
    const [first] = players.toSorted((a, b) => Number(b.present.value) - Number(a.present.value));
    if (!first) throw badInput("players must not be empty.");
    if (volume !== null) checkLevel("volume", volume);
    const shortUrl = this.shortLinks.fit(url, first);
    requireOnline(this.heos.link, first);

    return this.inTurn(async () => {
      if (caller.hasGone() || this.closing.aborted) return [];
      requireOnline(this.heos.link);
      const leaders = new Set(players.map((player) => (player.present.value ? player.leader : player)));
      await Promise.all(
        Array.from(leaders, (leader) =>
          this.#announceOn(leader, shortUrl, volume).catch((error: unknown) => report(failureOf(leader.name, error))),
        ),
      );
      return [...new Set(players)].filter((player) => player.present.value);
    });
  }

  async #announceOn(leader: Player, url: string, volume: number | null): Promise<void> {
    requireOnline(this.heos.link, leader);
    for (const player of leader.companions) this.fades.stop(player);
    // What is noted now is what will be restored, so it must not be a picture that is about to be corrected.
    await this.heos.playback.steady(leader);
    await Promise.all([
      leader.refreshers.media.now(),
      leader.refreshers.playState.now(),
      ...leader.companions.map(({ loudness }) => loudness.writes.take(async () => {})),
    ]);
    await new Announcement(this.heos, leader).run(url, volume, this.closing);
  }
}
