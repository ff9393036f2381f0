import { setImmediate as nextTurn } from "node:timers/promises";
import { promisify } from "node:util";
import { crc32, deflate } from "node:zlib";

/** Red, green and blue, each from 0 to 255. */
export type Color = readonly [number, number, number];

/** The colour at a point of a square whose sides run from 0 to 1. */
export type Picture = (x: number, y: number) => Color;

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const ROWS_PER_TURN = 16;
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

export async function encodePng(picture: Picture, width: number): Promise<Buffer> {
  // Each row starts with its filter type, which is left at 0 for none.
  const stride = 1 + width * 3;
  const rows = new Uint8ClampedArray(stride * width);
  for (let y = 0; y < width; y++) {
    // A cover takes tens of milliseconds to draw, and commands should not wait for it.
    if (y % ROWS_PER_TURN === 0) await nextTurn();
    for (let x = 0; x < width; x++) rows.set(picture((x + 0.5) / width, (y + 0.5) / width), y * stride + 1 + x * 3);
  }
  const header = Buffer.concat([uint32(width), uint32(width), Buffer.from(EIGHT_BIT_RGB)]);
  const pixels = await promisify(deflate)(rows);
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", Buffer.alloc(0))]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
