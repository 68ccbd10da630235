// Shortest paths between vertices that are too close, each with its length. A path that runs past two other vertices
// shows that those are too close as well, so it stands for them.
//
//        ┌───── 3 ─────┐
//     ───○─────────○───○───      one path for three pairs
import { describeExact, fromGrid } from '../../geometry/exact.js';
import { shortestPath } from '../../geometry/paths/geodesics.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { meet } from '../scene/free-space.js';
import { lettered, SMALLEST, stroked } from '../scene/marks.js';
import { geodesicLine } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import { grown } from '../scene/projection.js';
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

export function passes({ corners }: ShortPath, [x, y]: GridPoint): boolean {
  const between = (value: number, a: number, b: number): boolean => Math.min(a, b) <= value && value <= Math.max(a, b);
  return corners.slice(1).some(([bx, by], i) => between(x, corners[i][0], bx) && between(y, corners[i][1], by));
}

/** The paths with an arrowhead at each end, and then their lengths, which keep clear of `points` where they can. */
export function shortPathMarks(
  paths: readonly ShortPath[],
  points: readonly GridPoint[],
  scale: number,
  { pixel }: Gauge,
  legend: string,
): { lines: Mark[]; lengths: Mark[] } {
  const size = SMALLEST * pixel;
  const taken = points.map(([x, y]) => grown([x, y, x, y], 5 * pixel));
  const labels: Label[] = [];
  const plates: Box[] = [];
  // The shortest have the least choice.
  for (const path of paths.toReversed()) {
    const text = describeExact(fromGrid(path.length, scale));
    const [reachX, reachY] = [size * (textWidth(text) / 2 + 0.2), 0.56 * size];
    const places = ALONG.map((share) => pointAlong(path, share * path.length));
    const plateAt = ([x, y]: GridPoint): Box => [x - reachX, y - reachY, x + reachX, y + reachY];
    const badness = (place: GridPoint): number =>
      3 * plates.filter((plate) => meet(plate, plateAt(place))).length +
      2 * taken.filter((box) => meet(box, plateAt(place))).length +
      paths.filter((other) => passes(other, place)).length;
    const [x, y] = places.reduce((best, place) => (badness(place) < badness(best) ? place : best));
    labels.push({ x, y, text });
    plates.push(plateAt([x, y]));
  }
  const lines = paths.map(({ corners }) => corners.flat());
  const heads = paths.flatMap((path) => [arrowhead(path, 1, pixel), arrowhead(path, -1, pixel)]);
  const plate = { name: 'length plate', fill: COLOURS.paper, stroke: COLOURS.path, lineWidth: 0.9 * pixel };
  return {
    lines: [
      stroked('paths', 'path casing', lines, COLOURS.paper, 4.4 * pixel),
      { ...stroked('paths', 'path', lines, COLOURS.path, 2.4 * pixel), legend },
      stroked('paths', 'arrowhead', heads, COLOURS.path, 1.8 * pixel),
    ],
    lengths: [
      { kind: 'boxes', layer: 'paths', boxes: plates.flat(), style: plate },
      { ...lettered('length', labels, size, COLOURS.ink), layer: 'lengths' },
    ],
  };
}

/** Where a length may stand, as shares of its path, from the middle outwards. */
const ALONG = Array.from({ length: 19 }, (_, i) => 0.5 + ((i & 1 ? 1 : -1) * Math.ceil(i / 2)) / 24);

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

/** At the start if `way` is 1, or at the end if it is -1. Its tip touches the circle that marks the vertex. */
function arrowhead({ corners }: ShortPath, way: number, pixel: number): number[] {
  const [[x, y], next] = way > 0 ? corners : corners.toReversed();
  const [dx, dy] = [Math.sign(next[0] - x) * pixel, Math.sign(next[1] - y) * pixel];
  const at = (along: number, aside: number): number[] => [x + along * dx - aside * dy, y + along * dy + aside * dx];
  return [...at(11, 3.8), ...at(6.5, 0), ...at(11, -3.8)];
}
