// Shortest paths between vertices that are too close, each with its length. A path that runs past two other vertices
// shows that those are too close as well, so it stands for them.
//
//     ───○◄───3────○──►○───      one path for three pairs
import { grown, hull, meet, overlap } from '../../geometry/box.js';
import { fromGrid } from '../../geometry/exact.js';
import { shortestPath } from '../../geometry/paths/geodesics.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { lettered, SMALLEST, stroked } from '../scene/marks.js';
import { geodesicLine } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import type { Gauge, Label, Mark } from '../scene/scene.js';
import { textWidth } from '../scene/text.js';

export interface ShortPath {
  /** In axis-parallel steps. */
  readonly corners: readonly GridPoint[];
  /** In grid steps. */
  readonly length: number;
}

/** Longest first. Both ends of each pair lie on one of them. */
export function pathsFor(polygon: Polygon, pairs: readonly (readonly [GridPoint, GridPoint])[]): ShortPath[] {
  const vertexAt = vertexFinder(polygon);
  const all = pairs.map(([from, to]): ShortPath => {
    const ends = [vertexAt(...from), vertexAt(...to)] as const;
    const line = geodesicLine(polygon, ...ends);
    const corners = line.flatMap((x, i): GridPoint[] => (i & 1 ? [] : [[x, line[i + 1]]]));
    return { corners, length: shortestPath(polygon, ...ends).length };
  });
  const kept: ShortPath[] = [];
  for (const path of all.sort((a, b) => b.length - a.length)) {
    const ends = [path.corners[0], path.corners.at(-1)!];
    if (!kept.some((longer) => ends.every((end) => passes(longer, end)))) kept.push(path);
  }
  return kept;
}

function passes(path: ShortPath, [x, y]: GridPoint): boolean {
  return stepsOf(path).some(([x0, y0, x1, y1]) => x0 <= x && x <= x1 && y0 <= y && y <= y1);
}

/** Paths that share a stretch run side by side, in lanes that are this many pixels apart and differ in colour. */
const LANE = 5;
const LANE_COLOURS = [COLOURS.path, COLOURS.darkPurple, COLOURS.regionEdge];

export function lanesOf(paths: readonly ShortPath[]): number[] {
  const lanes: number[] = [];
  for (const path of paths) {
    const taken = lanes.filter((_, other) => runTogether(path, paths[other]));
    lanes.push(Array.from({ length: taken.length + 1 }, (_, lane) => lane).find((lane) => !taken.includes(lane))!);
  }
  return lanes;
}

/** The paths with an arrowhead at each end, and then their lengths, which keep clear of `points` where they can. */
export function shortPathMarks(
  paths: readonly ShortPath[],
  points: readonly GridPoint[],
  scale: number,
  { pixel }: Gauge,
  legend: string,
): { lines: Mark[]; lengths: Mark[] } {
  const lanes = lanesOf(paths);
  const drawn = paths.map((path, index) => shifted(path, outwards(lanes[index]) * LANE * pixel));
  const plates = platesFor(drawn, points, scale, pixel);
  const marks = LANE_COLOURS.map((colour, tone) => {
    const own = <T>(items: readonly T[]): T[] =>
      items.filter((_, index) => lanes[index] % LANE_COLOURS.length === tone);
    const name = ['path', 'second path', 'third path'][tone];
    const lines = own(drawn).map(({ corners }) => corners.flat());
    const heads = own(drawn).flatMap(({ corners }) => [
      arrowhead(corners, pixel),
      arrowhead(corners.toReversed(), pixel),
    ]);
    const plate = { name: `${name} plate`, fill: COLOURS.paper, stroke: colour, lineWidth: 1.2 * pixel };
    return {
      line: { ...stroked('paths', name, lines, colour, 2.3 * pixel), legend: tone === 0 ? legend : undefined },
      heads: stroked('arrowheads', `${name} arrowhead`, heads, colour, 1.7 * pixel),
      plates: { kind: 'boxes', layer: 'lengths', boxes: own(plates).flatMap(({ box }) => box), style: plate } as const,
    };
  });
  const casing = stroked(
    'casings',
    'path casing',
    drawn.map(({ corners }) => corners.flat()),
    COLOURS.paper,
    4.2 * pixel,
  );
  return {
    lines: [casing, ...marks.flatMap(({ line, heads }) => [line, heads])],
    lengths: [
      ...marks.map((mark) => mark.plates),
      { ...lettered('length', plates, SMALLEST * pixel, COLOURS.ink), layer: 'lengths' },
    ],
  };
}

/** 0, 1, -1, 2, -2 and so on. */
function outwards(index: number): number {
  return (index & 1 ? 1 : -1) * Math.ceil(index / 2);
}

function stepsOf({ corners }: ShortPath): Box[] {
  return corners.slice(1).map(([x, y], i) =>
    hull([
      [x, y, x, y],
      [...corners[i], ...corners[i]],
    ]),
  );
}

function runTogether(one: ShortPath, other: ShortPath): boolean {
  const share = (a: Box, b: Box): boolean => {
    const [x0, y0, x1, y1] = overlap(a, b);
    return x0 <= x1 && y0 <= y1 && (x0 < x1 || y0 < y1);
  };
  return stepsOf(one).some((a) => stepsOf(other).some((b) => share(a, b)));
}

/** Moves each step sideways, so that the ends stay level with their vertices. */
function shifted({ corners, length }: ShortPath, by: number): ShortPath {
  const moved = corners.map(([x, y], i): GridPoint => {
    const neighbours = [corners[i - 1], corners[i + 1]].filter(Boolean);
    const [upright, level] = [neighbours.some(([other]) => other === x), neighbours.some(([, other]) => other === y)];
    return [upright ? x + by : x, level ? y + by : y];
  });
  return { corners: moved, length };
}

function platesFor(
  paths: readonly ShortPath[],
  points: readonly GridPoint[],
  scale: number,
  pixel: number,
): (Label & { box: Box })[] {
  const size = SMALLEST * pixel;
  const ends = paths.flatMap(({ corners }) => [corners[0], corners.at(-1)!]);
  const around =
    (radius: number) =>
    ([x, y]: GridPoint): Box =>
      grown([x, y, x, y], radius * pixel);
  const [circles, arrowheads, steps] = [points.map(around(5.5)), ends.map(around(11)), paths.flatMap(stepsOf)];
  const plates: (Label & { box: Box })[] = [];
  // The shortest have the least choice.
  for (const path of paths.toReversed()) {
    const text = String(fromGrid(path.length, scale));
    const [reachX, reachY] = [size * (textWidth(text) / 2 + 0.2), 0.56 * size];
    const choices = ALONG.map((share) => {
      const [x, y] = pointAlong(path, share * path.length);
      const box: Box = [x - reachX, y - reachY, x + reachX, y + reachY];
      const hidden = (others: readonly Box[]): number => others.filter((other) => meet(other, box)).length;
      const cost =
        20 * hidden(plates.map((plate) => plate.box)) + 8 * hidden(circles) + hidden(steps) + hidden(arrowheads);
      return { x, y, text, box, cost };
    });
    plates.unshift(choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best)));
  }
  return plates;
}

/** Where a length may stand, as shares of its path, from the middle outwards. */
const ALONG = Array.from({ length: 19 }, (_, i) => 0.5 + outwards(i) / 24);

function pointAlong({ corners }: ShortPath, distance: number): GridPoint {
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
