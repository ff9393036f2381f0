import { readFile } from "node:fs/promises";
import { Failure } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import type { Player } from "../../heos/state/player.ts";
import type { ServerOrigin } from "../urls/server-origin.ts";
import type { ShortLinks } from "../urls/short-links.ts";
import type { Audio, ClipLinks } from "./clip-links.ts";
import type { Clip, Clips } from "./clips.ts";
import type { Speech } from "./speech.ts";
import { decodeWav, encodeWav, type Samples } from "./wav.ts";

/** A WAV file within these bounds is joined to the speech that follows it. Any other clip is played by itself. */
const MAX_JOINED = { bytes: 8 * 1024 * 1024, seconds: 30 };

/** What an announcement is to play. */
export interface SoundRequest {
  readonly url: string | null;
  readonly clip: string | null;
  readonly text: string | null;
  readonly language: string | null;
}

/** One URL of an announcement. */
export interface Sound {
  readonly url: string;
  /** Adds what the server knows about why a speaker did not play it. */
  explain(failure: Failure): Failure;
}

interface Services {
  readonly clips: Clips;
  readonly speech: Speech;
  readonly clipLinks: ClipLinks;
  readonly shortLinks: ShortLinks;
  readonly serverOrigin: ServerOrigin;
}

export function checkSoundRequest({ url, clip, text, language }: SoundRequest): void {
  if (url === null && clip === null && text === null) throw badInput("Give url, clip or text to say what to play.");
  if (url !== null && (clip !== null || text !== null))
    throw badInput("url cannot be used together with clip or text.");
  if (language !== null && text === null) throw badInput("language can be used only with text.");
}

/** Turns a URL, a clip, a text, or a clip and a text, into URLs that a speaker can fetch. */
export class Sounds {
  constructor(private readonly services: Services) {}

  /**
   * Throws whatever can be known to go wrong, so that no room has been touched by then. Call the result just before
   * its sounds are played, so that their links are fresh.
   */
  async prepare({ url, clip: name, text, language }: SoundRequest, player: Player): Promise<() => Sound[]> {
    const { clips, speech, shortLinks, serverOrigin } = this.services;
    if (url !== null) {
      const fitting = shortLinks.fit(url, player);
      return () => [{ url: fitting, explain: (failure) => failure }];
    }
    const clip = name === null ? null : await clips.get(name);
    const origin = serverOrigin.for(player, "Clips and speech are fetched from here");
    const spoken = text === null ? null : await speech.speak(text, language);
    const audio = await audioOf(clip, spoken);
    return () => audio.map((each) => this.#link(origin, each));
  }

  #link(origin: string, audio: Audio): Sound {
    const { clipLinks } = this.services;
    const advice =
      `No speaker has asked this server for it at ${origin}. ` +
      "Let speakers through the firewall, or set --public-url to an address that they can reach.";
    return {
      url: origin + clipLinks.add(audio),
      explain: (failure) =>
        clipLinks.wasRequested(audio) ? failure : new Failure(failure.code, `${failure.message} ${advice}`),
    };
  }
}

/** A speaker takes seconds to start each URL, so a clip and its text go into one file where they can. */
async function audioOf(clip: Clip | null, spoken: Samples | null): Promise<Audio[]> {
  const speech = spoken ? [spoken] : [];
  if (!clip) return [wavOf(speech)];
  if ("synthesize" in clip) return [wavOf([clip.synthesize(), ...speech])];
  const { file } = clip;
  if (!spoken) return [file];
  const mayJoin = file.extension === ".wav" && file.size <= MAX_JOINED.bytes;
  const bytes = mayJoin ? await readFile(file.path).catch(() => null) : null;
  const samples = bytes && decodeWav(bytes, MAX_JOINED.seconds);
  return samples ? [wavOf([samples, spoken])] : [file, wavOf(speech)];
}

function wavOf(parts: readonly Samples[]): Audio {
  return { extension: ".wav", bytes: encodeWav(parts) };
}
