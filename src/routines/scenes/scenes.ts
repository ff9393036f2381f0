import { Failure, type Report } from "../../errors/failure.ts";
import { enforce, LIMITS } from "../../errors/limits.ts";
import { badInput, checkName } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../../heos/caller.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { encodeId } from "../../ids/encoding.ts";
import { compareNames, findByReference, foldName, notFound } from "../../ids/lookup.ts";
import { findStored } from "../player-references.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import type { StoredScene } from "../store/format.ts";
import type { Store } from "../store/store.ts";
import { type CaptureServices, capture } from "./capture.ts";
import { SceneChange, type SceneServices } from "./scene-change.ts";

type Services = SceneServices & CaptureServices & { readonly store: Store; readonly queue: RoutineQueue };

export type Scene = StoredScene & { readonly type: "Scene" };

/** A scene is known by its name, so one that replaces its namesake keeps the id. */
export function sceneId({ name }: StoredScene): string {
  return encodeId("Scene", foldName(name));
}

export class Scenes {
  constructor(private readonly services: Services) {}

  /** Reads the file first, which another server or an editor may just have changed. */
  async all(report: Report): Promise<Scene[]> {
    await this.services.store.reload();
    return this.known(SERVER, report);
  }

  /** A file that cannot be read goes to `report`, and the scenes last read stand in. */
  known(caller: Caller, report: Report): Scene[] {
    const problem = caller.read(this.services.store.problem);
    if (problem) report(new Failure("STORAGE_ERROR", problem));
    const scenes = caller
      .read(this.services.store.contents)
      .scenes.map((scene): Scene => ({ ...scene, type: "Scene" }));
    return scenes.sort((a, b) => compareNames(a.name, b.name));
  }

  async find(reference: string): Promise<Scene | null> {
    const scenes = await this.all((failure) => {
      throw failure;
    });
    return findByReference("Scene", reference, scenes, (scene) => ({ ids: [sceneId(scene)], name: scene.name }));
  }

  playersOf(scene: Scene, caller: Caller): Player[] {
    const players = this.services.heos.house.playerRegistry.all(caller);
    return scene.players.flatMap(({ player }) => findStored(players, player) ?? []);
  }

  /** Without `chosen`, saves every player that is online. */
  async save(rawName: string, chosen: readonly Player[] | null, report: Report): Promise<Scene> {
    const { client, playerRegistry, clock } = this.services.heos.house;
    const name = checkName("name", rawName);
    if (chosen?.length === 0) throw badInput("players must not be empty. Leave it out to save all players.");
    const problems: Failure[] = [];
    // In its turn, so that it holds the music and not an announcement's clip.
    const players = await this.services.queue.run(async () => {
      const present = [...new Set(chosen ?? playerRegistry.present)];
      requireOnline(client, ...present);
      if (present.length === 0) throw new Failure("UNAVAILABLE", "No player is online.");
      return capture(this.services, present, (problem) => problems.push(problem));
    });
    const scene: StoredScene = { name, savedAt: new Date(clock.now()).toISOString(), players };
    await this.services.store.update((contents) => {
      const scenes = [...contents.scenes.filter((other) => sceneId(other) !== sceneId(scene)), scene];
      if (scenes.length > contents.scenes.length) enforce(LIMITS.scenes, scenes.length);
      return { ...contents, scenes };
    });
    for (const problem of problems) report(problem);
    return { ...scene, type: "Scene" };
  }

  async apply(reference: string, caller: Caller, report: Report): Promise<Scene> {
    const scene = await this.#get(reference);
    requireOnline(this.services.heos.house.client);
    await this.services.queue.run(async () => {
      requireOnline(this.services.heos.house.client);
      if (!caller.isCancelled()) await new SceneChange(this.services, scene).run(report);
    });
    return scene;
  }

  async delete(reference: string): Promise<string> {
    const id = sceneId(await this.#get(reference));
    await this.services.store.update((contents) => ({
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
      this.services.store.contents.value.scenes.map(({ name }) => name),
    );
  }
}
