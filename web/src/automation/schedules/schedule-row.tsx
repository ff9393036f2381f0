import type { ReactNode } from "react";
import { useAllowed } from "../../api/scope.tsx";
import { useCommand } from "../../api/use-command.ts";
import type { SavedScheduleFragment } from "../../gql/graphql.ts";
import { Caption } from "../../ui/caption.tsx";
import { Item } from "../../ui/item.tsx";
import { Menu } from "../../ui/menu.tsx";
import { askToConfirm } from "../../ui/questions.tsx";
import { useDraft } from "../../ui/use-draft.ts";
import { momentOf } from "../../ui/words.ts";
import { DELETE_SCHEDULE, SAVE_SCHEDULE } from "./documents.ts";
import { describeDays, OWN_TIME_ZONE } from "./times.ts";

interface Props {
  readonly schedule: SavedScheduleFragment;
  readonly edit: () => void;
}

export function ScheduleRow({ schedule, edit }: Props): ReactNode {
  const command = useCommand();
  const canControl = useAllowed("CONTROL");
  const { id, name, scene, time, timeZone, days, fadeInSeconds, stopAfterMinutes, nextAt, problem } = schedule;
  // There is no partial update, so the whole schedule is saved again.
  const unchanged = { name, scene: scene?.id ?? "", time, timeZone, days, fadeInSeconds, stopAfterMinutes };
  const [isOn, turn] = useDraft(schedule.enabled, (enabled) =>
    command(SAVE_SCHEDULE, { schedule: { ...unchanged, enabled } }),
  );

  function remove(): void {
    const run = (): unknown => command(DELETE_SCHEDULE, { schedule: id }, `Deleted “${name}”.`);
    askToConfirm({ title: `Delete “${name}”?`, detail: "Its scene is kept.", action: "Delete", run });
  }

  return (
    <li className="row schedule">
      <Item onPress={canControl && edit}>
        <span className="time">{time}</span>
        <Caption
          title={name}
          details={[
            describeDays(days),
            timeZone === OWN_TIME_ZONE ? null : timeZone,
            scene?.name,
            nextAt ? `Next\u00a0${momentOf(nextAt)}` : "Off",
          ]}
          warning={scene ? problem : "Its scene has been deleted."}
        />
      </Item>
      {canControl && (
        <>
          <input
            type="checkbox"
            aria-label={`${name} is on`}
            checked={isOn}
            disabled={!scene}
            onChange={() => turn(!isOn)}
          />
          <Menu
            subject={name}
            choices={[
              { label: "Edit", run: edit },
              { label: "Delete", run: remove },
            ]}
          />
        </>
      )}
    </li>
  );
}
