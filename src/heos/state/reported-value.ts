import type { Cancel, Clock } from "../../clock.ts";
import { Cell } from "../../reactive/cell.ts";

/** How long a speaker may take to apply a write that it has accepted. */
const SETTLE_MS = 2000;
const MAX_ECHOES = 64;

/**
 * One value of a speaker, such as its repeat mode, which events, reads and our own writes all tell about.
 * They travel on different sockets, so the last to arrive is not always the newest.
 */
export class ReportedValue<T> extends Cell<T | null> {
  #revision = 0;
  /** The values that events may still report while our writes settle, oldest first. */
  #echoes: (T | null)[] = [];
  #cancelSettling: Cancel = () => {};

  /** `verify` reads the value again. It is called when no event has confirmed a write. */
  constructor(
    private readonly clock: Clock,
    private readonly verify: () => void,
  ) {
    super(null);
  }

  /** Takes the value from an event. */
  report(value: T): void {
    this.#revision++;
    const index = this.#echoes.indexOf(value);
    if (index < 0) this.set(value);
    else if (index < this.#echoes.length - 1) this.#echoes.splice(0, index);
    else {
      this.stopExpecting();
      this.set(value);
    }
  }

  /** Call before sending a read. The returned function takes the answer, unless something newer has come. */
  beginRead(): (value: T | null) => void {
    const revision = this.#revision;
    return (value) => {
      if (revision === this.#revision && this.#echoes.length === 0) this.set(value);
    };
  }

  /** Shows `value` from the moment `send` succeeds. Writes must not overlap. */
  async write(value: T, send: () => Promise<void>): Promise<void> {
    this.#cancelSettling();
    // Events repeat, so the present value may yet be reported.
    const earlier = this.#echoes.length > 0 ? this.#echoes.slice(-MAX_ECHOES) : [this.value];
    this.#echoes = earlier.at(-1) === value ? earlier : [...earlier, value];
    try {
      await send();
      if (this.#echoes.length > 0) this.set(value);
    } catch (error) {
      if (this.#echoes.length > 0) this.#echoes = earlier;
      throw error;
    } finally {
      this.#revision++;
      if (this.#echoes.length > 0) this.#cancelSettling = this.clock.after(SETTLE_MS, () => this.#giveUpOnEcho());
    }
  }

  /** From now on, believes whatever the speaker says. */
  stopExpecting(): void {
    this.#cancelSettling();
    this.#echoes = [];
  }

  #giveUpOnEcho(): void {
    this.stopExpecting();
    this.verify();
  }
}
