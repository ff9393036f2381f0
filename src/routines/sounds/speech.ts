import { LRUCache } from "lru-cache";
import { SerialQueue } from "../../async/serial-queue.ts";
import type { Clock } from "../../clock.ts";
import { Failure, quote } from "../../errors/failure.ts";
import { LIMITS } from "../../errors/limits.ts";
import { badInput } from "../../errors/validation.ts";
import { boundedRun, type Engine, type Run } from "./speech-engines.ts";
import { decodeWav, type Samples } from "./wav.ts";

const MAX_TEXT_CHARACTERS = 1000;
const MAX_SECONDS = 180;
const MAX_CACHE_BYTES = 16 * 1024 * 1024;
const MAX_CACHED_TEXTS = 100;
const MAX_WAIT_MS = 2 * 60 * 1000;
const LANGUAGE = /^[a-z]{2,3}(-[a-z\d]{1,8}){0,4}$/i;

const NO_ENGINE =
  'No program for speech is installed. Install espeak-ng, as with "apt install espeak-ng", or set --speech-command.';

/** Turns text into sound, with a program on this machine. */
export class Speech {
  /** A voice can take all the memory of a small board, so only one runs at a time. */
  readonly #serialQueue: SerialQueue;
  readonly #run: Run;
  readonly #cache = new LRUCache<string, Samples>({
    max: MAX_CACHED_TEXTS,
    maxSize: MAX_CACHE_BYTES,
    sizeCalculation: ({ byteLength }) => byteLength,
  });

  constructor(
    private readonly engines: readonly Engine[],
    clock: Clock,
    closing: AbortSignal,
  ) {
    this.#serialQueue = new SerialQueue(clock, MAX_WAIT_MS, LIMITS.waitingAnnouncements);
    this.#run = boundedRun(clock, closing);
  }

  speak(rawText: string, rawLanguage: string | null): Promise<Samples> {
    const text = checkSpokenText(rawText);
    const language = rawLanguage === null ? null : checkLanguage(rawLanguage);
    const key = `${language} ${text}`;
    return this.#serialQueue.run(async () => {
      const samples = this.#cache.get(key) ?? (await this.#synthesize(text, language));
      this.#cache.set(key, samples);
      return samples;
    });
  }

  async #synthesize(text: string, language: string | null): Promise<Samples> {
    for (const engine of this.engines) {
      const wav = await engine(this.#run, text, language);
      if (!wav) continue;
      const samples = decodeWav(wav, MAX_SECONDS);
      if (samples?.length) return samples;
      throw new Failure(
        "UNSUPPORTED",
        `The speech program wrote ${wav.length} bytes, which are not an uncompressed WAV file with sound of ` +
          `${MAX_SECONDS} s at most. See --speech-command.`,
      );
    }
    throw new Failure("UNSUPPORTED", NO_ENGINE);
  }
}

/** Makes it one line. Some programs take a control character for a command, and Piper writes a file for each line. */
function checkSpokenText(rawText: string): string {
  const text = rawText
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  const length = [...text].length;
  if (length === 0) throw badInput("text must not be empty.");
  if (length > MAX_TEXT_CHARACTERS)
    throw badInput(`text has ${length} characters; the most is ${MAX_TEXT_CHARACTERS}.`);
  return text;
}

function checkLanguage(rawLanguage: string): string {
  const language = rawLanguage.trim().replaceAll("_", "-");
  if (LANGUAGE.test(language)) return language;
  throw badInput(`language must be a code such as "en", "de" or "pt-BR", not ${quote(rawLanguage)}.`);
}
