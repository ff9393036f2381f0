import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Models } from "../../../src/simulator/device-models.ts";
import { type Simulator, startSimulator } from "../../../src/simulator/simulator.ts";
import type { ClientError, Result } from "../../support/client.ts";
import { TestClock } from "../../support/clock.ts";
import { temporaryFolder } from "../../support/folders.ts";
import { RoomOracle, soundOf } from "./oracle.ts";
import { type Run, startRun } from "./server.ts";

/** A server that can reach a speaker again needs this long to notice, to connect and to read the house. */
const RETURN_MS = 12_000;
const FLAPPING_MS = 10_000;

export interface Answer {
  readonly isOk: boolean;
  /** The request is known to have done nothing. */
  readonly isRefused: boolean;
  readonly errors: readonly ClientError[];
}

/** Takes a mutation's field to the server, and resolves with its errors when the server has finished with it. */
export type Way = (world: World, field: string) => Promise<readonly ClientError[]>;

export const byClient: Way = async (world, field) =>
  (await world.send(`mutation { ${field} { __typename } }`)).errors ?? [];

export const GONE = { message: "The server is gone", extensions: { code: "GONE" } };

/** A simulated house of four rooms, a server for it, and an oracle in every room. */
export class World {
  readonly rooms: RoomOracle[];
  readonly problems: string[] = [];
  readonly trace: string[] = [];
  /** The rooms of which a caller or the log has heard that something went wrong, by what it was about. */
  readonly told = { loudness: new Set<RoomOracle>(), sound: new Set<RoomOracle>(), queue: new Set<RoomOracle>() };
  /** The requests that have no answer yet, by the rooms that they concern. */
  readonly pending = new Set<{ field: string; rooms: readonly RoomOracle[] }>();
  /** What should be on in each room once it is quiet: a sound, or null for silence. No entry means anything. */
  readonly expected = new Map<RoomOracle, string | null>();
  /** The rooms whose level from before standby the server cannot know. */
  readonly forgotten = new Set<RoomOracle>();
  /** Things are quiet from then on, at the earliest. */
  busyUntil = 0;
  /** Counts the faults so far. */
  troubles = 0;
  run!: Run;
  readonly #runs: Run[] = [];
  readonly #startedAt: number;
  #backAt = -Infinity;
  readonly #logListeners = new Map<string, (line: string) => void>();

  private constructor(
    readonly clock: TestClock,
    readonly simulator: Simulator,
    private readonly folder: string,
  ) {
    this.#startedAt = this.now;
    const onWake = (room: RoomOracle) => this.#onWake(room);
    this.rooms = simulator.players.map((player) => new RoomOracle(player, () => this.now, onWake));
    const emit = simulator.emit.bind(simulator);
    simulator.emit = (event, message) => {
      emit(event, message);
      if (!event.includes("progress")) this.note(`  < ${event} ${message ?? ""}`);
    };
  }

  static async start(models: Models) {
    const clock = new TestClock();
    const simulator = await startSimulator({ clock, models, players: 4 });
    const world = new World(clock, simulator, await temporaryFolder());
    // Listening waits until the change is whole.
    simulator.onChange = () => queueMicrotask(() => world.listen());
    onTestFinished(() => world.#close());
    await world.startServer(null);
    return world;
  }

  get now() {
    return this.clock.monotonic();
  }

  note(line: string) {
    const named = this.rooms.reduce((text, { player }) => text.replaceAll(String(player.pid), player.name), line);
    this.trace.push(`${String(this.now - this.#startedAt).padStart(7)} ${named}`);
  }

  fail(problem: string | null) {
    if (!problem || this.problems.length > 0) return;
    this.note(`!! ${problem}`);
    this.problems.push(problem);
  }

  listen() {
    for (const room of this.rooms) this.fail(room.listen());
  }

  async wait(ms: number) {
    await this.clock.advance(ms);
    this.listen();
  }

  groupOf({ player }: RoomOracle) {
    return this.rooms.filter((room) => player.together.includes(room.player));
  }

  isPending(fields: RegExp, room?: RoomOracle) {
    return [...this.pending].some(({ field, rooms }) => fields.test(field) && (!room || rooms.includes(room)));
  }

  isHindered({ hinderedUntil }: RoomOracle) {
    return this.now <= hinderedUntil;
  }

  hinder(rooms: readonly RoomOracle[], ms: number) {
    this.listen();
    this.troubles++;
    for (const room of rooms) room.hinderedUntil = Math.max(room.hinderedUntil, this.now + ms);
    this.keepBusy(ms + 10_000);
  }

  /** The server is away from every room for `ms`. */
  cutOff(ms: number) {
    // The server's pauses between attempts go on growing if its last connection was short.
    const isFlapping = this.now < this.#backAt + FLAPPING_MS;
    const awayMs = ms + (isFlapping ? RETURN_MS : Math.min(RETURN_MS, ms + 3000));
    this.hinder(this.rooms, awayMs);
    this.#backAt = this.now + awayMs;
  }

  keepBusy(ms: number) {
    this.busyUntil = Math.max(this.busyUntil, this.now + ms);
  }

  /** The result, or an uncertain one if the server dies first. */
  async send(document: string): Promise<Result> {
    const { run } = this;
    const result = run.isAlive ? await Promise.race([run.send(document), run.killed]).catch(() => {}) : undefined;
    return result ?? { data: null, errors: [GONE] };
  }

  /** Sends a mutation, and does not wait for it. `then` gets the answer. */
  request(field: string, rooms: readonly RoomOracle[], then: (answer: Answer) => void, way: Way = byClient) {
    const entry = { field, rooms };
    this.note(field);
    this.pending.add(entry);
    void way(this, field).then((errors) => {
      this.pending.delete(entry);
      this.note(`answer to ${field}: ${errors.map(({ message }) => message).join(" | ") || "ok"}`);
      this.listen();
      then({ isOk: errors.length === 0, isRefused: errors[0]?.extensions.heosErrorId !== undefined, errors });
      for (const { extensions } of errors)
        if (/INTERNAL_ERROR|BAD_INPUT/.test(extensions.code)) this.fail(`${field} ends in ${extensions.code}`);
      this.listen();
    });
  }

  onLog(text: string, listener: (line: string) => void) {
    this.#logListeners.set(text, listener);
  }

  /** Notes that `text` has reached somebody. It counts for every room that it names, and for their groups. */
  tell(text: string) {
    const { loudness, sound, queue } = this.told;
    const topics = /clip (in its|is left in its own) queue/.test(text)
      ? [queue]
      : /music is left as it is|does not play|scene is saved|act on an old command/.test(text)
        ? [sound]
        : /volume|quieter|fade|turning it up/i.test(text)
          ? [loudness, sound]
          : [loudness, sound, queue];
    const named = this.rooms.filter(({ name }) => text.includes(name));
    for (const room of named.flatMap((each) => this.groupOf(each))) for (const topic of topics) topic.add(room);
  }

  /** Ends the server as SIGKILL does. Returns its store as it is at this moment. */
  kill() {
    const store = join(this.folder, `left-by-${this.#runs.length}`);
    if (existsSync(this.run.store)) copyFileSync(this.run.store, store);
    this.run.kill();
    this.simulator.speakers[0]?.dropSockets();
    return store;
  }

  async startServer(store: string | null) {
    this.run = await startRun(this.clock, this.simulator.address, this.folder, store, (line) => {
      this.note(`log: ${line}`);
      this.tell(line);
      for (const [text, listener] of this.#logListeners) if (line.includes(text)) listener(line);
      if (line.includes("unexpectedly")) this.fail(line);
    });
    this.#runs.push(this.run);
    await this.clock.until(this.run.server.ready);
    for (const room of this.rooms) if (room.player.power.isInStandby) this.forgotten.add(room);
  }

  /** The level that a device wakes at is its owner's setting, so it stands unless a routine has woken it. */
  #onWake(room: RoomOracle) {
    const isByRoutine = this.isPending(/announce/, room) && room.playsClip && !this.isHindered(room);
    if (this.forgotten.delete(room) || !isByRoutine) {
      room.level.make(false, room.player.volume);
      room.muted.make(false, 0, 1);
    }
    this.note(`${room.name} wakes with ${soundOf(room.player)}`);
  }

  async #close() {
    await this.simulator.close();
    for (const { clock, server } of this.#runs) {
      const closed = server.close();
      clock.thaw();
      await this.clock.until(closed);
    }
  }
}
