import { AsyncQueue } from "./async-queue.ts";
import { Cell } from "./cell.ts";

/** The root value of a live subscription. The selection runs again whenever a cell that it read changes. */
export class Live<Subject> {
  readonly ended = new Cell(false);

  constructor(readonly subject: Subject) {}
}

/** Yields a `Live` for each subject that appears in `subjects`, and marks it as ended when the subject is removed. */
export function liveFeed<Subject>(subjects: Cell<readonly Subject[] | null>): AsyncIterable<Live<Subject>> {
  const current = new Map<Subject, Live<Subject>>();
  const update = (): void => {
    const wanted = new Set(subjects.value);
    for (const [subject, live] of current) {
      if (!wanted.delete(subject) && current.delete(subject)) live.ended.set(true);
    }
    for (const subject of wanted) {
      const live = new Live(subject);
      current.set(subject, live);
      feed.put(live);
    }
  };
  const feed = new AsyncQueue<Live<Subject>>({ onClose: subjects.watch(update) });
  update();
  return feed;
}

/** The feed of a live field that has one value. */
export function live(): AsyncIterable<Live<null>> {
  return liveFeed(new Cell<readonly null[] | null>([null]));
}
