import type { Cell } from "../reactive/cell.ts";

/** Whoever a piece of work is done for: one GraphQL operation, or the server itself. */
export interface Caller {
  /** Background work waits behind a person's commands. */
  readonly background: boolean;
  /** Whether this is a subscription, which runs again when a cell that it read changes. */
  readonly isLive?: boolean;
  /** Reads a cell, and notes that the caller's result depends on it. */
  read<T>(cell: Cell<T>): T;
  /** Waiting work is dropped once this is true. */
  isCancelled(): boolean;
  /** Counts one speaker command. Throws if the caller is over its limit of commands. */
  countCommand(): void;
}

/** The caller for work that must finish even if the client leaves, such as the second half of a regrouping. */
export const SERVER: Caller = {
  background: false,
  read: (cell) => cell.value,
  isCancelled: () => false,
  countCommand: () => {},
};

export const BACKGROUND: Caller = { ...SERVER, background: true };
