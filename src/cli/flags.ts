import type { Command } from "commander";
import { quote } from "../errors/failure.ts";
import { badInput } from "../errors/validation.ts";

const PREFIX = "HEOS_GRAPHQL_";
const SWITCH_WORDS: Readonly<Record<string, boolean>> = {
  "1": true,
  true: true,
  yes: true,
  "0": false,
  false: false,
  no: false,
  "": false,
};

/**
 * The flags of one command, each of which can also come from the environment. Commander's own support for that
 * takes any value for "on", so HEOS_GRAPHQL_NO_AUTH=false would turn authentication off.
 */
export class Flags {
  constructor(
    private readonly command: Command,
    private readonly environment: NodeJS.ProcessEnv,
  ) {}

  text(flag: string): string | undefined {
    const given = this.#given(flag);
    return typeof given === "string" ? given : this.environment[variableOf(flag)];
  }

  list(flag: string): string[] {
    const given = this.#given(flag);
    const texts: string[] = Array.isArray(given) ? given : [this.environment[variableOf(flag)] ?? ""];
    const items = texts.flatMap((text) => text.split(",").map((item) => item.trim())).filter((item) => item !== "");
    // Refuse an empty value. For --speaker, treating it as "none" would start discovery.
    if (given && items.length === 0) throw badInput(`--${flag} must not be empty.`);
    return items;
  }

  number(flag: string): number | undefined {
    const text = this.text(flag)?.trim();
    if (text === undefined || /^\d+$/.test(text)) return text === undefined ? undefined : Number(text);
    throw badInput(`--${flag} (or ${variableOf(flag)}) must be a whole number, not ${quote(text)}.`);
  }

  isOn(flag: string): boolean {
    if (this.#given(flag) !== undefined) return true;
    const word = (this.environment[variableOf(flag)] ?? "").trim().toLowerCase();
    if (Object.hasOwn(SWITCH_WORDS, word)) return SWITCH_WORDS[word] === true;
    throw badInput(`${variableOf(flag)} must be true or false, not ${quote(word)}.`);
  }

  #given(flag: string): unknown {
    const name = this.command.options.find(({ long }) => long === `--${flag}`)?.attributeName() ?? "";
    return this.command.getOptionValueSource(name) === "cli" ? this.command.getOptionValue(name) : undefined;
  }
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function variableOf(flag: string): string {
  return PREFIX + flag.toUpperCase().replaceAll("-", "_");
}
