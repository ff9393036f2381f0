import type { Weekday } from "../../gql/graphql.ts";

export const WEEK: readonly Weekday[] = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];

export const OWN_TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const PHRASES: Readonly<Record<string, string>> = {
  "": "Once",
  "Sat, Sun": "Weekends",
  "Mon, Tue, Wed, Thu, Fri": "Weekdays",
  "Mon, Tue, Wed, Thu, Fri, Sat, Sun": "Every day",
};

export function shortNameOf(day: Weekday): string {
  return day.charAt(0) + day.slice(1, 3).toLowerCase();
}

export function describeDays(days: readonly Weekday[]): string {
  const list = WEEK.filter((day) => days.includes(day))
    .map(shortNameOf)
    .join(", ");
  return PHRASES[list] ?? list;
}
