import { allEnded } from "../../async/wait.ts";
import { Failure, quote, type Report } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import { sameItems } from "../../reactive/cell.ts";
import { bookmarkOf } from "../bookmarks/bookmark.ts";
import { type BookmarkLauncher, didNotPlay } from "../bookmarks/bookmark-launcher.ts";
import { failureOf, findStored } from "../player-references.ts";
import { ensureSilent } from "../silence.ts";
import type { Bookmark, ScenePlayer, StoredScene } from "../store/format.ts";
import type { Fades } from "../volume/fades.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";
import { checkStandby, type StandbyParts } from "../volume/standby.ts";
import { type FadeIn, SceneVolume } from "./scene-volume.ts";
import { StartFailureWatch } from "./start-failure-watch.ts";

export interface SceneServices {
  readonly heos: Pick<Heos, "house" | "playback" | "grouping"> & StandbyParts;
  readonly fades: Fades;
  readonly rooms: RoomVolumes;
  readonly bookmarks: BookmarkLauncher;
  readonly log: Log;
  readonly closing: AbortSignal;
}

interface Target {
  readonly saved: ScenePlayer;
  readonly volume: SceneVolume;
}

/**
 * One application of a scene, which sends only what differs. Rooms go down first. They go up last, each only when
 * it is in its group and has the scene's own sound or silence.
 */
export class SceneChange {
  readonly #targets = new Map<Player, Target>();
  readonly #failures = new Map<Player | ScenePlayer, Failure>();

  constructor(
    private readonly services: SceneServices,
    scene: StoredScene,
    private readonly fadeInMs = 0,
  ) {
    for (const saved of scene.players) {
      const player = findStored(services.heos.house.playerRegistry.known.value, saved.player);
      if (player?.present.value) this.#add(player, saved);
      else this.#failures.set(saved, new Failure("UNAVAILABLE", `${quote(saved.player.name)} is offline.`));
    }
  }

  async run(report: Report): Promise<void> {
    for (const [player, { saved }] of [...this.#targets]) if (saved.playing) await this.#addCompanions(player, saved);
    const targets = [...this.#targets];
    await Promise.all(targets.map(([player]) => this.#try([player], () => this.#read(player))));
    await this.#forEachGroup(async (leader) => {
      if (leader.groupMembers.every((player) => this.#targets.get(player)?.saved.playing === false))
        await this.#silence(leader);
    });
    await Promise.all(targets.map(([player, { volume }]) => this.#try([player], () => volume.turnDown())));
    // A room that joins a group may wake, and set a level of its own.
    for (const [, { volume }] of targets) volume.guardWaking(true);
    for (const [player, { saved }] of targets) await this.#try([player], () => this.#regroup(player, saved));
    await this.#forEachGroup((leader, saved) => this.#setSound(leader, saved));
    for (const [, { volume }] of targets) volume.guardWaking(false);
    for (const failure of this.#failures.values()) report(failure);
  }

  #add(player: Player, saved: ScenePlayer): void {
    const { rooms, fades } = this.services;
    const room = rooms.of(player);
    const fadeIn: FadeIn = (from, to) => fades.start(room, from, to, this.fadeInMs);
    const volume = new SceneVolume(room, saved, this.fadeInMs > 0 && saved.playing ? fadeIn : null);
    this.#targets.set(player, { saved, volume });
  }

  /** A room that is in the saved group but not in the scene gets its music too. That must not come at any old level. */
  async #addCompanions(listed: Player, saved: ScenePlayer): Promise<void> {
    const { heos, rooms } = this.services;
    for (const member of saved.group) {
      const player = findStored(heos.house.playerRegistry.present, member);
      if (!player || this.#targets.has(player)) continue;
      const isListening = player.leader === listed.leader && listed.leader.playState.value === "PLAYING";
      if (isListening && this.fadeInMs === 0) continue;
      const room = rooms.of(player);
      // Its knob may have been turned down unheard, and this must never turn it up.
      await this.#try([player], () => room.refresh());
      const [own, most] = [room.chosen.volume, member.level ?? saved.volume];
      if (own === null || most === null) continue;
      this.#add(player, { ...saved, player: member, volume: Math.min(own, most), muted: null });
    }
  }

  async #read(player: Player): Promise<void> {
    const { media, playState } = player.refreshers;
    const room = this.services.rooms.of(player);
    await this.services.heos.playback.waitForStableState(player);
    await allEnded([media.refresh(), playState.refresh(), room.refresh()]);
    if (room.intent.beforeStandby) await checkStandby(this.services.heos, room);
  }

  /** Runs `step` once for each group or lone player, with the first of its players that has not failed. */
  async #forEachGroup(step: (leader: Player, saved: ScenePlayer) => Promise<void>): Promise<void> {
    const remaining = [...this.#targets].filter(([player]) => !this.#failures.has(player));
    const firsts = remaining.filter(
      ([player]) => remaining.find(([other]) => other.leader === player.leader)?.[0] === player,
    );
    await Promise.all(
      firsts.map(([player, { saved }]) => {
        const affected = player.groupMembers.filter((each) => this.#targets.has(each));
        return this.#try(affected, () => step(player.leader, saved));
      }),
    );
  }

  async #try(players: readonly Player[], step: () => Promise<void>): Promise<void> {
    const pending = players.filter((player) => !this.#failures.has(player));
    if (pending.length === 0) return;
    await step().catch((error: unknown) => {
      for (const player of pending)
        if (!this.#failures.has(player)) this.#failures.set(player, failureOf(player.name, error));
    });
  }

  async #silence(leader: Player): Promise<void> {
    const state = leader.playState.value;
    if (state === "PLAYING" || state === "UNKNOWN") await ensureSilent(this.services.heos, leader);
  }

  async #regroup(player: Player, { group }: ScenePlayer): Promise<void> {
    const { house, grouping } = this.services.heos;
    const known = house.playerRegistry.known.value;
    const members = group
      .flatMap((reference) => findStored(known, reference) ?? [])
      .filter((member) => member.present.value && !this.#failures.has(member));
    const [leader = player, ...others] = members;
    const byPid = (players: readonly Player[]): Player[] => players.toSorted((a, b) => a.pid - b.pid);
    const current = player.groupMembers.filter((member) => !this.#failures.has(member));
    if (player.leader === leader && sameItems(byPid(current), byPid([leader, ...others]))) return;
    // Leaving keeps the rest of a group together, which matters where they are not in the scene.
    await (others.length === 0 ? grouping.leave(player, SERVER) : grouping.set(leader, others, SERVER));
  }

  async #setSound(leader: Player, saved: ScenePlayer): Promise<void> {
    const { heos, bookmarks } = this.services;
    const { repeat, shuffle, playing, nowPlaying } = saved;
    await allEnded([leader.refreshers.media.refresh(), leader.refreshers.playState.refresh()]);
    const mode = {
      repeat: repeat === leader.repeat.value ? null : repeat,
      shuffle: shuffle === leader.shuffle.value ? null : shuffle,
    };
    await heos.playback.setMode(leader, mode, SERVER);
    const isPlaying = (): boolean => leader.playState.value === "PLAYING";
    const turnUp = (isRight: () => boolean): Promise<unknown> => {
      const targets = [...this.#targets].filter(([player]) => player.leader === leader);
      const isStillRight = (player: Player): boolean => player.leader === leader && isRight();
      return Promise.all(
        targets.map(([player, { volume }]) => this.#try([player], () => volume.turnUp(() => isStillRight(player)))),
      );
    };

    // Media can be loaded only by playing it, so a room that was silent keeps what it has.
    if (!playing) {
      await heos.playback.waitForStableState(leader);
      await this.#silence(leader);
      return void (await turnUp(() => !isPlaying()));
    }
    if (!nowPlaying) {
      // It was saved on what a phone sends. That cannot be started from here, but it may be on again.
      const isFromPhone = (): boolean => isPlaying() && bookmarkOf(leader.nowPlaying.value) === null;
      if (!isFromPhone()) throw new Failure("UNSUPPORTED", "What it was playing can be started only from its own app.");
      return void (await turnUp(isFromPhone));
    }
    const isOn = (): boolean => isPlaying() && bookmarks.isLoaded(leader, nowPlaying, false);
    if (isOn()) return void (await turnUp(isOn));

    const loud = leader.groupMembers.find((player) => this.#targets.get(player)?.volume.isTooLoud);
    if (loud)
      throw new Failure("HEOS_ERROR", `The music was not started, since ${quote(loud.name)} could not be turned down.`);
    await this.#start(leader, nowPlaying, turnUp);
  }

  /** Starts the scene's media. If it fails, however late, the rooms go back down: the queue may go on with something else. */
  async #start(leader: Player, media: Bookmark, turnUp: (isRight: () => boolean) => Promise<unknown>): Promise<void> {
    const { heos, rooms, bookmarks, log, closing } = this.services;
    const rising = leader.groupMembers
      .flatMap((player) => this.#targets.get(player)?.volume ?? [])
      .filter(({ goesUp }) => goesUp);
    const turnBack = (): Promise<unknown> => Promise.allSettled(rising.map((volume) => volume.turnBack()));
    const watch = new StartFailureWatch(leader, heos.house.clock);
    const isSilent = (): boolean => leader.playState.value !== "PLAYING";
    const beforeStart = async (): Promise<void> => {
      // The old sound can go on while the new one loads, and "playing" would then prove nothing.
      if (rising.length > 0) await this.#silence(leader);
      // Setting the volume can unmute, so a room that stays muted gets its level in the silence.
      await allEnded(rising.filter(({ staysMuted }) => staysMuted).map((volume) => volume.turnUp(isSilent)));
      watch.reset();
    };
    try {
      await rooms.guardingStart(rooms.around(leader), async () => {
        await bookmarks.play(leader, media, { isSameQueue: false, beforeStart });
        const started = bookmarkOf(leader.nowPlaying.value);
        if (rising.length > 0) await watch.untilHeard();
        if (watch.hasFailed) throw didNotPlay(media);
        await turnUp(() => !isSilent() && started !== null && bookmarks.isLoaded(leader, started, true));
        void watch.failsLater(closing).then(async (hasFailed) => {
          if (!hasFailed) return;
          log.warn(`A scene has failed in ${quote(leader.name)}. ${didNotPlay(media).message}`);
          await turnBack();
        });
      });
      if (watch.hasFailed) throw didNotPlay(media);
    } catch (error) {
      await turnBack();
      throw error;
    }
  }
}
