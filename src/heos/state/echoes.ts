import type { Clock } from "../../clock.ts";

/** How long the event that echoes a write may lag behind it. */
const MAX_LAG_MS = 5000;
const MAX_ECHOES = 64;

/**
 * The values that events may still report because of our own writes, oldest first.
 *
 * Events and replies travel on different sockets. Suppose we write 30 and then 20, and a read confirms each. If the
 * event for 30 arrives only now, it looks like somebody turning the room up again. It is an echo, and out of date.
 */
export class Echoes<T> {
  #expected: { readonly value: T; readonly until: number; isDue: boolean }[] = [];

  constructor(private readonly clock: Clock) {}

  /** Call before `value` is written over `present`, which an event about something else may also still carry. */
  expect(value: T, present: T | null): void {
    const until = this.clock.monotonic() + MAX_LAG_MS;
    const earlier = this.#current().slice(-MAX_ECHOES);
    if (earlier.length === 0 && present !== null) earlier.push({ value: present, until, isDue: false });
    this.#expected = [...earlier, { value, until, isDue: true }];
  }

  /** Takes an event's value. An echo is "outdated" if a later write shows already. */
  classify(value: T, present: T | null): "news" | "echo" | "outdated" {
    const current = this.#current();
    const index = current.findIndex((each) => each.value === value);
    const match = current[index];
    if (!match) return "news";
    // Events repeat, so the match stays.
    this.#expected = current.slice(index);
    const { isDue } = match;
    match.isDue = false;
    if (current.slice(index + 1).some((later) => later.value === present)) return "outdated";
    return isDue ? "echo" : "news";
  }

  #current(): { readonly value: T; readonly until: number; isDue: boolean }[] {
    const now = this.clock.monotonic();
    return this.#expected.filter(({ until }) => until > now);
  }
}
