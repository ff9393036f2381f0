import { type ReactNode, useState } from "react";
import type { RoomGroup } from "../house/room-groups.ts";
import { Dialog } from "../ui/dialog.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Grouping } from "./grouping.tsx";
import { SleepTimer } from "./sleep-timer.tsx";
import { VolumeLimit } from "./volume-limit.tsx";

export function RoomGroupTools({ roomGroup }: { readonly roomGroup: RoomGroup }): ReactNode {
  const [open, setOpen] = useState<"grouping" | "settings" | null>(null);
  const close = (): void => setOpen(null);
  const opener = { "aria-haspopup": "dialog", disabled: !roomGroup.leader.online } as const;
  return (
    <>
      <IconButton icon="group" label="Group rooms" {...opener} onClick={() => setOpen("grouping")} />
      <IconButton
        icon="settings"
        label="Sleep timer and volume limit"
        {...opener}
        onClick={() => setOpen("settings")}
      />
      {open === "grouping" && (
        <Dialog title={`Play along with ${roomGroup.leader.name}`} onClose={close}>
          <Grouping roomGroup={roomGroup} />
        </Dialog>
      )}
      {open === "settings" && (
        <Dialog title={roomGroup.name} onClose={close}>
          <SleepTimer roomGroup={roomGroup} />
          <fieldset>
            <legend>Volume limit</legend>
            <p>It holds against every app, and the buttons on the speaker.</p>
            {roomGroup.rooms.map((room) => (
              <VolumeLimit key={room.id} room={room} />
            ))}
          </fieldset>
        </Dialog>
      )}
    </>
  );
}
