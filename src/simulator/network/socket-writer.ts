import type { Socket } from "node:net";
import type { Quirks } from "../quirks.ts";
import { roll, strikes } from "../random.ts";

/** A controller that has stopped reading is cut off at this backlog. */
const MAX_UNSENT_BYTES = 64 * 1024 * 1024;

/** Writes to a socket in order: at once, or joined and cut into awkward pieces, one for each turn of the event loop. */
export class SocketWriter {
  readonly #socket: Socket;
  readonly #quirks: Quirks;
  #gathered: Buffer[] = [];
  #pieces: Buffer[] = [];
  #nextTurn: NodeJS.Immediate | undefined;

  constructor(socket: Socket, quirks: Quirks) {
    this.#socket = socket;
    this.#quirks = quirks;
    socket.once("close", () => clearImmediate(this.#nextTurn));
  }

  send(bytes: string | Uint8Array): void {
    if (!this.#socket.writable) return;
    if (this.#nextTurn || this.#quirks.splitsFrames || strikes(this.#quirks.chaos, "splitFrames")) {
      this.#gathered.push(Buffer.from(bytes));
      this.#nextTurn ??= setImmediate(() => this.#writePiece());
    } else {
      this.#write(bytes);
    }
  }

  #writePiece(): void {
    if (this.#pieces.length === 0) {
      this.#pieces = this.#cut(Buffer.concat(this.#gathered));
      this.#gathered = [];
    }
    this.#write(this.#pieces.shift() ?? "");
    const isDone = this.#pieces.length === 0 && this.#gathered.length === 0;
    this.#nextTurn = isDone ? undefined : setImmediate(() => this.#writePiece());
  }

  #cut(bytes: Buffer): Buffer[] {
    const { chaos } = this.#quirks;
    const insideCharacter = bytes.findIndex((byte) => byte >> 6 === 0b10);
    const anywhere = Math.floor(bytes.length * (chaos ? roll(chaos) : 0.5));
    const cut = chaos || insideCharacter < 0 ? anywhere : insideCharacter;
    return [bytes.subarray(0, cut), bytes.subarray(cut, -1), bytes.subarray(-1)];
  }

  #write(bytes: string | Uint8Array): void {
    if (this.#socket.writableLength > MAX_UNSENT_BYTES) this.#socket.destroy();
    else this.#socket.write(bytes);
  }
}
