/** The rate of a CD, which is the one that a speaker is least likely to refuse. */
export const SAMPLE_RATE = 44_100;

const HEADER_BYTES = 44;
const FORMAT = { integer: 1, float: 3, extensible: 0xfffe };

/** One channel at `SAMPLE_RATE`. */
export type Samples = Int16Array;

type SampleReader = (bytes: Buffer, at: number) => number;

/** Each gives a value from -1 to 1. The keys are a format's tag and its bits per sample. */
const SAMPLE_READERS: Readonly<Record<string, SampleReader>> = {
  [`${FORMAT.integer} 8`]: (bytes, at) => (bytes.readUInt8(at) - 128) / 2 ** 7,
  [`${FORMAT.integer} 16`]: (bytes, at) => bytes.readInt16LE(at) / 2 ** 15,
  [`${FORMAT.integer} 24`]: (bytes, at) => bytes.readIntLE(at, 3) / 2 ** 23,
  [`${FORMAT.integer} 32`]: (bytes, at) => bytes.readInt32LE(at) / 2 ** 31,
  [`${FORMAT.float} 32`]: (bytes, at) => bytes.readFloatLE(at),
};

/** Null unless `bytes` is an uncompressed WAV file of at most `maxSeconds`. */
export function decodeWav(bytes: Buffer, maxSeconds: number): Samples | null {
  const { format, data } = chunksOf(bytes);
  if (!format || format.length < 16 || !data) return null;
  const isExtensible = format.readUInt16LE(0) === FORMAT.extensible && format.length >= 26;
  const [channels, rate, bits] = [format.readUInt16LE(2), format.readUInt32LE(4), format.readUInt16LE(14)];
  const read = SAMPLE_READERS[`${format.readUInt16LE(isExtensible ? 24 : 0)} ${bits}`];
  if (!read || channels === 0 || rate === 0) return null;
  const frames = Math.floor(data.length / ((channels * bits) / 8));
  if (frames / rate > maxSeconds) return null;

  const frameAt = (frame: number): number => {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++) sum += read(data, ((frame * channels + channel) * bits) / 8);
    return sum / channels;
  };
  return sampled(Math.floor((frames * SAMPLE_RATE) / rate), (index) => {
    const position = (index * rate) / SAMPLE_RATE;
    const frame = Math.floor(position);
    const share = position - frame;
    return share === 0
      ? frameAt(frame)
      : frameAt(frame) * (1 - share) + frameAt(Math.min(frame + 1, frames - 1)) * share;
  });
}

/** `valueAt` gives each sample, from -1 to 1. What lies outside is clipped. */
export function sampled(count: number, valueAt: (index: number) => number): Samples {
  const samples = new Int16Array(count);
  for (let index = 0; index < count; index++)
    samples[index] = Math.max(-32_768, Math.min(32_767, Math.round(valueAt(index) * 32_768)));
  return samples;
}

/** One file that holds `parts` in a row. */
export function encodeWav(parts: readonly Samples[]): Buffer {
  const data = parts.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  const file = Buffer.concat([Buffer.alloc(HEADER_BYTES), ...data]);
  file.write("RIFF", 0);
  file.writeUInt32LE(file.length - 8, 4);
  file.write("WAVEfmt ", 8);
  file.writeUInt32LE(16, 16);
  file.writeUInt16LE(FORMAT.integer, 20);
  file.writeUInt16LE(1, 22);
  file.writeUInt32LE(SAMPLE_RATE, 24);
  file.writeUInt32LE(SAMPLE_RATE * 2, 28);
  file.writeUInt16LE(2, 32);
  file.writeUInt16LE(16, 34);
  file.write("data", 36);
  file.writeUInt32LE(file.length - HEADER_BYTES, 40);
  return file;
}

function chunksOf(bytes: Buffer): { format?: Buffer | undefined; data?: Buffer } {
  if (bytes.toString("latin1", 0, 4) !== "RIFF" || bytes.toString("latin1", 8, 12) !== "WAVE") return {};
  let format: Buffer | undefined;
  for (let at = 12; at + 8 <= bytes.length; ) {
    const [name, size, start] = [bytes.toString("latin1", at, at + 4), bytes.readUInt32LE(at + 4), at + 8];
    // A program that writes to a pipe cannot go back to fill in the size, so it gives 0 or a huge one.
    if (name === "data") return { format, data: bytes.subarray(start, size === 0 ? undefined : start + size) };
    if (name === "fmt ") format = bytes.subarray(start, start + size);
    at = start + size + (size % 2);
  }
  return {};
}
