import { hasCode } from "../../errors/failure.ts";
import type { Caller } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { Command } from "../protocol/command.ts";
import { isRefusal } from "../protocol/errors.ts";
import type { ReportedValue } from "./reported-value.ts";

/** Returns null if the speaker refuses the read. Temporary failures are thrown, so that the read is retried. */
export async function readValue<T>(client: HeosClient, command: Command<T>, caller: Caller): Promise<T | null> {
  try {
    return await client.send(command, caller);
  } catch (error) {
    if (isRefusal(error) && !hasCode(error, "BUSY", "NOT_FOUND") && client.session && !caller.isCancelled())
      return null;
    throw error;
  }
}

/** Reads a value into `reported`. If the reply's value is implausible, the last good one stays. */
export async function readReportedValue<T>(
  client: HeosClient,
  reported: ReportedValue<T>,
  command: Command<T | null>,
  caller: Caller,
): Promise<void> {
  const accept = reported.beginRead();
  const reply = await readValue(client, { ...command, parse: (frame) => ({ value: command.parse(frame) }) }, caller);
  accept(reply && (reply.value ?? reported.value));
}
