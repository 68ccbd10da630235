// Point guards from the definitions: every point of a lattice is listed, and every choice among them is tried.
import { fromGrid } from '../../../src/geometry/exact.js';
import { boundaryOf, boundsOf, type Point, type Polygon } from '../../../src/geometry/polygon.js';

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);

/** The lattice has `fineness` points to a grid step. */
export function lattice(polygon: Polygon, fineness: number) {
  const [left, bottom, right, top] = boundsOf(polygon);
  const corners = boundaryOf(polygon);
  const isFloor = (x: number, y: number) =>
    corners.xs.filter((cx, c) => cx <= x && corners.ys[c] <= y).length % 2 === 1;
  const all = range(left, right).flatMap((x) => range(bottom, top).map((y) => [x, y].map((v) => v * fineness)));
  const squares = all.filter(([x, y]) => isFloor(x / fineness, y / fineness));
  const walls = all.filter((square) => !squares.includes(square));

  const numbers = new Map<string, number>();
  const points: number[][] = [];
  const neighbours: Set<number>[] = [];
  const numberOf = (x: number, y: number) => {
    if (!numbers.has(`${x} ${y}`)) {
      numbers.set(`${x} ${y}`, points.push([x, y]) - 1);
      neighbours.push(new Set());
    }
    return numbers.get(`${x} ${y}`)!;
  };
  const join = (a: number, b: number) => neighbours[a].add(b) && neighbours[b].add(a);
  for (const [x, y] of squares) {
    for (let i = 0; i < fineness; i++) {
      for (let j = 0; j <= fineness; j++) {
        join(numberOf(x + i, y + j), numberOf(x + i + 1, y + j));
        join(numberOf(x + j, y + i), numberOf(x + j, y + i + 1));
      }
    }
  }
  const distances = points.map((_, source) => {
    const steps = new Int32Array(points.length).fill(-1);
    steps[source] = 0;
    const queue = [source];
    for (const point of queue) {
      for (const next of neighbours[point]) {
        if (steps[next] >= 0) continue;
        steps[next] = steps[point] + 1;
        queue.push(next);
      }
    }
    return steps;
  });

  const isBetween = (wall: number, square: number, at: number) =>
    wall + fineness > Math.min(square, at) && wall < Math.max(square + fineness, at);
  const sees = ([px, py]: number[], [x, y]: number[]) =>
    !walls.some(([wx, wy]) => isBetween(wx, x, px) && isBetween(wy, y, py));
  const viewers = squares.map((square) => [...points.keys()].filter((point) => sees(points[point], square)));

  /** `open` has the viewers that are left for each unseen square. A viewer that has failed is not tried again. */
  const search = (open: number[][], radius: number): number[] | undefined => {
    if (open.length === 0) return [];
    const failed = new Set<number>();
    for (const guard of open.reduce((best, list) => (list.length < best.length ? list : best))) {
      const isLeft = (point: number) => distances[guard][point] >= radius && !failed.has(point);
      const others = search(
        open.filter((list) => !list.includes(guard)).map((list) => list.filter(isLeft)),
        radius,
      );
      if (others) return [guard, ...others];
      failed.add(guard);
    }
    return undefined;
  };

  /** Guards that are `steps` of the polygon's grid apart, if the lattice has any. */
  const guardsAt = (steps: number) =>
    search(viewers, steps * fineness)?.map(
      (guard) => points[guard].map((v) => fromGrid(v, fineness * polygon.scale)) as Point,
    );
  return { viewers, distances, guardsAt };
}
