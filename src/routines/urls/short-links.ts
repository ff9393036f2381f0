import { randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";
import { badInput, checkWebUrl } from "../../errors/validation.ts";
import { fitsSpeaker, MAX_URL_BYTES } from "../../heos/protocol/command.ts";
import type { Player } from "../../heos/state/player.ts";
import type { ServerOrigin } from "./server-origin.ts";

export const SHORT_LINK_PATH = "/link/";
const MAX_URL_CHARACTERS = 8192;
const MAX_LINKS = 500;

/** Replaces a URL that is too long for a speaker with a link on this server that redirects to it. */
export class ShortLinks {
  /** Links never expire by age, since a speaker may fetch one from its queue much later. */
  readonly #urls = new LRUCache<string, string>({ max: MAX_LINKS });

  constructor(private readonly serverOrigin: ServerOrigin) {}

  /** Returns `url` itself if it is short enough. */
  fit(url: string, player: Player): string {
    if (fitsSpeaker(checkWebUrl(url))) return url;
    if (url.length > MAX_URL_CHARACTERS)
      throw badInput(`url has ${url.length} characters; the most is ${MAX_URL_CHARACTERS}.`);
    const need = `url is over the ${MAX_URL_BYTES} characters that a speaker takes. It needs a short link`;
    const token = randomBytes(16).toString("base64url");
    const short = `${this.serverOrigin.for(player, need)}${SHORT_LINK_PATH}${token}`;
    // The `Location` header takes only ASCII. Encode nothing else, or a signed URL would break.
    this.#urls.set(token, url.toWellFormed().replace(/[^!-~]/gu, encodeURIComponent));
    return short;
  }

  resolve(token: string): string | undefined {
    return this.#urls.get(token);
  }
}
