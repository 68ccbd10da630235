// A sparse graph on the vertices whose path lengths are the L1 geodesic distances.
//
// A shortest path can be pulled taut until each step joins two vertices that span a rectangle inside the polygon.
// If that rectangle holds a third vertex, the step can go through it at no cost. So only empty rectangles need edges,
// and one walk to the right from each vertex finds them all.
import { LimitError } from '../../support/errors.js';
import { columnsOf, LEFT, NONE, RIGHT, type Columns } from '../sight/columns.js';
import { IntList, type Lists } from '../../support/lists.js';
import type { Polygon } from '../polygon.js';
import type { Tick } from '../../support/stop.js';

const MAX_EDGES = 100_000_000;

const known = new WeakMap<Polygon, { radius: number; neighbours: Lists }>();

/** Each vertex's neighbours. Edges of length `radius` or more may be missing. An edge is as long as its L1 span. */
export function sightGraph(polygon: Polygon, radius: number, tick: Tick): Lists {
  const earlier = known.get(polygon);
  if (earlier && earlier.radius >= radius) return earlier.neighbours;
  const ends = findEdges(polygon, columnsOf(polygon, tick), radius, tick);
  const starts = new Int32Array(polygon.xs.length + 1);
  for (let i = 0; i < ends.length; i++) starts[ends[i]]++;
  for (let vertex = 0; vertex < polygon.xs.length; vertex++) starts[vertex + 1] += starts[vertex];
  const items = new Int32Array(ends.length);
  for (let i = 0; i < ends.length; i++) items[--starts[ends[i]]] = ends[i ^ 1];
  known.set(polygon, { radius, neighbours: { starts, items } });
  return { starts, items };
}

/** The two ends of each edge in turn. */
function findEdges({ xs, ys }: Polygon, columns: Columns, radius: number, tick: Tick): Int32Array {
  const { vertexAt, levelAt, beside, floor, ceiling, sideStart, sideEnd } = columns;
  const ends = new IntList();
  const join = (from: number, to: number): void => {
    const a = vertexAt[from];
    const b = vertexAt[to];
    if (xs[b] - xs[a] + Math.abs(ys[b] - ys[a]) >= radius) return;
    if (ends.length === 2 * MAX_EDGES) {
      throw new LimitError(`more than the limit of ${MAX_EDGES} pairs of vertices face each other`);
    }
    ends.push(a);
    ends.push(b);
  };
  const shareColumn = (place: number, other: number, side: number): boolean =>
    beside[2 * place + side] !== NONE && beside[2 * place + side] === beside[2 * other + side];

  for (let place = 0; place < xs.length; place++) {
    const hasNext = place + 1 < xs.length;
    if (hasNext && (shareColumn(place, place + 1, LEFT) || shareColumn(place, place + 1, RIGHT))) {
      join(place, place + 1);
    }

    // Vertices from `low` to `high` are those that no nearer vertex or edge hides.
    const level = levelAt[place];
    let low = place > 0 && shareColumn(place, place - 1, RIGHT) ? levelAt[place - 1] + 1 : 0;
    let high = hasNext && shareColumn(place, place + 1, RIGHT) ? levelAt[place + 1] - 1 : xs.length;
    let column = beside[2 * place + RIGHT];
    while (column !== NONE && columns.x(column, RIGHT) - xs[vertexAt[place]] < radius) {
      tick();
      low = Math.max(low, floor[column]);
      high = Math.min(high, ceiling[column]);
      const above = columns.firstFrom(column, RIGHT, level);
      if (above < sideEnd[2 * column + RIGHT] && levelAt[above] <= high) {
        join(place, above);
        if (levelAt[above] === level) break;
        high = levelAt[above] - 1;
      }
      if (above > sideStart[2 * column + RIGHT] && levelAt[above - 1] >= low) {
        join(place, above - 1);
        low = levelAt[above - 1] + 1;
      }
      column = columns.across(column, RIGHT, level === ceiling[column] ? level - 1 : level);
    }
  }
  return ends.view();
}
