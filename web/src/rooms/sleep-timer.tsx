import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";
import type { RoomGroup } from "../house/room-groups.ts";

const SET_SLEEP_TIMER = graphql(`
  mutation SetSleepTimer($player: ID!, $minutes: Float!) { setSleepTimer(player: $player, minutes: $minutes) { id } }
`);
const CANCEL_SLEEP_TIMER = graphql(`
  mutation CancelSleepTimer($player: ID!) { cancelSleepTimer(player: $player) { id } }
`);

const MINUTES: readonly number[] = [15, 30, 45, 60, 90];

export function SleepTimer({ roomGroup }: { readonly roomGroup: RoomGroup }): ReactNode {
  const command = useCommand();
  const player = sleeperOf(roomGroup).id;
  const time = sleepTimeOf(roomGroup);
  return (
    <fieldset>
      <legend>Sleep timer</legend>
      <p role="status">{time ? `The music fades out at ${time}.` : "Fades the music out after a while."}</p>
      <div className="buttons">
        {MINUTES.map((minutes) => (
          <button
            key={minutes}
            type="button"
            className="button"
            onClick={() => command(SET_SLEEP_TIMER, { player, minutes })}
          >
            {minutes} min
          </button>
        ))}
        <button
          type="button"
          className="button"
          disabled={!time}
          onClick={() => command(CANCEL_SLEEP_TIMER, { player })}
        >
          Off
        </button>
      </div>
    </fieldset>
  );
}

/** The time of day at which the group falls silent, if a timer is set. */
export function sleepTimeOf(roomGroup: RoomGroup): string | null {
  const { sleepsAt } = sleeperOf(roomGroup);
  return sleepsAt && new Date(sleepsAt).toLocaleTimeString([], { timeStyle: "short" });
}

/** The timer of any room silences its whole group. */
function sleeperOf({ rooms, leader }: RoomGroup): Room {
  return rooms.find(({ sleepsAt }) => sleepsAt) ?? leader;
}
