/** In kilobits a second, by the index in the header of an MPEG-1 layer III frame. */
const MP3_BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];

/** How long a WAV file plays, or an MP3 file with a constant bit rate. Null for anything else. */
export function lengthMsOf(file: Buffer): number | null {
  const seconds = file.toString("latin1", 8, 12) === "WAVE" ? secondsOfWav(file) : secondsOfMp3(file);
  return Number.isFinite(seconds) ? Math.round(seconds * 1000) : null;
}

function secondsOfWav(file: Buffer): number {
  const [format, data] = [file.indexOf("fmt "), file.indexOf("data")];
  if (format < 0 || data < format + 24 || data + 8 > file.length) return Number.NaN;
  const bytesPerSecond = file.readUInt32LE(format + 16);
  return Math.min(file.readUInt32LE(data + 4), file.length - data - 8) / bytesPerSecond;
}

function secondsOfMp3(file: Buffer): number {
  // The size of the tags is written with seven bits to a byte.
  const tags = file.toString("latin1", 0, 3) === "ID3" ? 10 + file.subarray(6, 10).reduce((a, b) => a * 128 + b, 0) : 0;
  const [first = 0, second = 0, third = 0] = file.subarray(tags);
  if (first !== 0xff || (second & 0xfe) !== 0xfa) return Number.NaN;
  return ((file.length - tags) * 8) / ((MP3_BIT_RATES[third >> 4] ?? 0) * 1000);
}
