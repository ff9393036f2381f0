import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Models } from "../../../src/simulator/models.ts";
import { type Simulator, startSimulator } from "../../../src/simulator/simulator.ts";
import type { ClientError } from "../../support/client.ts";
import { TestClock } from "../../support/clock.ts";
import { temporaryFolder } from "../../support/folders.ts";
import { RoomOracle, soundOf } from "./oracle.ts";
import { type Run, startRun } from "./server.ts";

/** A server that can reach a speaker again needs this long to notice, to connect and to read the house. */
const RETURN_MS = 12_000;

export interface Answer {
  readonly isOk: boolean;
  /** The request is known to have done nothing. */
  readonly isRefused: boolean;
  readonly errors: readonly ClientError[];
}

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
  #abandon = new Set<() => void>();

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
    this.hinder(this.rooms, ms + Math.min(RETURN_MS, ms + 3000));
  }

  keepBusy(ms: number) {
    this.busyUntil = Math.max(this.busyUntil, this.now + ms);
  }

  /** Sends a mutation, and does not wait for it. `then` gets the answer, or an uncertain one if the server dies. */
  request(field: string, rooms: readonly RoomOracle[], then: (answer: Answer) => void) {
    const entry = { field, rooms };
    const finish = (errors: readonly ClientError[], isRefused: boolean) => {
      if (!this.pending.delete(entry)) return;
      this.#abandon.delete(abandon);
      this.note(`answer to ${field}: ${errors.map(({ message }) => message).join(" | ") || "ok"}`);
      this.listen();
      then({ isOk: errors.length === 0, isRefused, errors });
      for (const { extensions } of errors) if (extensions.code === "INTERNAL_ERROR") this.fail(`${field} crashed`);
      this.listen();
    };
    const abandon = () => finish([{ message: "The server is gone", extensions: { code: "GONE" } }], false);
    this.note(field);
    this.pending.add(entry);
    this.#abandon.add(abandon);
    this.run.send(`mutation { ${field} { __typename } }`).then(({ errors = [] }) => {
      finish(errors, errors[0]?.extensions.heosErrorId !== undefined);
    }, abandon);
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
    this.run.isAlive = false;
    this.run.clock.freeze();
    this.simulator.speakers[0]?.dropSockets();
    for (const abandon of this.#abandon) abandon();
    return store;
  }

  async startServer(store: string | null) {
    this.run = await startRun(this.clock, this.simulator.address, this.folder, store, (line) => {
      this.note(`log: ${line}`);
      this.tell(line);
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
