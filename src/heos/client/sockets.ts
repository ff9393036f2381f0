import type { Cancel, Clock } from "../../clock.ts";
import type { Log } from "../../platform/log.ts";
import type { Address } from "./address.ts";
import { Connection } from "./connection.ts";
import { IDLE_SOCKET_MS } from "./retry-and-lane-policy.ts";

/** Lends out the command sockets to one speaker, opening them on demand and closing those that lie unused. */
export class Sockets {
  readonly #open = new Set<Connection>();
  readonly #idle = new Map<Connection, Cancel>();

  constructor(
    private readonly address: Address,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly onBroken: () => void,
  ) {}

  get count(): number {
    return this.#open.size;
  }

  borrow(): Connection {
    const lastUsed = [...this.#idle.keys()].at(-1);
    if (lastUsed) {
      this.#markBusy(lastUsed);
      return lastUsed;
    }
    const connection: Connection = new Connection(this.address, this.log, {
      onBroken: this.onBroken,
      onClose: () => {
        this.#open.delete(connection);
        this.#markBusy(connection);
      },
    });
    this.#open.add(connection);
    return connection;
  }

  giveBack(connection: Connection): void {
    if (!connection.isOpen) return;
    this.#idle.set(
      connection,
      this.clock.after(IDLE_SOCKET_MS, () => connection.close("is not needed")),
    );
  }

  closeAll(reason: string): void {
    for (const connection of this.#open) connection.close(reason);
  }

  #markBusy(connection: Connection): void {
    this.#idle.get(connection)?.();
    this.#idle.delete(connection);
  }
}
