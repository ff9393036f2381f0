import { badInput } from "../../../errors/validation.ts";
import { textAt, unreadable } from "../xml.ts";
import type { UpnpClient } from "./upnp-client.ts";

/** The device's own limit is not known. It announces its name by mDNS, where a label has this many bytes at most. */
const MAX_NAME_BYTES = 63;

/** Returns the name without outer spaces. A blank one has left a soundbar unusable until it was unplugged. */
export function checkDeviceName(text: string): string {
  const name = text.trim();
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Noncharacter_Code_Point}]/u.test(name)) {
    throw badInput("name must not contain a line break or another control character.");
  }
  if (!/[\p{L}\p{N}\p{S}\p{P}]/u.test(name.replace(/[\p{Default_Ignorable_Code_Point}\u2800]/gu, ""))) {
    throw badInput("name must not be blank.");
  }
  const bytes = Buffer.byteLength(name);
  if (bytes > MAX_NAME_BYTES) throw badInput(`name has ${bytes} bytes in UTF-8; the most is ${MAX_NAME_BYTES}.`);
  return name;
}

/** Renames as the HEOS app does, or through GroupControl on firmware that has no ACT service. */
export async function writeName(upnp: UpnpClient, name: string): Promise<void> {
  if (!(await upnp.offers("ACT", "SetFriendlyName"))) {
    await upnp.call("GroupControl", "SetDeviceFriendlyName", { DeviceFriendlyName: name });
    return;
  }
  const configurationToken = textAt(await upnp.call("ACT", "GetConfigurationToken"), "configurationToken");
  if (!configurationToken) throw unreadable("holds no configuration token");
  try {
    await upnp.call("ACT", "SetFriendlyName", { configurationToken, friendlyName: name });
    await upnp.call("ACT", "ApplyChanges", { configurationToken });
  } catch (error) {
    await upnp.call("ACT", "CancelChanges", { configurationToken }).catch(() => {});
    throw error;
  } finally {
    // A token that is kept may lock the HEOS app out of the settings.
    await upnp.call("ACT", "ReleaseConfigurationToken", { configurationToken }).catch(() => {});
  }
}
