import { cycle, pick, type Random, seededRandom } from "../random.ts";
import type { Color, Picture } from "./png.ts";

/** A colour from the darkest of a palette, at 0, to its lightest, at 1. */
type Palette = (shade: number) => Color;
type Style = (palette: Palette, random: Random) => Picture;

const PALETTES = [
  "1b1340 5b2a86 d6457f ff9166 ffe3a3",
  "04293a 0b6477 14a098 8fe0c0 f6f7d7",
  "2b1510 8c2f1b e0662d f5b14c fcefd0",
  "0b1437 24408e 4f86e8 a5d0f7 fff0ea",
  "14281d 355e3b 7fa650 e0ce6b fbf5df",
  "220c2e 7a1458 e02f5f ff8f8f ffe8dc",
  "13212e 2d5566 e07a5f f2cc8f f7f3e3",
  "100a2b 3d2bb3 8c5cf5 55d6e8 eafff6",
].map((colors) => colors.split(" ").map(parseColor));

/** Any number gives a different set of covers. This one gives the library's albums a good variety. */
const EDITION = 2001;

/** The width over which an edge fades, so that it does not look jagged. */
const EDGE = 0.003;

function parseColor(hex: string): Color {
  const [red = 0, green = 0, blue = 0] = Buffer.from(hex, "hex");
  return [red, green, blue];
}

function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}

function mix(from: Color, to: Color, amount: number): Color {
  if (amount <= 0) return from;
  const keep = 1 - amount;
  return [from[0] * keep + to[0] * amount, from[1] * keep + to[1] * amount, from[2] * keep + to[2] * amount];
}

/** How much of a pixel a shape covers, given how far inside the shape it is. */
function inside(depth: number): number {
  return clamp(depth / EDGE + 0.5);
}

function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

const hills: Style = (palette, random) => {
  const [sunX, sunY] = [0.25 + random() * 0.5, 0.3 + random() * 0.12];
  const ridges = [0, 1, 2, 3].map((index) => ({
    height: 0.54 + index * 0.11,
    pace: 4 + random() * 5,
    phase: random() * 7,
    color: palette(0.42 - index * 0.14),
  }));
  return (x, y) => {
    let color = mix(palette(0.4 + y * 0.8), palette(1), inside(0.17 - distance(x - sunX, y - sunY)));
    for (const ridge of ridges) {
      color = mix(color, ridge.color, inside(y - ridge.height - 0.045 * Math.sin(x * ridge.pace + ridge.phase)));
    }
    return color;
  };
};

const rings: Style = (palette, random) => {
  const [centerX, centerY, count] = [0.2 + random() * 0.6, 0.2 + random() * 0.6, 8 + Math.floor(random() * 5)];
  return (x, y) => {
    const radius = distance(x - centerX, y - centerY) * count;
    const ring = Math.floor(radius);
    const shade = (ring - 1 + clamp((radius - ring) / count / EDGE)) / (count * 0.8);
    return palette(0.95 - shade + (0.5 - y) * 0.12);
  };
};

const tiles: Style = (palette, random) => {
  const side = pick([2, 4, 4], random);
  const cells = Array.from({ length: side * side }, () => {
    const shade = Math.floor(random() * 5);
    const [back, front] = [palette(shade / 4), palette(((shade + 2) % 5) / 4)];
    return { back, front, cornerX: Math.round(random()), cornerY: Math.round(random()) };
  });
  return (x, y) => {
    const cell = cycle(cells, Math.floor(y * side) * side + Math.floor(x * side));
    const radius = distance(((x * side) % 1) - cell.cornerX, ((y * side) % 1) - cell.cornerY);
    return mix(cell.back, cell.front, inside((1 - radius) / side));
  };
};

const ribbons: Style = (palette, random) => {
  const [tilt, pace, phase] = [random() - 0.5, 4 + random() * 4, random() * 7];
  return (x, y) => {
    const level = (y + tilt * (x - 0.5) + 0.09 * Math.sin(x * pace + phase + y * 3)) * 9;
    const band = Math.floor(level);
    return palette((band + clamp((level - band) / 9 / EDGE)) / 10 + (x - 0.5) * 0.15);
  };
};

const eclipse: Style = (palette, random) => {
  const angle = random() * 2 * Math.PI;
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  return (x, y) => {
    const radius = distance(x - 0.5, y - 0.5);
    const along = (x - 0.5) * dx + (y - 0.5) * dy;
    const glow = palette(0.45 * Math.exp((0.32 - radius) * 6) + along * 0.15);
    const disc = mix(glow, palette(0.7 + along), inside(0.32 - radius));
    return mix(disc, palette(0.08 - along * 0.3), inside(0.2 - distance(x - 0.5 + dx * 0.15, y - 0.5 + dy * 0.15)));
  };
};

const halftone: Style = (palette, random) => {
  const [focusX, focusY, side] = [random(), random(), pick([7, 9, 13], random)];
  return (x, y) => {
    const [dotX, dotY] = [(Math.floor(x * side) + 0.5) / side, (Math.floor(y * side) + 0.5) / side];
    const weight = clamp(1 - distance(dotX - focusX, dotY - focusY) * 0.9);
    const radius = (0.08 + weight * 0.4) / side;
    return mix(
      palette(weight * 0.02 + y * 0.12),
      palette(0.3 + weight * 0.7),
      inside(radius - distance(x - dotX, y - dotY)),
    );
  };
};

/** An abstract cover that depends only on `title`. */
export function coverFor(title: string): Picture {
  const random = seededRandom(`${title} ${EDITION}`);
  const colors = pick(PALETTES, random);
  const palette: Palette = (shade) => {
    const position = clamp(shade) * (colors.length - 1);
    return mix(cycle(colors, Math.floor(position)), cycle(colors, Math.ceil(position)), position % 1);
  };
  return pick([hills, rings, tiles, ribbons, eclipse, halftone], random)(palette, random);
}
