import type { Cancel } from "../../clock.ts";
import { Failure, messageOf, quote } from "../../errors/failure.ts";
import type { Player } from "../../heos/state/player.ts";
import { foldName } from "../../ids/lookup.ts";
import type { Log } from "../../platform/log.ts";
import { watchAll } from "../../reactive/cell.ts";
import { failureOf, findStored } from "../player-references.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import { SceneChange, type SceneServices } from "../scenes/scene-change.ts";
import type { Scene } from "../scenes/scenes.ts";
import type { SleepTimers } from "../sleep-timers/sleep-timers.ts";
import type { StoredSchedule } from "../store/format.ts";
import { dueAt, MAX_LATE_MS } from "./due.ts";
import type { Schedule, Schedules } from "./schedules.ts";
import { localTime } from "./times.ts";

/** Timers stand still during a suspend, and the wall clock can be set, so a long wait looks at it this often. */
const LOOK_EVERY_MS = 10_000;

interface Services extends SceneServices {
  readonly schedules: Schedules;
  readonly sleepTimers: SleepTimers;
  readonly queue: RoutineQueue;
  readonly log: Log;
}

/** Runs each schedule in the store when it is due, whoever put it there. */
export class Scheduler {
  /** The schedules that are being run, or marked as missed, by their names. */
  readonly #busy = new Map<string, Promise<void>>();
  readonly #startedAt: { readonly wall: number; readonly monotonic: number };
  #cancelTimer: Cancel = () => {};

  constructor(private readonly services: Services) {
    const { clock, client, playerRegistry } = services.heos.house;
    this.#startedAt = { wall: clock.now(), monotonic: clock.monotonic() };
    watchAll([...services.schedules.list.cells, client.state, playerRegistry.published], () => this.#look());
  }

  /** Resolves when the runs under way are over, and their problems are in the store. */
  async idle(): Promise<void> {
    await Promise.all(this.#busy.values());
  }

  get #now(): number {
    return this.services.heos.house.clock.now();
  }

  #look(): void {
    const { schedules, heos, closing } = this.services;
    const { clock } = heos.house;
    this.#cancelTimer();
    if (closing.aborted) return;
    const now = clock.now();
    schedules.clockSteps.set(now - this.#startedAt.wall - (clock.monotonic() - this.#startedAt.monotonic));
    const waits = schedules.list.known().flatMap((schedule) => {
      const due = schedules.nextAt(schedule);
      if (due === null) return [];
      if (due <= now) this.#dealWith(schedule, due);
      return due > now ? due - now : LOOK_EVERY_MS;
    });
    if (waits.length > 0) this.#cancelTimer = clock.after(Math.min(...waits, LOOK_EVERY_MS), () => this.#look());
  }

  #dealWith(schedule: Schedule, due: number): void {
    const key = foldName(schedule.name);
    const isLate = this.#isLate(due);
    // It is not claimed while it cannot be run. The speakers may come back in time, or another server may reach them.
    if (this.#busy.has(key) || (!isLate && !this.#isInReach(schedule))) return;
    // Both change the list, which calls `#look`, so they begin once this one has ended.
    const work = Promise.resolve()
      .then(() => (isLate ? this.#miss(schedule, due) : this.#run(schedule, due)))
      .catch((error: unknown) => this.services.log.error({ err: error }, "A schedule failed unexpectedly"))
      .finally(() => this.#busy.delete(key));
    this.#busy.set(key, work);
  }

  #isLate(due: number): boolean {
    return this.#now - due > MAX_LATE_MS;
  }

  #isInReach(schedule: Schedule): boolean {
    const { schedules, heos } = this.services;
    const { client, playerRegistry } = heos.house;
    const scene = schedules.sceneOf(schedule);
    return (
      !scene || (client.isConnected && scene.players.some(({ player }) => findStored(playerRegistry.present, player)))
    );
  }

  async #miss(schedule: Schedule, due: number): Promise<void> {
    const cause = !this.#wasRunningAt(due)
      ? "the server was not running"
      : this.#isInReach(schedule)
        ? "the server was suspended, or its clock was set"
        : "its players were out of reach";
    const problem = missed(schedule, due, cause);
    const note = { lastMissedAt: new Date(this.#now).toISOString(), problem };
    if (await this.#claim(schedule, due, note).catch(() => true)) this.#warn(schedule, problem);
  }

  async #run(schedule: Schedule, due: number): Promise<void> {
    const problems: string[] = [];
    const lastRunAt = new Date(this.#now).toISOString();
    const note = { lastRunFor: new Date(due).toISOString(), lastRunAt, problem: null };
    const isOurs = await this.#claim(schedule, due, note).catch((error: unknown) => {
      // A full disk should not silence an alarm. But a server that has started since cannot tell whether it has rung.
      const mayRun = this.#wasRunningAt(due);
      problems.push(
        `${mayRun ? "Its run could not be saved" : "It was not run, since it may have run"}. ${messageOf(error)}`,
      );
      return mayRun;
    });
    if (isOurs) {
      const report = (failure: Failure): void => void problems.push(failure.message);
      await this.#apply(schedule, due, report).catch((error: unknown) => {
        if (!(error instanceof Failure)) throw error;
        report(error);
      });
    }
    if (problems.length === 0) return;
    const problem = problems.join(" ");
    this.#warn(schedule, problem);
    await this.services.schedules.list.note(schedule, { problem }).catch(() => {});
  }

  /** Marks `due` as dealt with, in the file and under its lock. False if another server has done so first. */
  #claim(schedule: Schedule, due: number, note: Partial<StoredSchedule>): Promise<boolean> {
    const isOpen = (stored: StoredSchedule): boolean => stored.enabled && dueAt(stored, this.#now) === due;
    const isOnce = schedule.days.length === 0;
    return this.services.schedules.list.note(schedule, { ...note, ...(isOnce && { enabled: false }) }, isOpen);
  }

  async #apply(schedule: Schedule, due: number, report: (failure: Failure) => void): Promise<void> {
    const { schedules, queue, sleepTimers, closing } = this.services;
    const { fadeInSeconds, stopAfterMinutes } = schedule;
    const scene = schedules.sceneOf(schedule);
    if (!scene) throw new Failure("NOT_FOUND", `Its scene ${quote(schedule.scene)} has been deleted.`);
    await queue.runWhenPossible(async () => {
      if (closing.aborted) throw new Failure("UNAVAILABLE", missed(schedule, due, "the server was closing"));
      if (this.#isLate(due)) throw new Failure("BUSY", missed(schedule, due, "announcements or scenes took too long"));
      await new SceneChange(this.services, scene, fadeInSeconds * 1000).run(report);
      if (stopAfterMinutes === null) return;
      for (const leader of this.#playingLeadersOf(scene))
        await sleepTimers.set(leader, stopAfterMinutes).catch((error: unknown) => {
          report(new Failure("STORAGE_ERROR", `It will not stop by itself. ${failureOf(leader.name, error).message}`));
        });
    });
  }

  /** Also those that the scene could not start: their sound may yet come, and must not play all day. */
  #playingLeadersOf({ players }: Scene): Set<Player> {
    const { present } = this.services.heos.house.playerRegistry;
    return new Set(players.flatMap(({ player, playing }) => (playing && findStored(present, player)?.leader) || []));
  }

  #wasRunningAt(instant: number): boolean {
    return this.#startedAt.wall <= instant;
  }

  #warn({ name }: Schedule, problem: string): void {
    this.services.log.warn(`The schedule ${quote(name)} has a problem. ${problem}`);
  }
}

function missed({ timeZone }: Schedule, due: number, cause: string): string {
  const minutes = MAX_LATE_MS / 60_000;
  return `It was missed at ${localTime(due, timeZone)}, since ${cause}. It never runs over ${minutes} minutes late.`;
}
