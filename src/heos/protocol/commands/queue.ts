import { type Page, rangeFrom, readPage } from "../browse-results.ts";
import { type Command, read, write } from "../command.ts";
import { type QueueEntry, readQueueEntry } from "../playback.ts";

/** This many positions of up to six digits keep a line well below the 512 bytes that crash a speaker. */
export const MAX_POSITIONS_PER_COMMAND = 60;

/** CLI specification 4.2.15. */
export const getQueue = (pid: number, start: number | null): Command<Page<QueueEntry>> =>
  read("player/get_queue", { pid, range: rangeFrom(start) }, (reply) => readPage(reply, readQueueEntry));

/** CLI specification 4.2.16. */
export const playQueueItem = (pid: number, qid: number): Command => write("player/play_queue", { pid, qid });

/** CLI specification 4.2.17. */
export const removeFromQueue = (pid: number, qid: readonly number[]): Command =>
  write("player/remove_from_queue", { pid, qid });

/** CLI specification 4.2.20. */
export const moveInQueue = (pid: number, sqid: readonly number[], dqid: number): Command =>
  write("player/move_queue_item", { pid, sqid, dqid });

/** CLI specification 4.2.19. */
export const clearQueue = (pid: number): Command => write("player/clear_queue", { pid });

/** CLI specification 4.2.18. */
export const saveQueue = (pid: number, name: string): Command => write("player/save_queue", { pid, name });
