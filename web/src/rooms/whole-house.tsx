import { type ReactNode, useState } from "react";
import { useCommand } from "../api/use-command.ts";
import { graphql } from "../gql/index.ts";
import { useHouse } from "../house/context.ts";
import { isAwake } from "../house/live.ts";
import { CONTROLS, offers } from "../player/controls.ts";
import { SET_VOLUME } from "../player/volume.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Form } from "../ui/form.tsx";
import { listOf } from "../ui/words.ts";

const PAUSE_ALL = graphql(`mutation PauseAll { pauseAll { id } }`);
const SET_GROUP = graphql(`
  mutation SetGroup($leader: ID!, $members: [ID!]!) { setGroup(leader: $leader, members: $members) { id } }
`);

export function WholeHouse(): ReactNode {
  const command = useCommand();
  const { rooms, roomGroup } = useHouse();
  const [isAsking, setAsking] = useState(false);
  const canSpread =
    offers(roomGroup.leader, "PLAY") && rooms.some((room) => isAwake(room) && !roomGroup.rooms.includes(room));
  return (
    <>
      <Button onClick={() => command(PAUSE_ALL, {})}>Pause all</Button>
      <Button aria-label="Play everywhere" aria-haspopup="dialog" disabled={!canSpread} onClick={() => setAsking(true)}>
        <span className="wide-only">Play everywhere</span>
        <span className="narrow-only">Everywhere</span>
      </Button>
      {isAsking && <PlayEverywhere onClose={() => setAsking(false)} />}
    </>
  );
}

function PlayEverywhere({ onClose }: { readonly onClose: () => void }): ReactNode {
  const command = useCommand();
  const { rooms, roomGroup } = useHouse();
  const { leader } = roomGroup;
  const others = rooms.filter((room) => room.online && !roomGroup.rooms.includes(room));
  // A device in standby reports volume 0, and wakes at a level of its own.
  const [joining, asleep] = [others.filter(isAwake), others.filter((room) => !isAwake(room))];
  const level = (leader.group ?? leader).volume ?? 0;
  const louder = joining.filter(({ volume }) => volume !== null && volume > level);

  async function start(fields: FormData): Promise<void> {
    const toLower = fields.has("lower") ? louder : [];
    const lowered = await Promise.all(toLower.map(({ id }) => command(SET_VOLUME, { player: id, level })));
    if (lowered.includes(null)) return;
    const members = [...roomGroup.rooms.slice(1), ...joining].map(({ id }) => id);
    if (!(await command(SET_GROUP, { leader: leader.id, members }))) return;
    onClose();
    if (leader.playState !== "PLAYING") await command(CONTROLS.PLAY.mutation, { player: leader.id });
  }

  return (
    <Dialog title="Play everywhere" onClose={onClose}>
      <Form action="Play everywhere" onSubmit={start}>
        <p>
          {joining.length > 0 && `${listOf(joining)} will play along with ${leader.name}. `}
          {asleep.length > 0 && `${listOf(asleep)} will stay in standby.`}
        </p>
        {louder.length > 0 && (
          <label className="setting">
            Turn {listOf(louder)} down to {level} first
            <input type="checkbox" name="lower" defaultChecked />
          </label>
        )}
      </Form>
    </Dialog>
  );
}
