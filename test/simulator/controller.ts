import { EventEmitter, once } from "node:events";
import { connect, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { type SimulatorOptions, startSimulator } from "../../src/simulator/simulator.ts";
import { TestClock } from "../support/clock.ts";

export type Fields = Record<string, unknown>;

export interface Heard {
  command: string;
  result?: string;
  message?: string;
  payload?: unknown;
  options?: unknown;
}

/** A bare socket that keeps all that it hears. */
export class Controller {
  readonly socket: Socket;
  readonly closed: Promise<void>;
  readonly chunks: Buffer[] = [];
  readonly lines: string[] = [];
  readonly frames: Heard[] = [];
  readonly #arrivals = new EventEmitter();
  #unread = Buffer.alloc(0);

  private constructor(socket: Socket) {
    this.socket = socket;
    this.closed = new Promise((resolve) => socket.on("close", () => resolve()));
    socket.on("error", () => socket.destroy());
    socket.on("data", (chunk: Buffer) => this.#read(chunk));
  }

  static async connect({ host, port }: { host: string; port: number }) {
    const controller = new Controller(connect({ host, port, noDelay: true }));
    onTestFinished(() => void controller.socket.destroy());
    await once(controller.socket, "connect");
    return controller;
  }

  write(command: string) {
    this.socket.write(`heos://${command}\r\n`);
  }

  /** The first matching frame that arrives from now on. */
  next(wanted: (frame: Heard) => boolean) {
    return new Promise<Heard>((resolve) => {
      const listener = (frame: Heard) => {
        if (!wanted(frame)) return;
        this.#arrivals.off("frame", listener);
        resolve(frame);
      };
      this.#arrivals.on("frame", listener);
    });
  }

  /** The final reply. */
  ask(command: string) {
    this.write(command);
    return this.next((frame) => frame.command === command.split("?")[0] && !isInterim(frame));
  }

  async message(command: string) {
    return (await this.ask(command)).message;
  }

  async list(command: string) {
    return (await this.ask(command)).payload as Fields[];
  }

  async names(command: string) {
    return (await this.list(command)).map(({ name }) => name);
  }

  /** Takes the events heard so far, as `name message`, once a heart beat has shown that none is on its way. */
  async events({ progress = false } = {}) {
    await this.ask("system/heart_beat");
    return this.frames
      .splice(0)
      .filter(({ command }) => command.startsWith("event/") && (progress || !command.endsWith("progress")))
      .map(({ command, message = "" }) => `${command.slice("event/".length)} ${message}`.trim());
  }

  #read(chunk: Buffer) {
    this.chunks.push(chunk);
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (let end = this.#unread.indexOf("\r\n"); end >= 0; end = this.#unread.indexOf("\r\n")) {
      const line = this.#unread.toString("utf8", 0, end);
      this.#unread = this.#unread.subarray(end + 2);
      this.lines.push(line);
      if (!line.endsWith("}")) continue;
      const { heos, ...data } = JSON.parse(line) as { heos: Heard };
      this.frames.push({ ...heos, ...data });
      this.#arrivals.emit("frame", { ...heos, ...data });
    }
  }
}

export function isInterim({ message = "" }: Heard) {
  return message.startsWith("command under process");
}

/** A simulator on a clock that stands still, and a controller that is registered for its events. */
export async function startHouse(options: SimulatorOptions = {}) {
  const clock = new TestClock();
  const simulator = await startSimulator({ clock, ...options });
  onTestFinished(() => simulator.close());
  const speaker = simulator.speaker("Living Room");
  const controller = await Controller.connect(speaker);
  await controller.ask("system/register_for_change_events?enable=on");
  controller.frames.length = 0;
  const [livingRoom, kitchen, diningRoom, bedroom, office, patio] = simulator.players.map(({ pid }) => pid);
  return { simulator, clock, speaker, controller, livingRoom, kitchen, diningRoom, bedroom, office, patio };
}
