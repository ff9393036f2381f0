import { textAt, unreadable } from "../xml.ts";
import type { UpnpClient } from "./upnp-client.ts";

/** Null if the device has no standby. */
export async function readPower(upnp: UpnpClient): Promise<boolean | null> {
  if (!(await upnp.offers("ACT", "GetDevicePowerState"))) return null;
  const state = textAt(await upnp.call("ACT", "GetDevicePowerState"), "devicePower");
  if (state !== "ON" && state !== "OFF") throw unreadable("names no known power state");
  return state === "ON";
}

export async function writePower(upnp: UpnpClient, on: boolean): Promise<void> {
  await upnp.call("ACT", "SetDevicePowerState", { devicePower: on ? "ON" : "OFF" });
}
