import type { Cancel } from "../../clock.ts";
import { Failure, messageOf, quote, type Report } from "../../errors/failure.ts";
import type { Player } from "../../heos/state/player.ts";
import { foldName } from "../../ids/lookup.ts";
import type { Log } from "../../platform/log.ts";
import { watchAll } from "../../reactive/cell.ts";
import { failureOf, findStored } from "../player-references.ts";
import type { RoutineQueue } from "../routine-queue.ts";
import { SceneChange, type SceneServices } from "../scenes/scene-change.ts";
import type { Scene } from "../scenes/scenes.ts";
import type { SleepTimers } from "../sleep-timers/sleep-timers.ts";
import type { ScenePlayer, StoredSchedule } from "../store/format.ts";
import { dueAt, MAX_LATE_MS } from "./due.ts";
import type { Schedule, Schedules } from "./schedules.ts";
import { localTime } from "./times.ts";

/** Timers stand still during a suspend, and the wall clock can be set, so a long wait looks at it this often. */
const LOOK_EVERY_MS = 10_000;
const CUT_OFF = "The server ended while it was applying the scene, so the rooms may be silent or turned down.";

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
      if (this.#wasCutOff(schedule)) this.#begin(schedule, () => this.#end(schedule, [CUT_OFF]));
      const due = schedules.nextAt(schedule);
      if (due === null) return [];
      if (due <= now) this.#dealWith(schedule, due);
      return due > now ? due - now : LOOK_EVERY_MS;
    });
    if (waits.length > 0) this.#cancelTimer = clock.after(Math.min(...waits, LOOK_EVERY_MS), () => this.#look());
  }

  #dealWith(schedule: Schedule, due: number): void {
    if (this.#isLate(due)) this.#begin(schedule, () => this.#miss(schedule, due));
    // It is not claimed while it cannot be run. The speakers may come back in time, or another server may reach them.
    else if (this.#isInReach(schedule)) this.#begin(schedule, () => this.#run(schedule, due));
  }

  /** Does nothing if the schedule is busy. */
  #begin({ name }: Schedule, work: () => Promise<void>): void {
    const key = foldName(name);
    if (this.#busy.has(key)) return;
    // The work changes the list, which calls `#look`, so it begins once this look has ended.
    const working = Promise.resolve()
      .then(work)
      .catch((error: unknown) => this.services.log.error({ err: error }, "A schedule failed unexpectedly"))
      .finally(() => this.#busy.delete(key));
    this.#busy.set(key, working);
  }

  #wasCutOff({ isRunning, lastRunAt = "" }: Schedule): boolean {
    return isRunning === true && !this.#wasRunningAt(Date.parse(lastRunAt));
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
    const note = { lastRunFor: new Date(due).toISOString(), lastRunAt, isRunning: true, problem: null };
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
    if (isOurs || problems.length > 0) await this.#end(schedule, problems);
  }

  async #end(schedule: Schedule, problems: readonly string[]): Promise<void> {
    const problem = problems.join(" ") || null;
    if (problem) this.#warn(schedule, problem);
    await this.services.schedules.list.note(schedule, { isRunning: false, problem }).catch(() => {});
  }

  /** Marks `due` as dealt with, in the file and under its lock. False if another server has done so first. */
  #claim(schedule: Schedule, due: number, note: Partial<StoredSchedule>): Promise<boolean> {
    const isOpen = (stored: StoredSchedule): boolean => stored.enabled && dueAt(stored, this.#now) === due;
    const isOnce = schedule.days.length === 0;
    return this.services.schedules.list.note(schedule, { ...note, ...(isOnce && { enabled: false }) }, isOpen);
  }

  async #apply(schedule: Schedule, due: number, report: Report): Promise<void> {
    const { schedules, queue, closing } = this.services;
    const { fadeInSeconds, stopAfterMinutes } = schedule;
    const scene = schedules.sceneOf(schedule);
    if (!scene) throw new Failure("NOT_FOUND", `Its scene ${quote(schedule.scene)} has been deleted.`);
    await queue.runWhenPossible(async () => {
      if (closing.aborted) throw new Failure("UNAVAILABLE", missed(schedule, due, "the server was closing"));
      if (this.#isLate(due)) throw new Failure("BUSY", missed(schedule, due, "announcements or scenes took too long"));
      // The timers come first, so that a crash cannot leave the music on all day.
      if (stopAfterMinutes !== null) await this.#setTimers(scene, stopAfterMinutes, report);
      await new SceneChange(this.services, scene, fadeInSeconds * 1000).run(report);
    });
  }

  /** One for each group that the scene plays in. */
  async #setTimers({ players }: Scene, minutes: number, report: Report): Promise<void> {
    const { heos, sleepTimers } = this.services;
    const { present } = heos.house.playerRegistry;
    const firstOnline = ({ group, player }: ScenePlayer): Player[] =>
      [...group, player].flatMap((each) => findStored(present, each) ?? []).slice(0, 1);
    for (const leader of new Set(players.filter(({ playing }) => playing).flatMap(firstOnline)))
      await sleepTimers.set(leader, minutes).catch((error: unknown) => {
        report(new Failure("STORAGE_ERROR", `It will not stop by itself. ${failureOf(leader.name, error).message}`));
      });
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
