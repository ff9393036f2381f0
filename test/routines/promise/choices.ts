/** A value that somebody asked for. It is a range where the exact value depends on an order that cannot be seen. */
export interface Choice {
  low: number;
  high: number;
  readonly askedAt: number;
  /** When it was answered, or undefined while it may still take effect. */
  answeredAt?: number;
  /** Whether it is known to have taken effect, and so replaces those that were answered before it was asked. */
  isCertain?: boolean;
}

/** The choices that may be in force for one value of one room. Requests overlap and fail, so there can be several. */
export class Choices {
  #open: Choice[] = [];
  #order = 0;

  constructor(value: number) {
    this.settle(this.ask(value), true);
  }

  get low() {
    return Math.min(...this.#open.map(({ low }) => low));
  }

  get high() {
    return Math.max(...this.#open.map(({ high }) => high));
  }

  /** Counts up with every choice. */
  get revision() {
    return this.#order;
  }

  allows(fits: (choice: Choice) => boolean) {
    return this.#open.some(fits);
  }

  ask(low: number, high = low): Choice {
    const choice = { low, high, askedAt: ++this.#order };
    this.#open.push(choice);
    return choice;
  }

  settle(choice: Choice, isCertain: boolean) {
    Object.assign(choice, { answeredAt: ++this.#order, isCertain });
    if (isCertain) this.#open = this.#open.filter(({ answeredAt = Infinity }) => answeredAt > choice.askedAt);
  }

  withdraw(choice: Choice) {
    this.#open = this.#open.filter((other) => other !== choice);
  }

  /** A choice that takes no time, such as a turn of the knob. */
  make(isCertain: boolean, low: number, high = low) {
    this.settle(this.ask(low, high), isCertain);
  }

  toString() {
    return this.#open.map(({ low, high }) => (low === high ? low : `${low}..${high}`)).join(" or ");
  }
}
