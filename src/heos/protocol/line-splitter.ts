const DELIMITER = "\r\n";
const NOTHING = Buffer.alloc(0);

/** Real frames reach a few hundred kilobytes. */
export const MAX_FRAME_BYTES = 2 * 1024 * 1024;

/** Cuts a byte stream into lines. It decodes whole lines only, so a read may end in the middle of a character. */
export class LineSplitter {
  #buffer = NOTHING;
  #length = 0;

  /** True once a line has grown past the limit. The stream is beyond repair then. */
  get overflowed(): boolean {
    return this.#length > MAX_FRAME_BYTES;
  }

  push(chunk: Buffer): string[] {
    if (this.overflowed) return [];
    const searchFrom = Math.max(0, this.#length - 1);
    const bytes = this.#append(chunk);
    const lines: string[] = [];
    let start = 0;
    for (let end = bytes.indexOf(DELIMITER, searchFrom); end >= 0; end = bytes.indexOf(DELIMITER, start)) {
      lines.push(bytes.toString("utf8", start, end));
      start = end + DELIMITER.length;
    }
    if (start > 0) {
      this.#buffer = Buffer.from(bytes.subarray(start));
      this.#length = this.#buffer.length;
    }
    return lines;
  }

  /** Grows by doubling, which keeps a line that arrives byte by byte linear in time and memory. */
  #append(chunk: Buffer): Buffer {
    const length = this.#length + chunk.length;
    if (length > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(length, this.#length * 2));
      this.#buffer.copy(larger, 0, 0, this.#length);
      this.#buffer = larger;
    }
    chunk.copy(this.#buffer, this.#length);
    this.#length = length;
    return this.#buffer.subarray(0, length);
  }
}
