import { Failure, hasCode } from "../errors/failure.ts";
import { readPageOrEmpty } from "../heos/lists/paging.ts";
import type { BrowseEntry, BrowsePage, Page } from "../heos/protocol/browse-results.ts";
import type { Command } from "../heos/protocol/command.ts";
import { browse, getAlbumImages, getSources } from "../heos/protocol/commands/browse.ts";
import type { GroupInfo } from "../heos/protocol/commands/group.ts";
import * as commands from "../heos/protocol/commands/player.ts";
import { getQueue } from "../heos/protocol/commands/queue.ts";
import { getSearchCriteria } from "../heos/protocol/commands/search.ts";
import { heartBeat } from "../heos/protocol/commands/system.ts";
import { volumeCommands } from "../heos/protocol/commands/volume.ts";
import { isNotOffered, isRefusal } from "../heos/protocol/errors.ts";
import type { Verbatim } from "../heos/protocol/escaping.ts";
import { type Source, SourceId } from "../heos/protocol/sources.ts";
import type { Overview } from "./connect.ts";
import type { SpeakerClient } from "./speaker-client.ts";
import type { Question, Transcript } from "./transcript.ts";

const MAX_SOURCES = 64;
const MAX_MEDIA_SERVERS = 4;
const BUILT_IN_LISTS: readonly number[] = [SourceId.PLAYLISTS, SourceId.HISTORY, SourceId.INPUTS, SourceId.FAVORITES];

export interface SurveyResult {
  /** The pids of the players for which there is newer firmware. */
  readonly updates: ReadonlySet<number>;
  /** Null if the list could not be read. */
  readonly sources: readonly Source[] | null;
  /** Why the survey ended early, if it did. */
  readonly problem: string | null;
}

/** Reads every room, and a little of each source. The transcript keeps the replies and the failures. */
export class Survey {
  readonly #updates = new Set<number>();
  /** The players and sources that have timed out once. They are not asked again. */
  readonly #silentTargets = new Set<string>();
  #problem: string | null = null;

  constructor(
    private readonly client: SpeakerClient,
    private readonly transcript: Transcript,
    private readonly signal: AbortSignal,
    private readonly onProgress: (step: string) => void,
  ) {}

  async run({ players, groups }: Overview): Promise<SurveyResult> {
    await this.#read({ command: heartBeat() });
    for (const player of players) await this.#readPlayer(player);
    for (const group of groups) await this.#readGroup(group);
    this.#begin("Reading the sources");
    const sources = await this.#read({ command: getSources(false) });
    for (const source of sources?.slice(0, MAX_SOURCES) ?? []) {
      await this.#readSearchCriteria(source);
      if (!source.available) continue;
      this.#begin(`Browsing ${source.name}`);
      const nested = await this.#readSource(source);
      // Each device's inputs are a source of their own, and part of the house.
      const limit = source.sid === SourceId.INPUTS ? MAX_SOURCES : MAX_MEDIA_SERVERS;
      for (const inner of nested.slice(0, limit)) {
        await this.#readSearchCriteria(inner);
        await this.#readSource(inner);
      }
    }
    return { updates: this.#updates, sources: sources ?? null, problem: this.#problem };
  }

  async #readPlayer({ pid, name: about }: commands.PlayerInfo): Promise<void> {
    this.#begin(`Reading ${about}`);
    const volume = volumeCommands("player", pid);
    const reads: Command<unknown>[] = [
      commands.getPlayState(pid),
      volume.getVolume(),
      volume.getMute(),
      commands.getPlayMode(pid),
    ];
    for (const command of reads) await this.#read({ command, about });
    const nowPlaying = await this.#read({ command: commands.getNowPlaying(pid), about });
    await this.#readFirstPage((start) => getQueue(pid, start), about, !nowPlaying?.queuePosition || nowPlaying.isUrl);
    await this.#read({ command: commands.getQuickSelects(pid), about, isNormal: isNotOffered });
    if (await this.#read({ command: commands.checkUpdate(pid), about, isNormal: isNotOffered })) this.#updates.add(pid);
  }

  async #readGroup({ name, pids: [gid] }: GroupInfo): Promise<void> {
    if (gid === undefined) return;
    const volume = volumeCommands("group", gid);
    const about = name ?? `Group ${gid}`;
    await this.#read({ command: volume.getVolume(), about });
    await this.#read({ command: volume.getMute(), about });
  }

  async #readSearchCriteria({ sid, name: about, available }: Source): Promise<void> {
    await this.#read({ command: getSearchCriteria(sid), about, isNormal: available ? isNotOffered : isRefusal });
  }

  /** Reads the first page of a source and of its first folder, and returns the sources nested in it. */
  async #readSource({ sid, name: about }: Source): Promise<Source[]> {
    const open = async (cid: Verbatim | null): Promise<BrowsePage["items"]> =>
      (await this.#readFirstPage((start) => browse(sid, cid, start), about, BUILT_IN_LISTS.includes(sid)))?.items ?? [];
    const top = await open(null);
    const folder = top.find((item): item is BrowseEntry => item?.type === "Container");
    const inner = folder ? await open(folder.key) : [];
    const albumId = [...top, ...inner].find((item): item is BrowseEntry => item?.type === "Track")?.albumId;
    if (albumId)
      await this.#attempt(
        () => getAlbumImages(sid, albumId),
        (command) => this.client.ask({ command, about, isNormal: isNotOffered }),
      );
    return top.filter((item): item is Source => item?.type === "Source");
  }

  get #hasEnded(): boolean {
    return this.signal.aborted || this.#problem !== null;
  }

  #begin(step: string): void {
    if (!this.#hasEnded) this.onProgress(step);
  }

  #read<Result>(question: Question<Result>): Promise<Result | undefined> {
    return this.#attempt(
      () => question.command,
      () => this.client.ask(question),
    );
  }

  /** Reads as the server does, which takes some refusals for an empty list, or asks again without a range. */
  #readFirstPage<T>(
    commandFrom: (start: number | null) => Command<Page<T>>,
    about: string,
    noDataIsEmpty: boolean,
  ): Promise<Page<T> | undefined> {
    const { exchanges } = this.transcript;
    const earlier = exchanges.length;
    return this.#attempt(
      () => commandFrom(0),
      async () => {
        const page = await readPageOrEmpty(
          (start) => this.client.ask({ command: commandFrom(start), about }),
          0,
          noDataIsEmpty,
        );
        for (const exchange of exchanges.slice(earlier)) exchange.isNormal = isNotOffered;
        return page;
      },
    );
  }

  /** Undefined if the read failed or was left out. `build` fails for an id that is too long to be sent back. */
  async #attempt<Result>(
    build: () => Command<Result>,
    send: (command: Command<Result>) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (this.transcript.isFull) this.#problem ??= "The speaker sent more than can be kept, so the rest was not read.";
    try {
      const command = build();
      return this.#hasEnded || this.#silentTargets.has(command.target) ? undefined : await send(command);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (hasCode(error, "TIMEOUT", "UNAVAILABLE")) {
        this.#silentTargets.add(build().target);
        await this.#checkSpeaker();
      }
      return undefined;
    }
  }

  /** After a timeout, checks whether the speaker itself is gone, or only one player is silent. */
  async #checkSpeaker(): Promise<void> {
    await this.client.ask({ command: heartBeat() }).catch((error: unknown) => {
      if (isRefusal(error) || this.signal.aborted) return;
      this.#problem = "The speaker stopped answering, so the rest was not read. Check its power and its network.";
    });
  }
}
