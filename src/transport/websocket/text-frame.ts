const FINAL_TEXT_FRAME = 0x81;
const LENGTH_IN_TWO_BYTES = 126;
const LENGTH_IN_EIGHT_BYTES = 127;

/**
 * One unmasked WebSocket text frame (RFC 6455, section 5.2) as a single buffer. ws would write its head and its body
 * apart, which costs more than all else in a broadcast. It may go between ws's own frames as long as compression is
 * off, since ws then writes each of those whole and at once.
 */
export function textFrame(...parts: readonly Buffer[]): Buffer {
  let length = 0;
  for (const part of parts) length += part.length;
  let offset = length < LENGTH_IN_TWO_BYTES ? 2 : length <= 0xffff ? 4 : 10;
  const frame = Buffer.allocUnsafe(offset + length);
  frame[0] = FINAL_TEXT_FRAME;
  frame[1] = offset === 2 ? length : offset === 4 ? LENGTH_IN_TWO_BYTES : LENGTH_IN_EIGHT_BYTES;
  if (offset === 4) frame.writeUInt16BE(length, 2);
  if (offset === 10) frame.writeBigUInt64BE(BigInt(length), 2);
  for (const part of parts) {
    frame.set(part, offset);
    offset += part.length;
  }
  return frame;
}
