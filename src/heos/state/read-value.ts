import { hasCode } from "../../errors/failure.ts";
import { BACKGROUND, type Caller } from "../caller.ts";
import type { Link } from "../client/heos-client.ts";
import type { Command } from "../protocol/command.ts";
import { isRefusal } from "../protocol/errors.ts";
import type { Setting } from "./reported-value.ts";

/** A value that the speaker refuses to tell is null. Failures that may pass are thrown, to be tried again. */
export async function readValue<T>(link: Link, command: Command<T>, caller: Caller): Promise<T | null> {
  try {
    return await link.send(command, caller);
  } catch (error) {
    if (isRefusal(error) && !hasCode(error, "BUSY", "NOT_FOUND") && link.session && !caller.hasGone()) return null;
    throw error;
  }
}

/** A value that makes no sense leaves the last good one in place. */
export async function readSetting<T>(
  link: Link,
  setting: Setting<T>,
  command: Command<T | null>,
  caller: Caller = BACKGROUND,
): Promise<void> {
  const accept = setting.beginRead();
  const reply = await readValue(link, { ...command, parse: (frame) => ({ value: command.parse(frame) }) }, caller);
  accept(reply && (reply.value ?? setting.value));
}
