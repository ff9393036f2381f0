import { Cell } from "../../reactive/cell.ts";

/**
 * A value of a speaker, such as its volume, that comes from both events and reads.
 *
 * Those travel on different sockets, so the last to arrive is not always the newest. A read can be answered with 20,
 * the volume then changes to 30, and the event for 30 reaches us before the reply. So the answer to a read is dropped
 * if an event came while the read was under way.
 */
export class ReportedValue<T> extends Cell<T | null> {
  protected revision = 0;

  constructor() {
    super(null);
  }

  /** Takes the value from an event. */
  report(value: T): void {
    this.revision++;
    this.set(value);
  }

  /** Call before sending a read, and pass the answer to the function that this returns. */
  beginRead(): (value: T | null) => void {
    const { revision } = this;
    return (value) => {
      if (revision === this.revision) this.set(value);
    };
  }
}
