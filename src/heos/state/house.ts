import type { Cancel, Clock } from "../../clock.ts";
import type { Log } from "../../platform/log.ts";
import { type Caller, SERVER } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { Command } from "../protocol/command.ts";
import { effectsOf, type PlaybackEffect } from "../protocol/effects.ts";
import type { GarbledEvent, HeosEvent } from "../protocol/events.ts";
import { Account, type Credentials } from "./account.ts";
import type { StateDependencies } from "./dependencies.ts";
import { GroupRegistry } from "./group-registry.ts";
import { applyEvent, type HouseEvent, locateEvent, rereadAfterGarbled } from "./house-events.ts";
import type { Player } from "./player.ts";
import { PlayerRegistry } from "./player-registry.ts";
import { requireOnline } from "./require-online.ts";

/** A client's request to change what some players play. */
export interface PlaybackRequest {
  readonly players: readonly Player[];
  readonly effects: readonly PlaybackEffect[];
}

export type RequestInterceptor = <Result>(request: PlaybackRequest, send: () => Promise<Result>) => Promise<Result>;

/** The state of the house, kept up to date by change events. */
export class House {
  readonly client: HeosClient;
  readonly clock: Clock;
  readonly playerRegistry: PlayerRegistry;
  readonly groups: GroupRegistry;
  readonly account: Account;
  /** Wraps every playback request, so that a routine can make way for it. */
  intercept: RequestInterceptor = (_request, send) => send();
  readonly #listeners = new Set<(event: HouseEvent) => void>();

  constructor(dependencies: StateDependencies, log: Log, credentials: Credentials | undefined) {
    this.client = dependencies.client;
    this.clock = dependencies.clock;
    this.playerRegistry = new PlayerRegistry(dependencies, () => this.groups.joinToPlayers());
    // When a player comes, goes or gets a new pid, the last list of groups may be out of date.
    this.playerRegistry.changes.watch(() => this.groups.refresher.markStale());
    this.groups = new GroupRegistry(dependencies, this.playerRegistry);
    this.account = new Account(dependencies.client, dependencies.clock, log, credentials);
  }

  isOnline(player: Player, caller: Caller): boolean {
    return caller.read(this.client.state).status === "CONNECTED" && caller.read(player.present);
  }

  /** Sends a command that concerns `player`, or fails at once if that cannot be reached. */
  async send<Result>(player: Player, command: Command<Result>, caller: Caller, guard?: () => void): Promise<Result> {
    requireOnline(this.client, player);
    const effects = caller === SERVER ? [] : effectsOf(command);
    const send = (): Promise<Result> => this.account.send(command, caller, guard);
    return effects.length > 0 ? this.intercept({ players: [player], effects }, send) : send();
  }

  /** Listeners are called after the event has been applied to the state. */
  onEvent(listener: (event: HouseEvent) => void): Cancel {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  receive(received: HeosEvent | GarbledEvent): void {
    if (received.kind === "GARBLED") {
      rereadAfterGarbled(this, received);
      return;
    }
    const event = locateEvent(this, received);
    applyEvent(this, event);
    for (const listener of this.#listeners) listener(event);
  }
}
