import { BACKGROUND } from "../../common/caller.ts";
import { hasCode } from "../../common/failure.ts";
import type { Link } from "../link/link.ts";
import type { Command } from "../protocol/command.ts";
import { isRefusal } from "../protocol/errors.ts";
import type { Setting } from "./setting.ts";

/** A value that the speaker refuses to tell is null. Failures that may pass are thrown, to be tried again. */
export async function readValue<T>(link: Link, command: Command<T>): Promise<T | null> {
  try {
    return await link.send(command, BACKGROUND);
  } catch (error) {
    if (isRefusal(error) && !hasCode(error, "BUSY", "NOT_FOUND") && link.session) return null;
    throw error;
  }
}

export async function readSetting<T>(link: Link, setting: Setting<T>, command: Command<T | null>): Promise<void> {
  const accept = setting.beginRead();
  accept(await readValue(link, command));
}
