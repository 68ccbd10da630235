// Shortest paths between vertices that are too close, each with its length. A path that runs past two other vertices
// shows that those are too close as well, so it stands for them.
//
//     ───○◄───3────○──►○───      one path for three pairs
import { grown, meet, overlap } from '../../geometry/box.js';
import { shortestPath } from '../../geometry/paths/geodesics.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { cornersOf, insetRoutes, stepsOf, type Route } from '../scene/inset.js';
import { lettered, SMALLEST, stroked } from '../scene/marks.js';
import { geodesicLine } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import type { Gauge, Label, Mark } from '../scene/scene.js';
import { textWidth } from '../scene/text.js';

export interface ShortPath {
  readonly corners: Route;
  /** In grid steps. */
  readonly length: number;
}

/** Longest first. Both ends of each pair lie on one of them. */
export function pathsFor(polygon: Polygon, pairs: readonly (readonly [GridPoint, GridPoint])[]): ShortPath[] {
  const vertexAt = vertexFinder(polygon);
  const all = pairs.map(([from, to]): ShortPath => {
    const ends = [vertexAt(...from), vertexAt(...to)] as const;
    return { corners: cornersOf(geodesicLine(polygon, ...ends)), length: shortestPath(polygon, ...ends).length };
  });
  const kept: ShortPath[] = [];
  for (const path of all.sort((a, b) => b.length - a.length)) {
    const ends = [path.corners[0], path.corners.at(-1)!];
    if (!kept.some((longer) => ends.every((end) => passes(longer, end)))) kept.push(path);
  }
  return kept;
}

function passes(path: ShortPath, [x, y]: GridPoint): boolean {
  return stepsOf(path.corners).some(([x0, y0, x1, y1]) => x0 <= x && x <= x1 && y0 <= y && y <= y1);
}

/** Whether any two share a stretch. */
export function runTogether(paths: readonly ShortPath[]): boolean {
  const share = (a: Box, b: Box): boolean => {
    const [x0, y0, x1, y1] = overlap(a, b);
    return x0 <= x1 && y0 <= y1 && (x0 < x1 || y0 < y1);
  };
  const steps = paths.flatMap(({ corners }) => stepsOf(corners));
  return steps.some((step, index) => steps.slice(0, index).some((other) => share(step, other)));
}

/** A path's look tells its length. They differ in grey too. */
const TONES = [
  { name: 'path', colour: COLOURS.path },
  { name: 'second path', colour: COLOURS.darkPurple },
  { name: 'third path', colour: COLOURS.regionEdge, dashed: true },
];

export interface Wording {
  /** All that occur, in grid steps. */
  readonly lengths: readonly number[];
  text(length: number): string;
  legend(texts: string): string;
}

/** The paths with an arrowhead at each end, and plates with their lengths, which keep clear of `points` where they can. */
export function shortPathMarks(
  polygon: Polygon,
  paths: readonly ShortPath[],
  points: readonly GridPoint[],
  { pixel }: Gauge,
  wording: Wording,
): { lines: Mark[]; plates: Mark[] } {
  const routes = insetRoutes(
    polygon,
    paths.map(({ corners }) => corners),
    pixel,
  );
  const placed = platesFor(
    routes,
    paths.map(({ length }) => wording.text(length).replaceAll('\u00a0', '')),
    points,
    pixel,
  );
  // Where the plates would hide the proof, the legend has to do.
  const isCrowded = placed.filter(({ cost }) => cost >= HIDES.circle).length > Math.max(2, paths.length / 4);
  const plates = isCrowded && wording.lengths.length <= TONES.length ? [] : placed;

  const marks = TONES.map(({ name, colour, dashed }, tone) => {
    const lengths = wording.lengths.filter((_, index) => index % TONES.length === tone);
    const own = <T>(items: readonly T[]): T[] => items.filter((_, index) => lengths.includes(paths[index].length));
    const legend = wording.legend(lengths.map((length) => wording.text(length)).join(' or '));
    const line = stroked(
      'paths',
      name,
      own(routes).map((route) => route.flat()),
      colour,
      (dashed ? 1.8 : 2.3) * pixel,
    );
    const heads = own(routes).flatMap((route) => [arrowhead(route, pixel), arrowhead(route.toReversed(), pixel)]);
    const plate = { name: `${name} plate`, fill: COLOURS.paper, stroke: colour, lineWidth: 1.2 * pixel };
    return {
      line: { ...line, style: { ...line.style, dashed }, legend },
      heads: { ...stroked('arrowheads', `${name} arrowhead`, heads, colour, 1.7 * pixel), legend },
      plates: { kind: 'boxes', layer: 'lengths', boxes: own(plates).flatMap(({ box }) => box), style: plate } as const,
    };
  });
  const casing = stroked(
    'casings',
    'path casing',
    routes.map((route) => route.flat()),
    COLOURS.paper,
    3.6 * pixel,
  );
  return {
    lines: [casing, ...marks.flatMap(({ line, heads }) => [line, heads])],
    plates: [
      ...marks.map((mark) => mark.plates),
      { ...lettered('length', plates, SMALLEST * pixel, COLOURS.ink), layer: 'lengths' },
    ],
  };
}

/** What it costs to put a plate on each of these. */
const HIDES = { plate: 20, circle: 8, line: 1 };
type Plate = Label & { box: Box; cost: number };

function platesFor(
  routes: readonly Route[],
  texts: readonly string[],
  points: readonly GridPoint[],
  pixel: number,
): Plate[] {
  const size = SMALLEST * pixel;
  const ends = routes.flatMap((route) => [route[0], route.at(-1)!]);
  const around =
    (radius: number) =>
    ([x, y]: GridPoint): Box =>
      grown([x, y, x, y], radius * pixel);
  const [circles, lines] = [points.map(around(5.5)), [...ends.map(around(11)), ...routes.flatMap(stepsOf)]];
  const plates: Plate[] = [];
  // The shortest have the least choice.
  for (const [index, route] of [...routes.entries()].reverse()) {
    const text = texts[index];
    const length = stepsOf(route).reduce((sum, [x0, y0, x1, y1]) => sum + x1 - x0 + y1 - y0, 0);
    const [reachX, reachY] = [size * (textWidth(text) / 2 + 0.2), 0.56 * size];
    const choices = ALONG.map((share) => {
      const [x, y] = pointAlong(route, share * length);
      const box: Box = [x - reachX, y - reachY, x + reachX, y + reachY];
      const hidden = (others: readonly Box[]): number => others.filter((other) => meet(other, box)).length;
      const cost =
        HIDES.plate * hidden(plates.map((plate) => plate.box)) +
        HIDES.circle * hidden(circles) +
        HIDES.line * hidden(lines);
      return { x, y, text, box, cost };
    });
    plates.unshift(choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best)));
  }
  return plates;
}

/** Where a length may stand, as shares of its path, from the middle outwards. */
const ALONG = Array.from({ length: 19 }, (_, i) => 0.5 + ((i & 1 ? 1 : -1) * Math.ceil(i / 2)) / 24);

function pointAlong(corners: Route, distance: number): GridPoint {
  let left = distance;
  for (let i = 1; i < corners.length; i++) {
    const [[ax, ay], [bx, by]] = [corners[i - 1], corners[i]];
    const step = Math.abs(bx - ax) + Math.abs(by - ay);
    if (left <= step) return [ax + Math.sign(bx - ax) * left, ay + Math.sign(by - ay) * left];
    left -= step;
  }
  return corners.at(-1)!;
}

/** At the first corner. Its tip touches the circle that marks the vertex. */
function arrowhead([[x, y], next]: readonly GridPoint[], pixel: number): number[] {
  const [dx, dy] = [Math.sign(next[0] - x) * pixel, Math.sign(next[1] - y) * pixel];
  const at = (along: number, aside: number): number[] => [x + along * dx - aside * dy, y + along * dy + aside * dx];
  return [...at(11, 3.8), ...at(6.5, 0), ...at(11, -3.8)];
}
