import { createServer, type Server, type Socket } from "node:net";
import type { Cancel } from "../../clock.ts";
import type { House } from "../house/house.ts";
import type { Player } from "../house/player.ts";
import { type Condition, Connection } from "./connection.ts";
import { listen } from "./listen.ts";

const MAX_SOCKETS = 32;

/** Handles the commands that arrive at any speaker of the house. */
export interface CommandReceiver {
  nextSocketId(): number;
  receive(connection: Connection, lines: readonly string[]): void;
}

/** The CLI of one device: its port, its sockets, and what can go wrong with them. */
export class Speaker {
  readonly connections = new Set<Connection>();
  /** How often an overlong line has brought the CLI down. */
  crashes = 0;
  readonly #player: Player;
  readonly #house: House;
  readonly #receiver: CommandReceiver;
  #port: number;
  #condition: Condition = "healthy";
  #listener: { server: Server; ready: Promise<number> } | undefined;
  #cancelBoot: Cancel | undefined;

  constructor(player: Player, port: number, house: House, receiver: CommandReceiver) {
    this.#player = player;
    this.#port = port;
    this.#house = house;
    this.#receiver = receiver;
  }

  get name(): string {
    return this.#player.name;
  }

  get player(): Player {
    return this.#player;
  }

  get host(): string {
    return this.#player.ip;
  }

  get port(): number {
    return this.#port;
  }

  /** `host:port`. */
  get address(): string {
    return `${this.host}:${this.port}`;
  }

  get condition(): Condition {
    return this.#condition;
  }

  get isResponsive(): boolean {
    return this.#condition !== "hung" && this.#condition !== "off";
  }

  get openSockets(): number {
    return this.connections.size;
  }

  async acceptConnections(): Promise<void> {
    if (!this.#listener) {
      const server = createServer({ noDelay: true }, (socket) => this.#accept(socket));
      this.#listener = { server, ready: listen(server, this.host, this.#port) };
    }
    try {
      this.#port = await this.#listener.ready;
    } catch (error) {
      this.#listener = undefined;
      throw error;
    }
  }

  /** Closes the port. Sockets that are open carry on. */
  refuseConnections(): void {
    if (!this.#listener) return;
    const { server, ready } = this.#listener;
    this.#listener = undefined;
    const close = (): void => void server.close();
    if (server.listening) close();
    else ready.then(close, close);
  }

  dropSockets(): void {
    for (const connection of this.connections) connection.close();
    this.connections.clear();
  }

  /** The port still accepts, but nothing is answered. */
  hang(): void {
    this.#condition = "hung";
  }

  /** Every command fails with error 7, in a reply that names no command. */
  loseProxy(): void {
    this.#condition = "proxyLost";
  }

  /** Open sockets get no reply and no close, new ones are refused, and the other speakers lose this player. */
  cutPower(): void {
    this.#cancelBoot?.();
    this.#condition = "off";
    this.refuseConnections();
    this.#house.setOnline(this.#player, false);
    this.#player.ownPlayback.stop();
  }

  /** Closes every socket, and comes back after `quirks.rebootMs`. */
  reboot(): void {
    this.dropSockets();
    this.cutPower();
    this.#cancelBoot = this.#house.timers.after(Math.max(1, this.#house.quirks.rebootMs), () => {
      // Another program may have taken the port meanwhile.
      this.restore().catch(() => this.reboot());
    });
  }

  /** Ends every fault. Sockets that were left unanswered are closed, as the device no longer knows them. */
  async restore(): Promise<void> {
    this.#cancelBoot?.();
    if (!this.isResponsive) this.dropSockets();
    this.#condition = "healthy";
    this.#house.setOnline(this.#player, true);
    await this.acceptConnections();
  }

  #accept(socket: Socket): void {
    socket.on("error", () => socket.destroy());
    if (this.connections.size >= MAX_SOCKETS) {
      socket.destroy();
      return;
    }
    if (this.connections.size === 0) this.#house.wakeUp();
    const connection = new Connection(this.#receiver.nextSocketId(), this, socket, this.#house.quirks);
    this.connections.add(connection);
    socket.on("close", () => this.connections.delete(connection));
    socket.on("data", (chunk: Buffer) => this.#read(connection, chunk));
  }

  #read(connection: Connection, chunk: Buffer): void {
    if (this.#condition === "off") return;
    const lines = connection.read(chunk);
    if (lines) {
      this.#receiver.receive(connection, lines);
    } else {
      this.crashes++;
      this.dropSockets();
    }
  }
}
