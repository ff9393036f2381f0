import { setImmediate as nextTurn } from "node:timers/promises";
import type { Clock } from "../../src/clock.ts";
import { loadXmlParser } from "../../src/heos/device/xml.ts";

// The server loads it on first use, which takes real time. Test time must not run on meanwhile.
await loadXmlParser();

/** Loopback delivers within a turn of the event loop, so this many turns let a chain of commands finish. */
const TURNS_TO_SETTLE = 40;

/** Files and new connections take real time, during which test time must not run away. */
function isWaitingForSystem() {
  return process
    .getActiveResourcesInfo()
    .some((name) => /^(FSReq|CloseReq|FileHandleClose|ConnectWrap|GetAddrInfo)/.test(name));
}

/** A clock that stands still until a test moves it. Share one between the server and the simulator. */
export class TestClock implements Clock {
  #now = Date.UTC(2030, 0, 1);
  #timers = new Set<{ at: number; action: () => void }>();
  #activity = 0;
  #wallOffset = 0;

  now = () => this.#now + this.#wallOffset;
  monotonic = () => this.#now;

  /** Sets the wall clock forward or back, as NTP or a person does. No time passes. */
  step(ms: number) {
    this.#wallOffset += ms;
  }

  after = (ms: number, action: () => void) => {
    const timer = { at: this.#now + ms, action };
    this.#timers.add(timer);
    this.#activity++;
    return () => {
      if (this.#timers.delete(timer)) this.#activity++;
    };
  };

  get pendingTimers() {
    return this.#timers.size;
  }

  /** Lets traffic run until it is quiet. Every command sets a deadline, so timers show whether any is under way. */
  async settle() {
    for (let quiet = 0; quiet < TURNS_TO_SETTLE; quiet++) {
      const before = this.#activity;
      await nextTurn();
      if (this.#activity !== before || isWaitingForSystem()) quiet = 0;
    }
  }

  /** Moves on by `ms`, firing timers in order and letting the traffic of each finish. */
  async advance(ms: number) {
    const end = this.#now + ms;
    do await this.settle();
    while (this.#fireNext(end));
    this.#now = end;
  }

  /** Moves on by `ms` in one leap, as a suspended machine does. Each timer that is due by then fires once, late. */
  async leap(ms: number) {
    await this.settle();
    this.#now += ms;
    await this.advance(0);
  }

  /** Moves on, timer by timer, until `outcome` settles. Fails if that takes more than `withinMs` of this clock. */
  async until<T>(outcome: Promise<T>, withinMs = 120_000): Promise<T> {
    const end = this.#now + withinMs;
    let settled = false;
    const note = () => {
      settled = true;
    };
    outcome.then(note, note);
    await this.#runUntil(() => settled, end);
    return outcome;
  }

  /** Moves on, timer by timer, until `holds` is true. Fails if that takes more than `withinMs` of this clock. */
  async untilTrue(holds: () => boolean | Promise<boolean>, withinMs = 120_000) {
    await this.#runUntil(holds, this.#now + withinMs);
  }

  async #runUntil(holds: () => boolean | Promise<boolean>, end: number) {
    const start = this.#now;
    for (;;) {
      await this.settle();
      if (await holds()) return;
      if (!this.#fireNext(end)) throw new Error(`Still waiting after ${end - start} ms of test time`);
    }
  }

  #fireNext(end: number) {
    let next: { at: number; action: () => void } | undefined;
    for (const timer of this.#timers) if (timer.at <= end && (!next || timer.at < next.at)) next = timer;
    if (!next) return false;
    this.#timers.delete(next);
    this.#now = Math.max(this.#now, next.at);
    next.action();
    return true;
  }
}
