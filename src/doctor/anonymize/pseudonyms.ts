import { randomInt } from "node:crypto";
import { isProtocolText } from "./vocabulary.ts";

/** Returns a whole number from 0 to `limit - 1`. */
export type Random = (limit: number) => number;

const CONSONANTS = "bcdfghjklmnprstvz";
const VOWELS = "aeiou";
/** By length in UTF-8, so that a text keeps its size on the wire. */
const WIDE_LETTERS: Readonly<Record<number, readonly [first: number, count: number]>> = {
  2: [0xe0, 23],
  3: [0x3041, 80],
  4: [0x1f400, 60],
};
/** Short words have few possible stand-ins. After this many collisions, a longer one is tried. */
const TRIES_PER_LENGTH = 50;
const MAX_INT32 = 2 ** 31 - 1;

/**
 * Hands out one stand-in for each word and each host. They are drawn at random and the table is never saved,
 * so that nobody can work back from a stand-in, or test a guess against it.
 */
export class Pseudonyms {
  readonly #words = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #hosts = new Map<string, string>();

  constructor(private readonly random: Random = (limit) => randomInt(limit)) {}

  /** Returns a stand-in of the same shape: a digit for a digit, a capital for a capital. No two words share one. */
  word(original: string): string {
    const known = this.#words.get(original);
    if (known !== undefined) return known;
    const isNumber = /^\d+$/.test(original);
    for (let tries = 0; ; tries++) {
      const shape = original + (isNumber ? "0" : "x").repeat(Math.floor(tries / TRIES_PER_LENGTH));
      const word = isNumber ? this.#numberLike(shape) : this.#wordLike(shape);
      const isReal = word === original || (word.length > 2 && this.#words.has(word));
      if (isReal || this.#taken.has(word) || isProtocolText(word)) continue;
      this.#words.set(original, word);
      this.#taken.add(word);
      return word;
    }
  }

  /** An address in 127.0.0.0/8, for an address or a host name. */
  host(original: string): string {
    // A speaker that gives one of these for a player is confused, and that should show in the recording.
    if (original === "127.0.0.1" || original === "0.0.0.0") return "127.0.0.1";
    const index = this.#hosts.size;
    const bytes = [1 + (Math.floor(index / 250 / 250) % 250), Math.floor(index / 250) % 250, 1 + (index % 250)];
    const host = this.#hosts.get(original) ?? `127.${bytes.join(".")}`;
    this.#hosts.set(original, host);
    return host;
  }

  #numberLike(shape: string): string {
    return shape.replace(/\d/g, (_, index: number) => this.#pick(index === 0 ? firstDigitsFor(shape) : "0123456789"));
  }

  #wordLike(shape: string): string {
    let position = 0;
    return shape.replace(/(%(?:25)*)[\dA-Fa-f]{2}|./gsu, (character: string, percent: string | undefined) => {
      const letter = this.#pick(position++ % 2 === 0 ? CONSONANTS : VOWELS);
      if (percent) return percent + letter.charCodeAt(0).toString(16).toUpperCase();
      if (/\d/.test(character)) return String(this.random(10));
      const wide = WIDE_LETTERS[Buffer.byteLength(character)];
      if (wide) return String.fromCodePoint(wide[0] + this.random(wide[1]));
      return /[A-Z]/.test(character) ? letter.toUpperCase() : letter;
    });
  }

  #pick(characters: string): string {
    return characters.charAt(this.random(characters.length));
  }
}

/** A pid must still fit 32 bits if it did, and must not turn into the id of a built-in source, such as 1028. */
function firstDigitsFor(digits: string): string {
  if (digits.length === 10) return Number(digits) <= MAX_INT32 ? "1" : "3456789";
  return digits.length === 4 ? "23456789" : "123456789";
}
