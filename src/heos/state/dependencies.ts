import type { Clock } from "../../clock.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { Cache } from "../lists/cache.ts";

/** What every part of the state needs in order to read itself from a speaker. */
export interface StateDependencies {
  readonly client: HeosClient;
  readonly clock: Clock;
  readonly cache: Cache;
}
