import { isDeepStrictEqual } from "node:util";
import { type Clock, sleep } from "../../clock.ts";
import { type ErrorCode, Failure, messageOf } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { Cell } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import type { Command } from "../protocol/command.ts";
import type { PlayerInfo } from "../protocol/commands/player.ts";
import { isRefusal } from "../protocol/errors.ts";
import { type GarbledEvent, type HeosEvent, parseEvent } from "../protocol/events.ts";
import { type Address, formatAddress } from "./address.ts";
import { discoverSpeakers, NONE_DISCOVERED } from "./discovery.ts";
import { FailoverCandidates } from "./failover-candidates.ts";
import { mayWake, reconnectPauseMs } from "./retry-and-lane-policy.ts";
import { Session } from "./session.ts";

export type ConnectionStatus = "CONNECTING" | "CONNECTED" | "RECONNECTING";

export interface ClientState {
  readonly status: ConnectionStatus;
  readonly speaker: string | null;
  readonly connectedSince: number | null;
  readonly problem: string | null;
}

export interface ClientListener {
  /** Reads everything from a newly connected speaker. If it throws, the client tries the next speaker. */
  load(session: Session): Promise<void>;
  onEvent(event: HeosEvent | GarbledEvent): void;
}

/** A speaker that fails sooner than this does not reset the back-off. */
const STEADY_AFTER_MS = 10_000;
const ADVICE = "Check that it is switched on, and that its address (--speaker) is right.";

/** Keeps a session open with one speaker or another, for as long as the server runs. */
export class HeosClient {
  readonly state = new Cell<ClientState>(
    { status: "CONNECTING", speaker: null, connectedSince: null, problem: "Looking for a speaker." },
    isDeepStrictEqual,
  );
  /** Called after every command, for the metrics. */
  onCommand: (name: string, outcome: ErrorCode | "OK", ms: number) => void = () => {};
  /** Called for every refusal, since one may mean that something has changed without an event. */
  onRefusal: (command: Command<unknown>, refusal: Failure) => void = () => {};
  readonly #closing = new AbortController();
  readonly #candidates: FailoverCandidates;
  #session: Session | null = null;
  #running: Promise<void> = Promise.resolve();
  #reconnects = 0;
  #lastReplyAt = 0;

  constructor(
    speakers: readonly Address[],
    private readonly clock: Clock,
    private readonly log: Log,
  ) {
    const { signal } = this.#closing;
    this.#candidates = new FailoverCandidates(speakers, () => discoverSpeakers({ clock, signal, hurry: true }));
  }

  /** The session in use or being set up. */
  get session(): Session | null {
    return this.#session?.hasEnded ? null : this.#session;
  }

  get isConnected(): boolean {
    return this.state.value.status === "CONNECTED";
  }

  get reconnects(): number {
    return this.#reconnects;
  }

  get lastReplyAt(): number {
    return this.#lastReplyAt;
  }

  start(listener: ClientListener): void {
    this.#running = this.#stayConnected(listener);
  }

  /** Fails at once while no speaker is connected. Commands are never saved up to be sent later. */
  async send<Result>(command: Command<Result>, caller: Caller, guard?: () => void): Promise<Result> {
    const { session } = this;
    if (!session?.isRegistered || !(command.isRead || this.isConnected)) throw this.unavailable();
    caller.countCommand();
    const startedAt = performance.now();
    const prepare = mayWake(command) ? () => session.prepareForWake() : undefined;
    let result: Result;
    try {
      result = await session.pool.submit({ command, caller, guard, prepare });
      this.#lastReplyAt = this.clock.monotonic();
      this.onCommand(command.name, "OK", performance.now() - startedAt);
    } catch (error) {
      if (error instanceof Failure) this.onCommand(command.name, error.code, performance.now() - startedAt);
      if (isRefusal(error)) this.onRefusal(command, error);
      throw error;
    }
    // An overdue background read can be replaced by a newer read on another socket. If its reply still arrives, it may
    // be older than the newer read's, so it must not be applied.
    if (caller.background && caller.isCancelled())
      throw new Failure("BUSY", "A newer command replaced this one.", { heosCommand: command.name });
    return result;
  }

  unavailable(): Failure {
    return new Failure("UNAVAILABLE", `No speaker is connected. ${this.state.value.problem ?? ""}`.trim());
  }

  /** Remembers where the other speakers are, to fail over to. */
  learn(players: readonly PlayerInfo[]): void {
    if (this.#session) this.#candidates.learn(players, this.#session.address.port);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.#session?.end("was left, as the server is closing");
    await this.#running;
  }

  async #stayConnected(listener: ClientListener): Promise<void> {
    const { signal } = this.#closing;
    for (let failedRounds = 0; !signal.aborted; failedRounds++) {
      const connectedMs = await this.#tryRound(listener).catch((error: unknown) => {
        this.#report(`Discovery failed (${messageOf(error)}). Name a speaker with --speaker HOST.`);
        return 0;
      });
      if (connectedMs >= STEADY_AFTER_MS) failedRounds = 0;
      await sleep(this.clock, reconnectPauseMs(failedRounds), signal);
    }
  }

  /** Tries each candidate until one works. Returns how many milliseconds that connection lasted. */
  async #tryRound(listener: ClientListener): Promise<number> {
    let firstProblem: string | null = null;
    for await (const address of this.#candidates.round()) {
      if (this.#closing.signal.aborted) break;
      const session = await this.#open(address, listener);
      if (!session.hasEnded) return this.#use(session);
      firstProblem ??= `The speaker at ${formatAddress(address)} ${await session.ended}. ${ADVICE}`;
      this.#report(firstProblem);
    }
    if (!firstProblem) this.#report(NONE_DISCOVERED);
    return 0;
  }

  async #open(address: Address, listener: ClientListener): Promise<Session> {
    const session = new Session(address, this.clock, this.log, (frame) => {
      const event = parseEvent(frame);
      if (event) listener.onEvent(event);
    });
    this.#session = session;
    try {
      // Register before reading, or a change during the reads would be missed.
      await session.register();
      await listener.load(session);
    } catch (error) {
      session.end(`cannot be used (${messageOf(error).replace(/\.$/, "")})`);
    }
    return session;
  }

  async #use(session: Session): Promise<number> {
    const speaker = formatAddress(session.address);
    const startedAt = this.clock.monotonic();
    if (this.state.value.status === "RECONNECTING") this.#reconnects++;
    this.state.set({ status: "CONNECTED", speaker, connectedSince: this.clock.now(), problem: null });
    this.log.info({ speaker }, `Connected to the speaker at ${speaker}`);
    const reason = await session.ended;
    this.#candidates.demote(session.address);
    this.#report(`The speaker at ${speaker} ${reason}.`);
    return this.clock.monotonic() - startedAt;
  }

  #report(problem: string): void {
    const before = this.state.value;
    if (problem !== before.problem && !this.#closing.signal.aborted) this.log.warn(`${problem} Still trying.`);
    const status = before.status === "CONNECTING" ? "CONNECTING" : "RECONNECTING";
    this.state.set({ status, speaker: null, connectedSince: null, problem });
  }
}
