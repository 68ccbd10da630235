// The definitions, computed the slow way on the full grid of a small polygon's coordinates.
import { boundaryOf, type Box, type Polygon } from '../../src/geometry/polygon.js';

const distinct = (values: Float64Array) => [...new Set(values)].toSorted((a, b) => a - b);

export const contains = (outer: Box, inner: Box) =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && inner[2] <= outer[2] && inner[3] <= outer[3];

export const area = (boxes: Box[]) => boxes.reduce((sum, [x0, y0, x1, y1]) => sum + (x1 - x0) * (y1 - y0), 0);

export function bruteForce(polygon: Polygon) {
  const { xs, ys } = polygon;
  const vertices = [...xs.keys()];
  const [gridXs, gridYs] = [distinct(xs), distinct(ys)];
  const grid = gridXs.slice(1).flatMap((x, i) => gridYs.slice(1).map((y, j): Box => [gridXs[i], gridYs[j], x, y]));
  // A cell is inside if an odd number of corners lie to its lower left.
  const corners = boundaryOf(polygon);
  const isInside = ([x, y]: Box) => corners.xs.filter((cx, c) => cx <= x && corners.ys[c] <= y).length % 2 === 1;
  const cells = grid.filter(isInside);
  const outside = grid.filter((cell) => !isInside(cell));

  const sees = (v: number, [x0, y0, x1, y1]: Box) => {
    const hull: Box = [Math.min(xs[v], x0), Math.min(ys[v], y0), Math.max(xs[v], x1), Math.max(ys[v], y1)];
    return !outside.some((cell) => contains(hull, cell));
  };
  const viewers = cells.map((cell) => vertices.filter((v) => sees(v, cell)));

  // Relaxes the sides of all cells until nothing changes.
  const point = (x: number, y: number) => gridXs.indexOf(x) * gridYs.length + gridYs.indexOf(y);
  const sides = cells.flatMap(([x0, y0, x1, y1]) => [
    ...[y0, y1].map((y) => [point(x0, y), point(x1, y), x1 - x0]),
    ...[x0, x1].map((x) => [point(x, y0), point(x, y1), y1 - y0]),
  ]);
  const distances = vertices.map((source) => {
    const reached = new Float64Array(gridXs.length * gridYs.length).fill(Infinity);
    reached[point(xs[source], ys[source])] = 0;
    for (let changed = true; changed;) {
      changed = false;
      for (const [a, b, length] of sides) {
        if (reached[a] + length < reached[b]) [reached[b], changed] = [reached[a] + length, true];
        if (reached[b] + length < reached[a]) [reached[a], changed] = [reached[b] + length, true];
      }
    }
    return vertices.map((v) => reached[point(xs[v], ys[v])]);
  });

  const unseen = (guards: number[]) => cells.filter((_, i) => !viewers[i].some((v) => guards.includes(v)));
  const dispersion = (guards: number[]) =>
    Math.min(...guards.flatMap((a, i) => guards.slice(0, i).map((b) => distances[a][b])));

  /** Tries every way to see the unseen cell that has the fewest choices. */
  const exists = (radius: number, most = Infinity, guards: number[] = []): boolean => {
    const open = viewers.filter((list) => !list.some((v) => guards.includes(v)));
    if (open.length === 0) return true;
    if (guards.length >= most) return false;
    const choices = open.map((list) => list.filter((v) => guards.every((guard) => distances[guard][v] >= radius)));
    const fewest = choices.reduce((best, list) => (list.length < best.length ? list : best));
    return fewest.some((v) => exists(radius, most, [...guards, v]));
  };
  const optimum = () => {
    const radii = [...distinct(Float64Array.from(distances.flat())), Infinity];
    return radii.findLast((radius) => exists(radius))!;
  };
  const fewestGuards = (radius: number) => (exists(radius) ? vertices.find((most) => exists(radius, most)) : undefined);

  return { vertices, cells, sees, viewers, distances, unseen, dispersion, exists, optimum, fewestGuards };
}
