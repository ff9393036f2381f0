import { enforce, type Limit } from "../../errors/limits.ts";

/** An amount that all clients draw on together. */
export class Budget {
  #used = 0;

  constructor(private readonly limit: Limit) {}

  /** Throws, and takes nothing, if there is not enough left. */
  take(amount: number): void {
    enforce(this.limit, this.#used + amount);
    this.#used += amount;
  }

  giveBack(amount: number): void {
    this.#used -= amount;
  }
}
