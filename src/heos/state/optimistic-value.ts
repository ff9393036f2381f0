import type { Cancel, Clock } from "../../clock.ts";
import { ReportedValue } from "./reported-value.ts";

/** How long a speaker may take to apply a write that it has accepted. */
const SETTLE_MS = 2000;
const MAX_ECHOES = 64;

/**
 * A reported value that shows our own write as soon as the speaker accepts it. The play mode works this way.
 *
 * Each write is echoed by an event, which can come late. If we write ONE and then ALL, the echo of ONE may arrive while
 * we already show ALL, and would make the value jump back. So we list the values that we have written, and ignore reads
 * and those echoes until the last write's echo comes. An event with any other value is somebody else's change, and
 * applies at once.
 */
export class OptimisticValue<T> extends ReportedValue<T> {
  /** The values that events may still report while our writes settle, oldest first. */
  #echoes: (T | null)[] = [];
  #cancelSettling: Cancel = () => {};

  /** `verify` reads the value again. It is called when no event has confirmed a write. */
  constructor(
    private readonly clock: Clock,
    private readonly verify: () => void,
  ) {
    super();
  }

  override report(value: T): void {
    const index = this.#echoes.indexOf(value);
    const isOlderEcho = index >= 0 && index < this.#echoes.length - 1;
    if (isOlderEcho) {
      this.revision++;
      this.#echoes.splice(0, index);
      return;
    }
    if (index >= 0) this.#stopExpecting();
    super.report(value);
  }

  override beginRead(): (value: T | null) => void {
    const accept = super.beginRead();
    return (value) => {
      if (this.#echoes.length === 0) accept(value);
    };
  }

  /** Shows `value` from the moment `send` succeeds. Writes must not overlap. */
  async write(value: T, send: () => Promise<void>): Promise<void> {
    this.#cancelSettling();
    // Speakers repeat events, so the present value may be reported once more.
    const earlier = this.#echoes.length > 0 ? this.#echoes.slice(-MAX_ECHOES) : [this.value];
    this.#echoes = earlier.at(-1) === value ? earlier : [...earlier, value];
    try {
      await send();
      if (this.#echoes.length > 0) this.set(value);
    } catch (error) {
      if (this.#echoes.length > 0) this.#echoes = earlier;
      throw error;
    } finally {
      this.revision++;
      if (this.#echoes.length > 0) this.#cancelSettling = this.clock.after(SETTLE_MS, () => this.#giveUpOnEcho());
    }
  }

  #stopExpecting(): void {
    this.#cancelSettling();
    this.#echoes = [];
  }

  #giveUpOnEcho(): void {
    this.#stopExpecting();
    this.verify();
  }
}
