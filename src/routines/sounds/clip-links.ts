import { randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";

export const CLIP_LINK_PATH = "/clip/";
const MAX_LINKS = 100;
const MAX_BYTES = 32 * 1024 * 1024;

/** A sound that this server hands to speakers: a file on the disk, or one in memory. */
export type Audio = { readonly extension: string } & ({ readonly path: string } | { readonly bytes: Buffer });

/** The unguessable links from which speakers fetch clips and speech. Each can be fetched many times. */
export class ClipLinks {
  readonly #audio = new LRUCache<string, Audio>({
    max: MAX_LINKS,
    maxSize: MAX_BYTES,
    sizeCalculation: (audio) => ("bytes" in audio ? audio.bytes.length : 1),
  });
  readonly #requested = new WeakSet<Audio>();

  /** Returns the link's path. It has the file's ending, for a speaker that goes by that. */
  add(audio: Audio): string {
    const name = randomBytes(16).toString("base64url") + audio.extension;
    this.#audio.set(name, audio);
    return CLIP_LINK_PATH + name;
  }

  find(path: string): Audio | undefined {
    const audio = this.#audio.get(path.slice(CLIP_LINK_PATH.length));
    if (audio) this.#requested.add(audio);
    return audio;
  }

  wasRequested(audio: Audio): boolean {
    return this.#requested.has(audio);
  }
}
