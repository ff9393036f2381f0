/** Bounds the memory that downloads take. */
const MAX_DOWNLOADS = 12;
/** Spares a small media server, and keeps one that hangs from holding up the covers of the others. */
const MAX_DOWNLOADS_PER_HOST = 6;

interface Download {
  readonly host: string;
  start(): void;
}

/** Runs a few downloads at a time, in the order in which they came. */
export class DownloadQueue {
  readonly #waiting = new Set<Download>();
  readonly #running = new Set<Download>();

  /** If `signal` aborts while the download is still waiting, it rejects and `work` never runs. */
  async run<T>(host: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const download: Download = { host, start: () => {} };
    try {
      await new Promise<void>((resolve, reject) => {
        download.start = resolve;
        signal.addEventListener("abort", () => reject(signal.reason));
        this.#waiting.add(download);
        this.#startNext();
      });
      return await work();
    } finally {
      this.#waiting.delete(download);
      if (this.#running.delete(download)) this.#startNext();
    }
  }

  #startNext(): void {
    for (const download of this.#waiting) {
      if (this.#running.size >= MAX_DOWNLOADS) return;
      const atSameHost = [...this.#running].filter(({ host }) => host === download.host);
      if (atSameHost.length >= MAX_DOWNLOADS_PER_HOST) continue;
      this.#waiting.delete(download);
      this.#running.add(download);
      download.start();
    }
  }
}
