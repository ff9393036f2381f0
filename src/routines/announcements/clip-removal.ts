import { SERVER } from "../../heos/caller.ts";
import type { QueueEditor } from "../../heos/controls/queue-editor.ts";
import type { Player } from "../../heos/state/player.ts";
import type { QueueItem } from "../../heos/state/queue.ts";
import { isUrl } from "../bookmarks/bookmark.ts";
import { entriesOf, findInQueue } from "../bookmarks/bookmark-launcher.ts";
import type { AnnouncementUndo } from "../store/format.ts";

/** Takes a clip out of the queue, where it would ring again later. It can be run again after a failure. */
export class ClipRemoval {
  /** The queue's length when a removal was sent that may have failed. If it is shorter now, that removal has happened. */
  #lengthAtRemoval: number | null = null;

  constructor(
    private readonly queues: QueueEditor,
    private readonly player: Player,
    private readonly undo: AnnouncementUndo,
  ) {}

  /** Whether the queue is still the one that the clip was sent to: it holds the clip, or what was loaded before. */
  async isOldQueue(): Promise<boolean> {
    const earlier = this.undo.nowPlaying;
    if (await this.#find(false)) return true;
    return earlier?.kind === "TRACK" && (await findInQueue(this.player, earlier))?.position === earlier.queuePosition;
  }

  /** The clip's entry. `keepsLoaded` passes over the entry that is loaded, which somebody else has chosen. */
  async #find(keepsLoaded: boolean): Promise<QueueItem | null> {
    const { player } = this;
    const { clip, nowPlaying: earlier } = this.undo;
    const last = await player.queue.length(SERVER);
    // A clip that was never seen is the last entry, or follows what was loaded before.
    const behindEarlier = earlier?.kind === "TRACK" ? earlier.queuePosition + 1 : 1;
    const candidates = clip ? [clip.position, last] : [last, behindEarlier, last - 1];
    const earlierUrl = isUrl(earlier) ? earlier.queuePosition : null;
    const loaded = keepsLoaded ? player.nowPlaying.value?.queuePosition : null;
    for (const position of candidates) {
      if (position < 1 || position > last || position === loaded) continue;
      if (position === earlierUrl && position !== clip?.position) continue;
      const [entry] = await entriesOf(player, position - 1, 1);
      if (entry?.isUrl || (clip && entry?.mid === clip.mediaId && entry.title === clip.title)) return entry;
    }
    return null;
  }

  /** Resolves false if the clip was not found, and so may still be there. */
  async run(keepsLoaded: boolean): Promise<boolean> {
    const { player, queues } = this;
    const edit = { player, caller: SERVER };
    const length = await player.queue.length(SERVER);
    if (this.#lengthAtRemoval !== null && length < this.#lengthAtRemoval) return true;
    const entry = await this.#find(keepsLoaded);
    if (entry) {
      this.#lengthAtRemoval = length;
      await queues.remove(edit, [entry.position]);
      this.#lengthAtRemoval = null;
      return true;
    }
    // Some devices list no URLs. Where they list nothing else either, clearing the queue loses nothing.
    if (length > 0 || (keepsLoaded && player.nowPlaying.value?.kind === "TRACK")) return false;
    await queues.clear(edit);
    return true;
  }
}
