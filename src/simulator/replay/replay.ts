import { createServer, type Socket } from "node:net";
import { type Clock, systemClock } from "../../clock.ts";
import { listen } from "../network/listen.ts";
import { Timers } from "../timers.ts";
import { Command } from "../wire/command.ts";
import { ReplayedDevices } from "./devices.ts";
import type { RecordedLine, Recording } from "./format.ts";
import { Responder } from "./responder.ts";

const MAX_SOCKETS = 32;
/** Far more than any command has. */
const MAX_LINE_CHARACTERS = 4096;
const MAX_UNSENT_BYTES = 16 * 1024 * 1024;

export interface ReplayOptions {
  /** Default 127.0.0.1. */
  readonly address?: string;
  /** Default 0, which takes a free one. */
  readonly port?: number;
  readonly clock?: Clock;
}

export interface Replay {
  /** `host:port`. */
  readonly address: string;
  close(): Promise<void>;
}

/** Serves a recording as a speaker would, with its delays. Rejects with Node's error if it cannot listen. */
export async function startReplay({ cli, devices = [] }: Recording, options: ReplayOptions = {}): Promise<Replay> {
  const { address = "127.0.0.1", port = 0, clock = systemClock } = options;
  const timers = new Timers(clock);
  const replayedDevices = new ReplayedDevices(devices, address, timers);
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true });
  server.maxConnections = MAX_SOCKETS;
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      timers.close();
      replayedDevices.close();
      server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
    });
  try {
    await replayedDevices.open();
    const responder = new Responder(cli.exchanges.map((exchange) => replayedDevices.announceIn(exchange)));
    server.on("connection", (socket) => {
      sockets.add(socket);
      socket.on("close", () => sockets.delete(socket));
      new ReplayConnection(socket, responder, cli.events, clock).start();
    });
    return { address: `${address}:${await listen(server, address, port)}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** One controller's socket. It gets the recorded events once, from the moment that it registers for them. */
class ReplayConnection {
  readonly #timers: Timers;
  #eventTimers: Timers | null = null;
  #unread = "";

  constructor(
    private readonly socket: Socket,
    private readonly responder: Responder,
    private readonly events: readonly RecordedLine[],
    private readonly clock: Clock,
  ) {
    this.#timers = new Timers(clock);
  }

  start(): void {
    this.socket
      .setEncoding("utf8")
      .on("data", (text: string) => this.#read(text))
      .on("error", () => this.socket.destroy())
      .on("close", () => {
        this.#timers.close();
        this.#eventTimers?.close();
      });
  }

  #read(text: string): void {
    const lines = (this.#unread + text).split(/\r?\n/);
    this.#unread = lines.pop() ?? "";
    for (const line of lines) if (line !== "" && this.socket.writable) this.#answer(new Command(line));
    if (this.#unread.length > MAX_LINE_CHARACTERS) this.socket.destroy();
  }

  #answer(command: Command): void {
    const { replies, unanswered } = this.responder.respond(command);
    this.#play(replies, this.#timers, () => {
      if (unanswered === "closed") this.socket.end();
      else if (command.name === "system/register_for_change_events") this.#register(command.args.enable === "on");
    });
  }

  #register(enabled: boolean): void {
    if (enabled === (this.#eventTimers !== null)) return;
    this.#eventTimers?.close();
    this.#eventTimers = enabled ? new Timers(this.clock) : null;
    if (this.#eventTimers) this.#play(this.events, this.#eventTimers, () => {});
  }

  /** Runs one timer at a time, since timers of nearly equal length may fire out of order. */
  #play(lines: readonly RecordedLine[], timers: Timers, onEnd: () => void): void {
    let index = 0;
    const sendUpTo = (ms: number): void => {
      for (let line = lines[index]; line; line = lines[++index]) {
        const dueMs = line.ms;
        if (dueMs > ms) {
          timers.after(dueMs - ms, () => sendUpTo(dueMs));
          return;
        }
        this.#send(line);
      }
      onEnd();
    };
    sendUpTo(0);
  }

  #send({ frame, text }: RecordedLine): void {
    if (this.socket.writableLength > MAX_UNSENT_BYTES) this.socket.destroy();
    if (this.socket.writable) this.socket.write(`${text ?? JSON.stringify(frame)}\r\n`);
  }
}
