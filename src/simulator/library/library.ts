import type { Account } from "../house/account.ts";
import type { Player } from "../house/player.ts";
import { ErrorId, refuse, SystemErrorId } from "../wire/refusal.ts";
import { unescapeText } from "../wire/text.ts";
import { AccountLibrary, heosService } from "./account-library.ts";
import { LOCAL_MUSIC, MEDIA_SERVER } from "./local-music.ts";
import { type Container, folder, type Item, Sid, type Source, type Station } from "./media.ts";
import { MusicService, UNLINKED_SERVICE } from "./music-service.ts";
import { StationService, TUNE_IN } from "./radio.ts";
import { SEARCHED_TRACKS, search, TRACK_SCID } from "./search.ts";

/** Holds every source of music, and finds media by id. */
export class Library {
  readonly accountLibrary = new AccountLibrary();
  readonly musicService = new MusicService();
  readonly stationService = new StationService();
  /** Thumbs, by the mid of the track that was rated. */
  readonly ratings = new Map<string, "up" | "down">();
  sources: readonly Source[];
  readonly #account: Account;
  readonly #players: () => readonly Player[];

  constructor(account: Account, players: () => readonly Player[]) {
    this.#account = account;
    this.#players = players;
    this.sources = [
      this.stationService.source,
      TUNE_IN,
      UNLINKED_SERVICE,
      this.musicService.source,
      LOCAL_MUSIC,
      heosService(Sid.inputs, "AUX Input", () => this.#inputSources()),
      ...this.accountLibrary.sources,
    ].sort((a, b) => a.sid - b.sid);
  }

  /** Links Deezer in the HEOS app. The speakers learn of that at the next sign-in. */
  linkService(): void {
    const linked: Source = { ...UNLINKED_SERVICE, needs: "account" };
    this.#account.onNextSignIn = () => {
      this.sources = this.sources.map((source) => (source === UNLINKED_SERVICE ? linked : source));
    };
  }

  find(sid: number): Source {
    const sources = [...this.sources, MEDIA_SERVER, ...this.#inputSources()];
    return sources.find((source) => source.sid === sid) ?? refuse(ErrorId.badId);
  }

  /** Finds a source, and refuses if it cannot be used at the moment. */
  open(sid: number): Source {
    const source = this.find(sid);
    if (source.needs) this.#account.checkSignedIn();
    return source.needs === "link" ? refuse(ErrorId.system, SystemErrorId.unlinked) : source;
  }

  container(source: Source, cid: string): Container {
    const tracks = source.criteria?.find(({ scid }) => scid === TRACK_SCID);
    if (tracks && cid.startsWith(SEARCHED_TRACKS)) {
      const text = unescapeText(cid.slice(SEARCHED_TRACKS.length));
      return folder(cid, text, () => search(tracks, text), { playable: true });
    }
    for (const item of walk(source)) if (item.kind === "container" && item.cid === cid) return item;
    return refuse(ErrorId.badId);
  }

  station(parent: Source | Container, mid: string): Station {
    for (const item of walk(parent)) if (item.kind === "station" && item.mid === mid) return item;
    return refuse(ErrorId.badId);
  }

  #inputSources(): Source[] {
    return this.#players()
      .filter(({ inputs }) => inputs.length > 0)
      .map(({ pid, name, inputs }) => heosService(pid, name, () => inputs));
  }
}

/** Everything below `parent` except tracks in playable containers, so that the long lists stay unbuilt. */
function* walk(parent: Source | Container): Generator<Item> {
  for (const item of parent.items()) {
    yield item;
    if (item.kind === "source" || (item.kind === "container" && !item.playable)) yield* walk(item);
  }
}
