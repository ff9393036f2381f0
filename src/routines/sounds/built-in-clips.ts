import { SAMPLE_RATE, type Samples, sampled } from "./wav.ts";

/** One strike of a bell. */
interface Note {
  readonly atSeconds: number;
  readonly hertz: number;
}

/** A struck metal bar sounds these multiples of its pitch. The higher ones are softer, and die sooner. */
const PARTIALS = [
  { ratio: 1, level: 1, decaySeconds: 0.55 },
  { ratio: 2.76, level: 0.25, decaySeconds: 0.2 },
  { ratio: 5.4, level: 0.08, decaySeconds: 0.08 },
];
/** Leaves the peaks at about half of full scale, so that a clip is no louder than music at the same volume. */
const GAIN = 0.3;
/** A sound that begins or ends at once clicks. */
const ATTACK_SECONDS = 0.004;
const RELEASE_SECONDS = 0.2;

/** The clips that come with the server. Each begins with a short silence, since an amplifier takes a moment to open. */
export const BUILT_IN_CLIPS: Readonly<Record<string, () => Samples>> = {
  chime: () =>
    ring(2.2, [
      { atSeconds: 0.25, hertz: 523.25 },
      { atSeconds: 0.45, hertz: 659.26 },
      { atSeconds: 0.65, hertz: 783.99 },
    ]),
  doorbell: () =>
    ring(3, [
      { atSeconds: 0.25, hertz: 659.26 },
      { atSeconds: 0.95, hertz: 523.25 },
    ]),
};

function ring(seconds: number, notes: readonly Note[]): Samples {
  return sampled(Math.round(seconds * SAMPLE_RATE), (index) => {
    const time = index / SAMPLE_RATE;
    const sum = notes.reduce((total, { atSeconds, hertz }) => total + strike(hertz, time - atSeconds), 0);
    return sum * GAIN * Math.min(1, (seconds - time) / RELEASE_SECONDS);
  });
}

function strike(hertz: number, age: number): number {
  if (age <= 0) return 0;
  let sum = 0;
  for (const { ratio, level, decaySeconds } of PARTIALS)
    sum += level * Math.exp(-age / decaySeconds) * Math.sin(2 * Math.PI * hertz * ratio * age);
  return sum * Math.min(1, age / ATTACK_SECONDS);
}
