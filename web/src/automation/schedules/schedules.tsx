import { type ReactNode, useState } from "react";
import { Allowed } from "../../api/scope.tsx";
import { useLive } from "../../api/use-live.ts";
import type { SavedScheduleFragment } from "../../gql/graphql.ts";
import { Button } from "../../ui/button.tsx";
import { Loading, Message, Problem } from "../../ui/states.tsx";
import { WATCH_SCHEDULES } from "./documents.ts";
import { ScheduleDialog } from "./schedule-dialog.tsx";
import { ScheduleRow } from "./schedule-row.tsx";

export function Schedules(): ReactNode {
  const { data, problem, isLoading } = useLive(WATCH_SCHEDULES, {});
  const [editing, setEditing] = useState<{ schedule?: SavedScheduleFragment } | null>(null);
  const schedules = data?.schedules.toSorted((a, b) => a.time.localeCompare(b.time));
  return (
    <>
      {isLoading && <Loading />}
      {problem && <Problem {...problem} />}
      {schedules?.length === 0 && (
        <Message icon="clock" title="No schedules yet">
          A schedule applies a scene at a time of day. It can fade in, which makes it an alarm.
        </Message>
      )}
      <ul className="rows" aria-label="Schedules">
        {schedules?.map((schedule) => (
          <ScheduleRow key={schedule.id} schedule={schedule} edit={() => setEditing({ schedule })} />
        ))}
      </ul>
      <Allowed scope="CONTROL">
        <Button className="primary" onClick={() => setEditing({})}>
          New schedule
        </Button>
      </Allowed>
      {editing && (
        <ScheduleDialog
          schedule={editing.schedule}
          others={schedules?.filter(({ id }) => id !== editing.schedule?.id) ?? []}
          onClose={() => setEditing(null)}
        />
      )}
    </>
  );
}
