import { graphql } from "../../gql/index.ts";

export const WATCH_SCHEDULES = graphql(`
  subscription WatchSchedules { schedules { ...SavedSchedule } }

  fragment SavedSchedule on Schedule {
    id name time timeZone days fadeInSeconds stopAfterMinutes enabled nextAt problem
    scene { id name }
  }
`);

export const SAVE_SCHEDULE = graphql(`
  mutation SaveSchedule($schedule: ScheduleInput!) { saveSchedule(schedule: $schedule) { id } }
`);

export const DELETE_SCHEDULE = graphql(`
  mutation DeleteSchedule($schedule: ID!) { deleteSchedule(schedule: $schedule) }
`);
