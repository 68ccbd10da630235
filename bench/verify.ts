// npm run bench -- verify [WORDS]   only one floor, or one size: hall 110000
import { randomOffice } from '../src/geometry/generators/random-office.js';
import { shortestPath } from '../src/geometry/paths/geodesics.js';
import type { GridPoint, Polygon } from '../src/geometry/polygon.js';
import { polygonFromPoints, polygonFromRings } from '../src/geometry/rings.js';
import { vertexFinder } from '../src/geometry/vertex-finder.js';
import { reduceToHall } from '../src/reduction/hall/reduction.js';
import { guardsForAssignment } from '../src/reduction/solution-maps.js';
import { placeGuards } from '../src/solver/offices/worst-case.js';
import { verify } from '../src/solver/verify.js';
import { seededRandom } from '../src/support/random.js';
import { inSeconds, startTable } from './measure.js';

interface Guarded {
  readonly polygon: Polygon;
  readonly guards: number[];
}

/** Each clause has three literals, of which the first is positive, so that making every variable true satisfies it. */
function hall(vertices: number): Guarded {
  const random = seededRandom(1);
  const variables = Math.round(vertices / 136);
  const literal = (place: number): number => random.between(1, variables) * (place === 0 || random.below(2) ? 1 : -1);
  const clauses = Array.from({ length: 4 * variables }, () => [0, 1, 2].map(literal));
  const instance = reduceToHall({ variables, clauses }, 6);
  const allTrue = Array.from({ length: variables }, () => true);
  return { polygon: instance.polygon, guards: guardsForAssignment(instance, allTrue) as number[] };
}

/** Shelves of 10 by 2 between aisles of width 2. The guards on a diagonal see every aisle, and are far from each other. */
function warehouse(vertices: number): Guarded {
  const count = Math.round(Math.sqrt(vertices / 4));
  const rectangle = (x: number, y: number, width: number, height: number): GridPoint[] => [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  const shelf = (i: number): GridPoint[] => rectangle(12 * (i % count) + 2, 4 * Math.floor(i / count) + 2, 10, 2);
  const outer = rectangle(0, 0, 12 * count + 2, 4 * count + 2);
  const polygon = polygonFromRings({ outer, holes: Array.from({ length: count * count }, (_, i) => shelf(i)) });
  const diagonal = Array.from({ length: count }, (_, i) => shelf(i * (count + 1))[0]);
  return { polygon, guards: [...diagonal, outer[2]].map(([x, y]) => vertexFinder(polygon)(x, y)) };
}

function office(vertices: number): Guarded {
  const { polygon } = randomOffice({ vertices, holes: true });
  return { polygon, guards: placeGuards(polygon).guards };
}

/** The three bits of `orientation` mirror x, mirror y, and swap the two. */
function turned({ xs, ys }: Polygon, vertex: number, orientation: number): GridPoint {
  const x = orientation & 1 ? 0 - xs[vertex] : xs[vertex];
  const y = orientation & 2 ? 0 - ys[vertex] : ys[vertex];
  return orientation & 4 ? [y, x] : [x, y];
}

function timed<T>(work: () => T): [result: T, seconds: number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
}

/** The seconds for checking the rings, for verifying, and for one path right across the floor. */
function measure({ polygon: original, guards }: Guarded, orientation: number): number[] {
  const points = new Float64Array(2 * original.xs.length);
  for (let vertex = 0; vertex < original.xs.length; vertex++)
    points.set(turned(original, vertex, orientation), 2 * vertex);
  const starts = [...original.ringStarts];
  const [polygon, reading] = timed(() => polygonFromPoints({ points, starts, scale: 1 }));
  const moved = guards.map((guard) => vertexFinder(polygon)(...turned(original, guard, orientation)));
  const [{ problem }, verifying] = timed(() => verify(polygon, moved));
  if (problem) throw new Error(problem);
  const [, finding] = timed(() => shortestPath({ ...polygon }, 0, polygon.xs.length - 1));
  return [reading, verifying, finding];
}

export function run(words: string[]): void {
  const columns = ['floor', 'vertices', 'guards', 'checking the rings', 'verifying', 'a path across'];
  const row = startTable('The verifier, within one process: the slowest of the eight orientations', columns);
  for (const floor of [hall, warehouse, office]) {
    for (const vertices of [110_000, 1_100_000]) {
      if (!words.every((word) => word === floor.name || word === String(vertices))) continue;
      const guarded = floor(vertices);
      const runs = Array.from({ length: 8 }, (_, orientation) => measure(guarded, orientation));
      const slowest = runs[0].map((_, step) => inSeconds(Math.max(...runs.map((times) => times[step]))));
      row(floor.name, guarded.polygon.xs.length, guarded.guards.length, ...slowest);
    }
  }
}
