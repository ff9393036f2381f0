import { type ReactNode, useState } from "react";
import { useAllowed } from "../api/scope.tsx";
import type { RoomGroup } from "../house/room-groups.ts";
import { hrefOf } from "../shell/route.ts";
import { Dialog } from "../ui/dialog.tsx";
import { IconButton, IconLink } from "../ui/icon-button.tsx";
import { Grouping } from "./grouping.tsx";
import { SleepTimer } from "./sleep-timer.tsx";

export function RoomGroupTools({ roomGroup }: { readonly roomGroup: RoomGroup }): ReactNode {
  const [open, setOpen] = useState<"grouping" | "sleep" | null>(null);
  const close = (): void => setOpen(null);
  const opener = { "aria-haspopup": "dialog", disabled: !roomGroup.leader.online } as const;
  if (!useAllowed("CONTROL")) return null;
  return (
    <>
      <IconButton icon="group" label="Group rooms" {...opener} onClick={() => setOpen("grouping")} />
      <IconButton icon="moon" label="Sleep timer" {...opener} onClick={() => setOpen("sleep")} />
      <IconLink icon="settings" label="Room settings" href={hrefOf("rooms", roomGroup.leader.id)} />
      {open === "grouping" && (
        <Dialog title={`Play along with ${roomGroup.leader.name}`} onClose={close}>
          <Grouping roomGroup={roomGroup} />
        </Dialog>
      )}
      {open === "sleep" && (
        <Dialog title={roomGroup.name} onClose={close}>
          <SleepTimer roomGroup={roomGroup} />
        </Dialog>
      )}
    </>
  );
}
