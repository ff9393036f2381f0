import { nullIfRefused } from "../http.ts";
import { find, textAt, toList, unreadable } from "../xml.ts";
import { toMemberId } from "./description.ts";
import type { UpnpClient } from "./upnp-client.ts";

/** A device's stereo pair or surround set. UPnP calls that a group, and what the CLI calls a group, a zone. */
export interface Bond {
  /** Of all its devices. Empty for a device that is in no set. */
  readonly memberIds: readonly string[];
  /** Null where the device does not tell. */
  readonly isLeader: boolean | null;
}

export async function readBond(upnp: UpnpClient): Promise<Bond> {
  const GroupUUID = find(await upnp.call("GroupControl", "GetGroupUUID"), "GroupUUID")?.text;
  if (GroupUUID === undefined) throw unreadable("names no set");
  if (toMemberId(GroupUUID) === null) return { memberIds: [], isLeader: null };

  const members = await upnp.call("GroupControl", "GetGroupMemberList", { GroupUUID });
  const memberIds = toList(textAt(members, "GroupMemberUUIDList")).flatMap((id) => toMemberId(id) ?? []);
  if (memberIds.length === 0) throw unreadable("lists no members of the set");
  const status = await upnp.call("GroupControl", "GetGroupStatus", { GroupUUID }).catch(nullIfRefused);
  return { memberIds, isLeader: status && textAt(status, "GroupStatus") === "LEADER" };
}
