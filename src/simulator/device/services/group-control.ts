import type { Player } from "../../house/player.ts";
import { type DeviceState, uuidOf } from "../device-state.ts";
import { type Action, FaultCode, fault, type Service, type Values } from "../soap.ts";

/** Which of a unit's UUIDs belongs to the embedded device that has this service. */
export const SERVICES_PART = 2;
const SET_PART = 9;
/** How long the CLI takes to show a name that was set here. */
const RENAME_MS = 15_000;

export function groupControl({ player, kind }: DeviceState): Service {
  const idOf = (member: Player, part: number): string => uuidOf(member, part).replaceAll("-", "");
  const setId = (): string | undefined => player.bondedSet[0] && idOf(player.bondedSet[0], SET_PART);
  const aboutSet = (results: () => Values): Action => ({
    takes: ["GroupUUID"],
    run: ({ GroupUUID }) => (GroupUUID === setId() ? results() : fault(FaultCode.invalidArguments)),
  });
  return {
    type: "urn:schemas-denon-com:service:GroupControl:1",
    actions: {
      GetGroupUUID: { run: () => ({ GroupUUID: setId() ?? (kind.hasOldFirmware ? "" : "0".repeat(32)) }) },
      GetGroupStatus: aboutSet(() => ({ GroupStatus: player.bondedSet[0] === player ? "LEADER" : "SLAVE" })),
      GetGroupMemberList: aboutSet(() => ({
        GroupMemberUUIDList: player.bondedSet.map((member) => idOf(member, SERVICES_PART)).join(","),
      })),
      SetDeviceFriendlyName: {
        takes: ["DeviceFriendlyName"],
        run({ DeviceFriendlyName = "" }): undefined {
          player.context.timers.after(RENAME_MS, () => player.rename(DeviceFriendlyName));
        },
      },
    },
  };
}
