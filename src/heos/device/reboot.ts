import type { Clock } from "../../clock.ts";
import { hasCode } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import type { Address } from "../client/address.ts";
import { Connection } from "../client/connection.ts";
import { DEADLINES_MS } from "../client/retry-and-lane-policy.ts";
import { heartBeat, reboot } from "../protocol/commands/system.ts";

const WAIT_FOR_REFUSAL_MS = 1000;

/** A reboot acts on whichever device receives it, so it needs a socket of its own. */
export async function rebootDevice(address: Address, clock: Clock, log: Log): Promise<void> {
  const connection = new Connection(address, log, {});
  try {
    // A reboot gets no reply, so check first that the device is answering.
    await connection.sendWithin(clock, DEADLINES_MS.control, heartBeat());
    await connection.sendWithin(clock, WAIT_FOR_REFUSAL_MS, reboot()).catch((error: unknown) => {
      if (!hasCode(error, "TIMEOUT")) throw error;
    });
  } finally {
    connection.close("is restarting");
  }
}
