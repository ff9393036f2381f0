import { text as readText } from "node:stream/consumers";
import { quote } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import type { Endpoint } from "./endpoint.ts";
import { namesOf, type OutputOptions, printResult } from "./output.ts";
import { send } from "./request.ts";

const ANNOUNCE = /* GraphQL */ `
  mutation Announce($players: [ID!], $url: String, $clip: String, $text: String, $language: String, $volume: Int) {
    announce(players: $players, url: $url, clip: $clip, text: $text, language: $language, volume: $volume) { name }
  }
`;

export interface AnnounceOptions extends OutputOptions {
  readonly clip?: string;
  readonly audioUrl?: string;
  readonly room?: readonly string[];
  readonly volume?: string;
  readonly language?: string;
}

export async function announce(endpoint: Endpoint, words: readonly string[], options: AnnounceOptions): Promise<void> {
  const { clip, audioUrl: url, room: players, language } = options;
  if (words.length === 0 && clip === undefined && url === undefined)
    throw badInput('Give a text to speak, --clip or --audio-url, as in: heos-graphql announce "Dinner is ready"');
  if (url !== undefined && (words.length > 0 || clip !== undefined))
    throw badInput("--audio-url cannot be used together with --clip or a text.");
  const volume = options.volume === undefined ? undefined : levelOf(options.volume);
  const variables = { players, url, clip, text: await textOf(words), language, volume };
  const result = await send<{ announce: { name: string }[] | null }>(endpoint, { query: ANNOUNCE, variables });
  // The result also lists the rooms that failed.
  printResult(endpoint, result, options, ({ announce: rooms }) =>
    rooms?.length && !result.errors ? [`Announced in ${namesOf(rooms)}.`] : [],
  );
}

async function textOf(words: readonly string[]): Promise<string | undefined> {
  const text = words.join(" ");
  if (text === "-") return (await readText(process.stdin)).trim();
  return words.length > 0 ? text : undefined;
}

/** Strict, since `Number` reads an unset shell variable as 0, and "1e2" as 100. */
function levelOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 100) return Number(text);
  throw badInput(`--volume must be a whole number from 0 to 100, not ${quote(text)}.`);
}
