import type { Clock } from "../../clock.ts";
import { messageOf } from "../../errors/failure.ts";
import { checkName, checkRange } from "../../errors/validation.ts";
import type { Caller } from "../../heos/caller.ts";
import { foldName } from "../../ids/lookup.ts";
import { Cell } from "../../reactive/cell.ts";
import type { Scene, Scenes } from "../scenes/scenes.ts";
import { checkSleepMinutes } from "../sleep-timers/sleep-timers.ts";
import type { Store } from "../store/store.ts";
import { type Entry, StoredList } from "../store/stored-list.ts";
import { MAX_FADE_SECONDS } from "../volume/fades.ts";
import { dueAt } from "./due.ts";
import { checkTime, checkTimeZone, serverTimeZone, WEEKDAYS, type Weekday } from "./times.ts";

export type Schedule = Entry<"Schedule">;

export interface ScheduleInput {
  readonly name: string;
  readonly scene: string;
  readonly time: string;
  readonly timeZone?: string | null | undefined;
  readonly days: readonly Weekday[];
  readonly fadeInSeconds: number;
  readonly stopAfterMinutes?: number | null | undefined;
  readonly enabled: boolean;
}

/** Stores schedules, and says when each is due. The scheduler runs them. */
export class Schedules {
  readonly list: StoredList<"Schedule">;
  /** How far the wall clock has been set since the start. What is due next depends on it. */
  readonly clockSteps = new Cell(0, (a, b) => Math.abs(a - b) < 2000);

  constructor(
    store: Store,
    private readonly scenes: Scenes,
    private readonly clock: Clock,
  ) {
    this.list = new StoredList(store, "Schedule");
  }

  async save(input: ScheduleInput): Promise<Schedule> {
    const { timeZone = null, stopAfterMinutes = null, enabled } = input;
    const name = checkName("name", input.name);
    const settings = {
      time: checkTime(input.time),
      timeZone: timeZone === null ? serverTimeZone() : checkTimeZone(timeZone),
      days: WEEKDAYS.filter((day) => input.days.includes(day)),
      fadeInSeconds: checkRange("fadeInSeconds", input.fadeInSeconds, 0, MAX_FADE_SECONDS),
      stopAfterMinutes: stopAfterMinutes === null ? null : checkSleepMinutes("stopAfterMinutes", stopAfterMinutes),
    };
    const scene = (await this.scenes.list.get(input.scene)).name;
    const now = this.clock.now();
    return this.list.put(name, (namesake) => {
      const { lastRunAt, lastRunFor } = namesake ?? {};
      const savedAt = new Date(now).toISOString();
      // A run that seems to lie far ahead was made by a wrong clock, and saving again is the way to be rid of it.
      const isPlausible = lastRunAt && lastRunFor && Date.parse(lastRunFor) < now + 2 * 60 * 60 * 1000;
      return { name, scene, ...settings, enabled, savedAt, ...(isPlausible && { lastRunAt, lastRunFor }) };
    });
  }

  /** Null if it has been deleted. */
  sceneOf(schedule: Schedule, caller?: Caller): Scene | null {
    return this.scenes.list.known(caller).find(({ name }) => foldName(name) === foldName(schedule.scene)) ?? null;
  }

  /** Null if it is disabled, or if somebody has edited a wrong time or zone into the store. */
  nextAt(schedule: Schedule, caller?: Caller): number | null {
    caller?.read(this.clockSteps);
    return schedule.enabled && !faultOf(schedule) ? dueAt(schedule, this.clock.now()) : null;
  }

  problemOf(schedule: Schedule): string | null {
    return faultOf(schedule) ?? schedule.problem ?? null;
  }
}

function faultOf(schedule: Schedule): string | null {
  try {
    dueAt(schedule, Date.parse(schedule.savedAt));
    return null;
  } catch (error) {
    return `It cannot run: ${messageOf(error)}`;
  }
}
