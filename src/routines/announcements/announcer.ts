import { allEnded, waitUntil } from "../../async/wait.ts";
import { Failure, quote, type Report } from "../../errors/failure.ts";
import { badInput, checkLevel } from "../../errors/validation.ts";
import type { Caller } from "../../heos/caller.ts";
import type { PlaybackRequest } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { Counter } from "../../reactive/cell.ts";
import { atPosition, positionOf } from "../bookmarks/position.ts";
import type { StartedMedia } from "../bookmarks/started-media.ts";
import { failureOf } from "../player-references.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import { checkSoundRequest, type Sound, type SoundRequest, type Sounds } from "../sounds/sounds.ts";
import { checkStandby } from "../volume/standby.ts";
import { Announcement } from "./announcement.ts";
import { LateClips } from "./late-clips.ts";
import type { Recovery } from "./recovery.ts";
import type { AnnouncementServices } from "./restoration.ts";
import { StandbyReturn } from "./standby-return.ts";

/** An announcement waits this long for the requests that are on their way to its rooms. */
const WAIT_FOR_REQUESTS_MS = 10_000;

export interface AnnouncementRequest extends SoundRequest {
  /** Null for every room that is online and not in standby. */
  readonly players: readonly Player[] | null;
  readonly volume: number | null;
}

interface Services extends AnnouncementServices {
  readonly queue: RoutineQueue;
  readonly startedMedia: StartedMedia;
  readonly sounds: Sounds;
  readonly recovery: Recovery;
}

/** Plays announcements, and passes to them what clients ask of their rooms meanwhile. */
export class Announcer {
  /** With the promise that resolves when each is over. */
  readonly #running = new Map<Announcement, Promise<unknown>>();
  readonly #requests = new Set<PlaybackRequest>();
  readonly #requestsChanged = new Counter();
  readonly #lateClips: LateClips;

  constructor(private readonly services: Services) {
    this.#lateClips = new LateClips(services);
    services.heos.deviceRegistry.onClientChange((player) => {
      for (const { restoration } of this.#running.keys()) restoration.keepAwake(player);
    });
    services.heos.house.intercept = (request, send) => this.#intercept(request, send);
  }

  /** A player that fails goes to `report`, and the others still hear the clip. Returns those that were reached. */
  async announce(request: AnnouncementRequest, caller: Caller, report: Report): Promise<Player[]> {
    const { heos, sounds, queue, closing } = this.services;
    const { client, playerRegistry } = heos.house;
    const { players: named, volume } = request;
    if (named?.length === 0) throw badInput("players must not be empty. Leave it out to announce in every room.");
    if (volume !== null) checkLevel("volume", volume);
    checkSoundRequest(request);
    requireOnline(client);
    const [first] = (named ?? playerRegistry.present).toSorted(
      (a, b) => Number(b.present.value) - Number(a.present.value),
    );
    if (!first) throw new Failure("UNAVAILABLE", "No player is online.");
    const linkSounds = await sounds.prepare(request, first);
    requireOnline(client, first);

    return queue.run(async () => {
      if (caller.isCancelled()) return [];
      if (closing.aborted) throw new Failure("UNAVAILABLE", "The server is closing. Nothing was sent.");
      requireOnline(client);
      const players = named ?? (await this.#awakePlayers());
      await this.#untilRequestsEnd(players);
      const linked = linkSounds();
      const leaders = new Set(players.map((player) => (player.present.value ? player.leader : player)));
      await allEnded(
        Array.from(leaders, (leader) =>
          this.#announceOn(leader, linked, volume, report).catch((error: unknown) =>
            report(failureOf(leader.name, error)),
          ),
        ),
      );
      return [...new Set(players)].filter((player) => player.present.value);
    });
  }

  async #awakePlayers(): Promise<Player[]> {
    const { heos, rooms } = this.services;
    const { present } = heos.house.playerRegistry;
    const inStandby = await Promise.all(present.map((player) => checkStandby(heos, rooms.of(player))));
    const awake = present.filter((_, index) => !inStandby[index]);
    if (awake.length > 0) return awake;
    throw new Failure("UNAVAILABLE", "Every player is in standby or offline. Name those to wake in players.");
  }

  async #announceOn(leader: Player, sounds: readonly Sound[], volume: number | null, report: Report): Promise<void> {
    const { heos, rooms, startedMedia, recovery } = this.services;
    const standby = new StandbyReturn(this.services);
    let positionMs: number | null = null;
    // What is noted now is what will be put back, so it must not be a picture that is about to be corrected.
    for (let attempts = 3, requests = -1; attempts > 0 && requests !== this.#requestsChanged.value; attempts--) {
      requireOnline(heos.house.client, leader);
      await this.#untilRequestsEnd([leader]);
      requests = this.#requestsChanged.value;
      await heos.playback.waitForStableState(leader);
      const { media, playState, mode } = leader.refreshers;
      const volumes = rooms.around(leader).map((room) => room.serialQueue.run(() => room.read()));
      await allEnded([media.refresh(), playState.refresh(), mode.refresh(), ...volumes]);
      // Music that cannot be read could not be put back.
      if (leader.playState.value === "PLAYING" && !leader.nowPlaying.value) await media.refresh();
      [positionMs] = await Promise.all([positionOf(heos, leader), standby.check(leader)]);
    }
    if (leader.leader !== leader) throw new Failure("BUSY", "It joined another group before the clip could be played.");

    this.#lateClips.forget(leader);
    const announcement = new Announcement(
      this.services,
      leader,
      atPosition(startedMedia.bookmark(leader), positionMs),
      standby,
    );
    const running = announcement.run(sounds, volume, report).finally(() => this.#running.delete(announcement));
    this.#running.set(
      announcement,
      running.catch(() => {}),
    );
    if (await running) {
      if (announcement.mayStillStart) void this.#lateClips.watch(announcement.restoration);
      return;
    }
    recovery.finishLater(announcement.restoration);
    throw new Failure(
      "TIMEOUT",
      `${quote(leader.name)} went out of reach, and was not put back. That is tried again when it returns.`,
    );
  }

  async #untilRequestsEnd(players: readonly Player[]): Promise<void> {
    const { clock } = this.services.heos.house;
    const concerns = (request: PlaybackRequest): boolean =>
      request.players.some(({ leader }) => players.some((player) => player.leader === leader));
    await waitUntil(clock, [this.#requestsChanged], () => ![...this.#requests].some(concerns), WAIT_FOR_REQUESTS_MS);
  }

  async #intercept<Result>(request: PlaybackRequest, send: () => Promise<Result>): Promise<Result> {
    const { players, effects } = request;
    const affected = [...this.#running].filter(([announcement]) =>
      players.some((player) => announcement.involves(player)),
    );
    for (const player of players) this.#lateClips.forget(player);
    this.#requests.add(request);
    this.#requestsChanged.increment();
    try {
      const [announcement] = affected[0] ?? [];
      const isSwitchedOff = effects.includes("POWER_OFF") && players.some((player) => player.leader === player);
      if (announcement && !effects.includes("REGROUP") && !isSwitchedOff)
        return await announcement.makeWay(effects, send);
      // A player that has left its group, or is in standby, can no longer be put back. So the clip ends first.
      for (const [each] of affected) each.cutShort(isSwitchedOff);
      await Promise.all(affected.map(([, running]) => running));
      if (effects.some((effect) => effect === "START" || effect === "RESUME" || effect === "REGROUP"))
        await this.#turnDownLeftovers(players);
      return await send();
    } finally {
      this.#requests.delete(request);
      this.#requestsChanged.increment();
    }
  }

  /** A room that is still at a clip's level gets no music until it is down. */
  #turnDownLeftovers(players: readonly Player[]): Promise<void> {
    const rooms = players.flatMap((player) => this.services.rooms.around(player));
    return allEnded(rooms.filter((room) => room.isBorrowed && room.isTooLoud).map((room) => room.settle()));
  }
}
