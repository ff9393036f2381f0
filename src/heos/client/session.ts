import pLimit from "p-limit";
import { waitAtMost } from "../../async/wait.ts";
import type { Cancel, Clock } from "../../clock.ts";
import { hasCode } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { SERVER } from "../caller.ts";
import type { Command } from "../protocol/command.ts";
import { getPlayers } from "../protocol/commands/player.ts";
import { heartBeat, registerForEvents } from "../protocol/commands/system.ts";
import type { Frame } from "../protocol/frames.ts";
import type { Address } from "./address.ts";
import { Connection } from "./connection.ts";
import { Pool } from "./pool.ts";
import { DEADLINES_MS, HEART_BEAT_MS, MAX_SILENCE_MS, OVERDUE_MS } from "./retry-and-lane-policy.ts";
import { Sockets } from "./sockets.ts";

const FRESH_BEAT_MS = 250;

/** The connection to one speaker, until it fails: the pool, and the event socket with its heart beats. */
export class Session {
  readonly pool: Pool;
  /** Resolves with what went wrong, in words that complete "The speaker at that address …". */
  readonly ended: Promise<string>;
  readonly #sockets: Sockets;
  readonly #events: Connection;
  readonly #oneAtATime = pLimit(1);
  #cancelHeartBeat: Cancel | null = null;
  #lastBeatAt = 0;
  #wakeRequestedAt = Number.NEGATIVE_INFINITY;
  #isRegistered = false;
  #isCheckingHealth = false;
  #hasEnded = false;
  #announceEnd: (reason: string) => void = () => {};

  constructor(
    readonly address: Address,
    private readonly clock: Clock,
    log: Log,
    onEvent: (frame: Frame) => void,
  ) {
    const onBroken = (): void => this.end("refuses every command");
    this.ended = new Promise((resolve) => {
      this.#announceEnd = resolve;
    });
    this.#events = new Connection(address, log, { onEvent, onBroken, onClose: (reason) => this.end(reason) });
    this.#sockets = new Sockets(address, clock, log, onBroken);
    this.pool = new Pool(this.#sockets, clock, () => void this.#checkHealth());
  }

  get isRegistered(): boolean {
    return this.#isRegistered;
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** This machine's address as the speaker sees it. */
  get localAddress(): string | undefined {
    return this.#events.localAddress;
  }

  get socketCount(): number {
    return this.#sockets.count + (this.#hasEnded ? 0 : 1);
  }

  /** Registers for events. It is safe to repeat, which helps when a speaker has forgotten the registration. */
  async register(): Promise<void> {
    await this.#exchange(registerForEvents(), this.#isRegistered);
    this.#isRegistered = true;
  }

  end(reason: string): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#cancelHeartBeat?.();
    this.#events.close(reason);
    this.pool.close(reason);
    this.#announceEnd(reason);
  }

  /**
   * Called after a timeout. Ends the session if the speaker itself is at fault, and not just one player. Heart beats
   * alone cannot show that, since a broken speaker may still answer them.
   */
  async #checkHealth(): Promise<void> {
    if (this.#isCheckingHealth || this.#hasEnded) return;
    this.#isCheckingHealth = true;
    this.#beatNow(this.clock.monotonic() - this.#wakeRequestedAt < MAX_SILENCE_MS);
    // A waking speaker answers nothing for a while, so wait for the heart beat before testing its commands.
    await this.#untilIdle();
    const timesOut = async (): Promise<boolean> =>
      !this.#hasEnded &&
      this.pool.submit({ command: getPlayers(), caller: SERVER }).then(
        () => false,
        (error: unknown) => hasCode(error, "TIMEOUT"),
      );
    // Try twice, since the first try may have spent most of its deadline waiting behind dead players.
    if ((await timesOut()) && (await timesOut())) this.end("answers heart beats but not commands");
    this.#isCheckingHealth = false;
  }

  /**
   * Call before a command that may wake a device. A waking amplifier can be silent for all of `MAX_SILENCE_MS`, which
   * counts from the last heart beat. If that heart beat were old, we would leave the speaker while it wakes. So this
   * sends a new one, and resolves when it is answered or overdue.
   */
  async prepareForWake(): Promise<void> {
    this.#wakeRequestedAt = this.clock.monotonic();
    if (this.clock.monotonic() - this.#lastBeatAt < FRESH_BEAT_MS) return;
    this.#beatNow();
    await waitAtMost(this.clock, OVERDUE_MS, this.#untilIdle());
  }

  /** Sends a heart beat unless one is under way. If the speaker may be waking, it has `MAX_SILENCE_MS` to answer. */
  #beatNow(mayBeWaking = true): void {
    const isIdle = this.#cancelHeartBeat !== null;
    // Errors need no handling: a refusal shows that the speaker is alive, and a timeout has ended the session.
    if (isIdle) this.#exchange(heartBeat(), mayBeWaking).catch(() => {});
  }

  #exchange(command: Command, mayBeWaking: boolean): Promise<void> {
    this.#stopHeartBeat();
    return this.#oneAtATime(async () => {
      if (this.#hasEnded) return;
      this.#stopHeartBeat();
      const remainingMs = mayBeWaking ? this.#lastBeatAt + MAX_SILENCE_MS - this.clock.monotonic() : 0;
      const deadlineMs = Math.max(DEADLINES_MS.control, remainingMs);
      const silence = `did not answer within ${Math.round(deadlineMs / 1000)} s`;
      try {
        await this.#events.sendWithin(this.clock, deadlineMs, command, silence);
      } finally {
        this.#lastBeatAt = this.clock.monotonic();
        if (!this.#hasEnded) this.#cancelHeartBeat = this.clock.after(HEART_BEAT_MS, () => this.#beatNow());
      }
    });
  }

  /** Resolves when the commands queued for the event socket so far have ended. */
  #untilIdle(): Promise<void> {
    return this.#oneAtATime(() => {});
  }

  #stopHeartBeat(): void {
    this.#cancelHeartBeat?.();
    this.#cancelHeartBeat = null;
  }
}
