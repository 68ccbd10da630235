// Places the letters of a reason. Each takes the nearest place that is free of walls, marked vertices and other letters.
// One that has to stand off gets a line to what it names.
import { centreOf, grown } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import { shortened } from '../../reduction/names.js';
import { FreeSpace, type Place } from '../scene/free-space.js';
import { lettered, stroked } from '../scene/marks.js';
import { COLOURS } from '../scene/palette.js';
import { clamp, type Label, type Mark } from '../scene/scene.js';
import { indexed, textWidth } from '../scene/text.js';

export interface Named {
  readonly text: string;
  readonly kind: keyof typeof LOOKS;
  readonly box: Box;
}

/** Sizes are in pixels. `reach` is how many rings of places are tried. */
const LOOKS = {
  witness: { size: 16, colour: COLOURS.blue, reach: 12 },
  vertex: { size: 13, colour: COLOURS.ink, reach: 12 },
  part: { size: 12, colour: COLOURS.darkPurple, reach: 6 },
};
/** In pixels: the room that a marked vertex takes, and the step from one ring of places to the next. */
const DOT = 4.5;
const STEP = 7;
/** In sixteenths of a turn. The diagonals come first for a vertex, since walls leave it along the axes. */
const TURNS = [2, 6, 14, 10, 0, 4, 8, 12, 1, 3, 5, 7, 9, 11, 13, 15];

export function letterMarks(
  named: readonly Named[],
  walls: readonly Box[],
  dots: readonly Box[],
  window: Box,
  pixel: number,
): Mark[] {
  const space = new FreeSpace([...walls, ...dots.map((dot) => grown(dot, DOT * pixel))], window, 50 * pixel);
  const leaders: number[][] = [];
  const labels = { witness: [] as Label[], vertex: [] as Label[], part: [] as Label[] };
  for (const { text: plain, kind, box } of named) {
    const text = (kind === 'part' ? shortened(plain) : plain).replace(/^([a-z])([1-9]\d*)$/i, (_, letter, index) =>
      indexed(letter, Number(index)),
    );
    const { size, reach } = LOOKS[kind];
    const [width, height] = [size * pixel * textWidth(text), 0.95 * size * pixel];
    for (let ring = 0; ring <= reach; ring++) {
      const place = space.take(placesAround(box, ring, width, height, pixel), width, height, 0.5 * pixel);
      if (!place) continue;
      labels[kind].push({ x: place[0], y: place[1], text });
      if (ring > Number(kind !== 'witness')) leaders.push(leader(box, place, width, height));
      break;
    }
  }
  const kinds = Object.keys(LOOKS) as Named['kind'][];
  return [
    stroked('labels', 'leader', leaders, COLOURS.faintInk, 0.7 * pixel),
    ...kinds.map((kind) => lettered(`${kind} name`, labels[kind], LOOKS[kind].size * pixel, LOOKS[kind].colour)),
  ];
}

/** Ring 0 is the middle of the box, and the others lie ever further outside it. */
function placesAround(box: Box, ring: number, width: number, height: number, pixel: number): Place[] {
  const [x, y] = centreOf(box);
  if (ring === 0) return [[x, y]];
  const gap = (DOT + 1 + STEP * (ring - 1)) * pixel;
  const [across, up] = [(box[2] - box[0] + width) / 2 + gap, (box[3] - box[1] + height) / 2 + gap];
  const onSquare = (value: number): number => clamp(1.42 * value, -1, 1);
  return (box[0] === box[2] ? TURNS : [...TURNS.slice(4), ...TURNS.slice(0, 4)])
    .map((turn) => (turn * Math.PI) / 8)
    .map((angle) => [x + across * onSquare(Math.cos(angle)), y + up * onSquare(Math.sin(angle))]);
}

/** It starts on the middle line of the box, and ends at the edge of the letter. */
function leader(box: Box, [toX, toY]: Place, width: number, height: number): number[] {
  const inset = Math.min(box[2] - box[0], box[3] - box[1]) / 2;
  const [x, y] = [clamp(toX, box[0] + inset, box[2] - inset), clamp(toY, box[1] + inset, box[3] - inset)];
  const share = 1 - Math.min(width / 2 / Math.abs(toX - x), height / 2 / Math.abs(toY - y));
  return [x, y, x + share * (toX - x), y + share * (toY - y)];
}
