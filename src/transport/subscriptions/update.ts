import type { ExecutionResult } from "graphql";

/** One result of a subscription, serialised once for all of its subscribers. */
export class Update {
  readonly json: Buffer;

  constructor(result: ExecutionResult) {
    this.json = Buffer.from(JSON.stringify(result));
  }

  /** For transports that insist on serialising it themselves. Waiting updates are kept as bytes, which is smaller. */
  toResult(): ExecutionResult {
    return JSON.parse(this.json.toString());
  }
}
