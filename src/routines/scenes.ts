import type { Caller } from "../common/caller.ts";
import { Failure } from "../common/failure.ts";
import { encodeId } from "../common/ids.ts";
import { badInput, checkName } from "../common/input.ts";
import { enforce, LIMITS } from "../common/limits.ts";
import { compareNames, findByReference, foldName, notFound } from "../common/references.ts";
import type { Heos } from "../heos/heos.ts";
import { requireOnline } from "../heos/house/online.ts";
import type { Player } from "../heos/house/player.ts";
import { bookmarkOf } from "../heos/library/bookmarks.ts";
import type { Announcer } from "./announcer.ts";
import { findStored, type Report, referenceTo } from "./players.ts";
import { SceneChange } from "./scene-change.ts";
import type { ScenePlayer, StoredScene } from "./store/format.ts";
import type { Store } from "./store/store.ts";

export type Scene = StoredScene & { readonly type: "Scene" };

/** A scene is known by its name, so one that replaces its namesake keeps the id. */
export function sceneId({ name }: StoredScene): string {
  return encodeId("Scene", foldName(name));
}

export class Scenes {
  constructor(
    private readonly heos: Heos,
    private readonly store: Store,
    private readonly announcer: Announcer,
  ) {}

  /** A file that cannot be read goes to `report`, and the scenes last read stand in. */
  async all(report: Report): Promise<Scene[]> {
    await this.store.reload();
    const problem = this.store.problem.value;
    if (problem) report(new Failure("STORAGE_ERROR", problem));
    const scenes = this.store.contents.value.scenes.map((scene): Scene => ({ ...scene, type: "Scene" }));
    return scenes.sort((a, b) => compareNames(a.name, b.name));
  }

  async find(reference: string): Promise<Scene | null> {
    const scenes = await this.all((failure) => {
      throw failure;
    });
    return findByReference("Scene", reference, scenes, (scene) => ({ ids: [sceneId(scene)], name: scene.name }));
  }

  playersOf(scene: Scene, caller: Caller): Player[] {
    const players = this.heos.house.roster.all(caller);
    return scene.players.flatMap(({ player }) => findStored(players, player) ?? []);
  }

  /** Without `chosen`, saves every player that is online. */
  async save(rawName: string, chosen: readonly Player[] | null): Promise<Scene> {
    const { link, roster, clock } = this.heos.house;
    const name = checkName("name", rawName);
    if (chosen?.length === 0) throw badInput("players must not be empty. Leave it out to save all players.");
    await this.announcer.idle();
    const players = [...new Set(chosen ?? roster.present)];
    requireOnline(link, ...players);
    if (players.length === 0) throw new Failure("UNAVAILABLE", "No player is online.");

    await Promise.all(players.map((player) => this.heos.playback.steady(player)));
    const scene: StoredScene = { name, savedAt: new Date(clock.now()).toISOString(), players: players.map(capture) };
    await this.store.update((contents) => {
      const scenes = [...contents.scenes.filter((other) => sceneId(other) !== sceneId(scene)), scene];
      if (scenes.length > contents.scenes.length) enforce(LIMITS.scenes, scenes.length);
      return { ...contents, scenes };
    });
    return { ...scene, type: "Scene" };
  }

  async apply(reference: string, caller: Caller, report: Report): Promise<Scene> {
    const scene = await this.#get(reference);
    requireOnline(this.heos.link);
    // An announcement would take half a scene for the state to put back.
    await this.announcer.inTurn(async () => {
      requireOnline(this.heos.link);
      if (!caller.hasGone()) await new SceneChange(this.heos, scene).run(report);
    });
    return scene;
  }

  async delete(reference: string): Promise<string> {
    const id = sceneId(await this.#get(reference));
    await this.store.update((contents) => ({
      ...contents,
      scenes: contents.scenes.filter((each) => sceneId(each) !== id),
    }));
    return id;
  }

  async #get(reference: string): Promise<Scene> {
    const scene = await this.find(reference);
    if (scene) return scene;
    throw notFound(
      "scene",
      reference,
      this.store.contents.value.scenes.map(({ name }) => name),
    );
  }
}

function capture(player: Player): ScenePlayer {
  const { leader } = player;
  return {
    player: referenceTo(player),
    group: player.group.value?.players.value.map(referenceTo) ?? [],
    volume: player.loudness.volume.value,
    muted: player.loudness.muted.value,
    repeat: leader.repeat.value,
    shuffle: leader.shuffle.value,
    playing: leader.playState.value === "PLAYING",
    nowPlaying: bookmarkOf(leader.nowPlaying.value),
  };
}
