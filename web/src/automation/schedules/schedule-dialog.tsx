import type { ReactNode } from "react";
import { useCommand } from "../../api/use-command.ts";
import { useLive } from "../../api/use-live.ts";
import type { SavedSceneFragment, SavedScheduleFragment } from "../../gql/graphql.ts";
import { hrefOf } from "../../shell/route.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Chips, Field, Form, SelectField, textOf } from "../../ui/form.tsx";
import { Loading, Message, Problem } from "../../ui/states.tsx";
import { checkNameIsFree } from "../names.ts";
import { WATCH_SCENES } from "../scenes/documents.ts";
import { DELETE_SCHEDULE, SAVE_SCHEDULE } from "./documents.ts";
import { OWN_TIME_ZONE, shortNameOf, WEEK } from "./times.ts";

interface Props {
  /** Undefined for a new one. */
  readonly schedule: SavedScheduleFragment | undefined;
  readonly others: readonly SavedScheduleFragment[];
  readonly onClose: () => void;
}

export function ScheduleDialog(props: Props): ReactNode {
  const { data, problem, isLoading } = useLive(WATCH_SCENES, {});
  return (
    <Dialog title={props.schedule ? "Edit schedule" : "New schedule"} onClose={props.onClose}>
      {isLoading && <Loading />}
      {problem && <Problem {...problem} />}
      {data && (data.scenes.length > 0 ? <ScheduleForm {...props} scenes={data.scenes} /> : <NoScenes />)}
    </Dialog>
  );
}

function ScheduleForm({
  schedule,
  others,
  scenes,
  onClose,
}: Props & { readonly scenes: readonly SavedSceneFragment[] }): ReactNode {
  const command = useCommand();
  const timeZone = schedule?.timeZone ?? OWN_TIME_ZONE;

  async function save(fields: FormData): Promise<void> {
    const name = textOf(fields, "name").trim();
    if (!checkNameIsFree(name, others)) return;
    const input = {
      name,
      scene: textOf(fields, "scene"),
      time: textOf(fields, "time"),
      timeZone,
      days: WEEK.filter((day) => fields.getAll("days").includes(day)),
      fadeInSeconds: Number(textOf(fields, "fadeIn")),
      stopAfterMinutes: Number(textOf(fields, "stopAfter")) || null,
      // As on an alarm clock, setting it turns it on.
      enabled: true,
    };
    const saved = (await command(SAVE_SCHEDULE, { schedule: input }, `Saved “${name}”.`))?.saveSchedule;
    if (!saved) return;
    // Under a new name it is a new schedule.
    if (schedule && saved.id !== schedule.id) await command(DELETE_SCHEDULE, { schedule: schedule.id });
    onClose();
  }

  return (
    <Form action="Save and turn on" onSubmit={save}>
      <Field label="Name" name="name" defaultValue={schedule?.name} required />
      <div className="pair">
        <Field label="Time" name="time" type="time" defaultValue={schedule?.time ?? "07:00"} required />
        <SelectField label="Scene" name="scene" defaultValue={schedule?.scene?.id ?? ""} required>
          <option value="">Choose…</option>
          {scenes.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
      </div>
      <Chips
        legend="Repeat on"
        name="days"
        chips={WEEK.map((day) => ({ value: day, text: shortNameOf(day), isOn: schedule?.days.includes(day) ?? false }))}
      />
      <div className="pair">
        <Field
          label="Fade in, seconds"
          name="fadeIn"
          type="number"
          min={0}
          max={86_400}
          step="any"
          defaultValue={schedule?.fadeInSeconds ?? 30}
        />
        <Field
          label="Stop after, minutes"
          name="stopAfter"
          type="number"
          min={0}
          max={1440}
          step="any"
          placeholder="Never"
          defaultValue={schedule?.stopAfterMinutes ?? ""}
        />
      </div>
      <p className="hint">With no day chosen, it runs once. Its time zone is {timeZone}.</p>
    </Form>
  );
}

function NoScenes(): ReactNode {
  return (
    <Message icon="scene" title="A schedule needs a scene">
      <a className="button" href={hrefOf("scenes")}>
        Save one first
      </a>
    </Message>
  );
}
