import { live } from "../reactive/live.ts";
import type { Schedule } from "../routines/schedules/schedules.ts";
import { WEEKDAYS } from "../routines/schedules/times.ts";
import { idOf } from "../routines/store/stored-list.ts";
import { NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import { SceneType } from "./refs.ts";

const WeekdayType = builder.enumType("Weekday", { description: "A day of the week.", values: WEEKDAYS });

const DAYS = "Empty means once, after which it is disabled.";
const FADE_IN = "How long the rooms take to rise from silence to the scene's volume.";
const STOP_AFTER = "Sets a sleep timer of this length on the rooms that the scene plays in.";

const ScheduleType = builder.objectRef<Schedule>("Schedule").implement({
  description: "Applies a scene at a time of day. If that would be more than five minutes late, it is not done.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.id({ resolve: (schedule) => idOf(schedule) }),
    name: t.string({ resolve: ({ name }) => name }),
    scene: t.field({
      type: SceneType,
      nullable: true,
      description: "Null if that scene has been deleted.",
      resolve: (schedule, _, context) => context.routines.schedules.sceneOf(schedule, context),
    }),
    time: t.string({ description: 'Such as "07:30".', resolve: ({ time }) => time }),
    timeZone: t.string({ description: "An IANA name.", resolve: ({ timeZone }) => timeZone }),
    days: t.field({ type: [WeekdayType], description: DAYS, resolve: ({ days }) => days }),
    fadeInSeconds: t.float({ description: FADE_IN, resolve: ({ fadeInSeconds }) => fadeInSeconds }),
    stopAfterMinutes: t.float({
      nullable: true,
      description: STOP_AFTER,
      resolve: ({ stopAfterMinutes }) => stopAfterMinutes,
    }),
    enabled: t.boolean({ resolve: ({ enabled }) => enabled }),
    nextAt: t.field({
      type: "DateTime",
      nullable: true,
      description: "Null while it is disabled.",
      resolve: (schedule, _, context) => context.routines.schedules.nextAt(schedule, context),
    }),
    lastRunAt: t.field({
      type: "DateTime",
      nullable: true,
      resolve: ({ lastRunAt }) => (lastRunAt ? Date.parse(lastRunAt) : null),
    }),
    problem: t.string({
      nullable: true,
      description: "Why the last run failed or was missed.",
      resolve: (schedule, _, { routines }) => routines.schedules.problemOf(schedule),
    }),
  }),
});

const ScheduleInput = builder.inputType("ScheduleInput", {
  description: "All that a schedule is made of.",
  fields: (t) => ({
    name: t.string(),
    scene: t.id(),
    time: t.string({ description: 'On the 24-hour clock, such as "7:30" or "07:30".' }),
    timeZone: t.string({ required: false, description: "An IANA name. The server's own by default." }),
    days: t.field({ type: [WeekdayType], defaultValue: [], description: DAYS }),
    fadeInSeconds: t.float({ defaultValue: 0, description: `${FADE_IN} From 0 to 86,400.` }),
    stopAfterMinutes: t.float({ required: false, description: `${STOP_AFTER} More than 0, and 1,440 at most.` }),
    enabled: t.boolean({ defaultValue: true }),
  }),
});

builder.queryField("schedules", (t) =>
  t.field({
    type: [ScheduleType],
    description: "All schedules, sorted by name.",
    resolve: (_root, _, context, info) => context.routines.schedules.list.all(context.reporter(info)),
  }),
);

builder.subscriptionField("schedules", (t) =>
  t.field({
    type: [ScheduleType],
    description: "All schedules, sorted by name, live.",
    subscribe: live,
    resolve: (_live, _, context, info) => context.routines.schedules.list.known(context, context.reporter(info)),
  }),
);

builder.mutationFields((t) => ({
  saveSchedule: t.field({
    type: ScheduleType,
    nullable: true,
    description: "Stores a schedule. Replaces its namesake.",
    args: { schedule: t.arg({ type: ScheduleInput }) },
    resolve: (_root, { schedule }, { routines }) => routines.schedules.save(schedule),
  }),
  deleteSchedule: t.id({
    nullable: true,
    description: "Deletes a schedule, and returns its id.",
    args: { schedule: t.arg.id() },
    resolve: (_root, { schedule }, { routines }) => routines.schedules.list.delete(schedule),
  }),
}));
