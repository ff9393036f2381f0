import pLimit from "p-limit";
import { Failure, type Report } from "../../errors/failure.ts";
import { badInput, checkName } from "../../errors/validation.ts";
import type { Caller } from "../../heos/caller.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { findStored } from "../player-references.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import type { ScenePlayer } from "../store/format.ts";
import type { Store } from "../store/store.ts";
import { type Entry, StoredList } from "../store/stored-list.ts";
import { type CaptureServices, capture } from "./capture.ts";
import { SceneChange, type SceneServices } from "./scene-change.ts";

type Services = SceneServices & CaptureServices & { readonly store: Store; readonly queue: RoutineQueue };

export type Scene = Entry<"Scene">;

export class Scenes {
  readonly list: StoredList<"Scene">;
  /** Many saves at once would otherwise fill the routines' queue, and turn a doorbell away. */
  readonly #oneSaveAtATime = pLimit(1);

  constructor(private readonly services: Services) {
    this.list = new StoredList(services.store, "Scene");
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
    const captureNow = async (): Promise<ScenePlayer[]> => {
      const present = [...new Set(chosen ?? playerRegistry.present)];
      requireOnline(client, ...present);
      if (present.length === 0) throw new Failure("UNAVAILABLE", "No player is online.");
      return capture(this.services, present, (problem) => problems.push(problem));
    };
    // In its turn, so that it holds the music and not an announcement's clip.
    const players = await this.#oneSaveAtATime(() => this.services.queue.run(captureNow));
    const scene = await this.list.put(name, () => ({ name, savedAt: new Date(clock.now()).toISOString(), players }));
    for (const problem of problems) report(problem);
    return scene;
  }

  async apply(reference: string, caller: Caller, report: Report): Promise<Scene> {
    const scene = await this.list.get(reference);
    requireOnline(this.services.heos.house.client);
    await this.services.queue.run(async () => {
      requireOnline(this.services.heos.house.client);
      if (!caller.isCancelled()) await new SceneChange(this.services, scene).run(report);
    });
    return scene;
  }
}
