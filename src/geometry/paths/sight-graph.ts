// A sparse graph on the vertices whose path lengths are the L1 geodesic distances.
//
// A shortest path can be pulled taut until each step joins two vertices that span a rectangle inside the polygon.
// If that rectangle holds a third vertex, the step can go through it at no cost. So only empty rectangles need edges,
// and one walk to the right from each vertex finds them all. Each vertex that it finds hides those behind it:
//
//   high . . . a
//              : . . . . . . . c . . . . . .      The walk from p finds a, b and c. It leaps over the columns that
//      p - - - - - - - - - - - - - - - - - |      have no vertex between `low` and `high`, so it costs a logarithm
//                    : . . . . . . . . . . wall   for each edge, however wide the floor is.
//    low . . . . . . b
import { LEFT, RIGHT } from '../../support/direction.js';
import { LimitError } from '../../support/errors.js';
import { ListsBuilder, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import type { Polygon } from '../polygon.js';
import { columnsOf, NONE, type Columns, type Side } from '../sight/columns.js';
import { Ahead } from './ahead.js';

const MAX_EDGES = 100_000_000;

const known = new WeakMap<Polygon, { radius: number; neighbours: Lists }>();

/** Each vertex's neighbours. Edges of length `radius` or more may be missing. An edge is as long as its L1 span. */
export function sightGraph(polygon: Polygon, radius: number, tick: Tick): Lists {
  const earlier = known.get(polygon);
  if (earlier && earlier.radius >= radius) return earlier.neighbours;
  const columns = columnsOf(polygon, tick);
  const neighbours = bothWays(columns, findEdges(columns, radius, tick));
  known.set(polygon, { radius, neighbours });
  return neighbours;
}

/** List `i` has the later places that are joined to the `i`-th place from the end. */
function findEdges(columns: Columns, radius: number, tick: Tick): Lists {
  const { levelAt, xAt, heights, floor, ceiling } = columns;
  const ahead = new Ahead(columns);
  // Keeping track of what lies ahead pays only once many steps have found nothing.
  let patience = levelAt.length / 2;
  const edges = new ListsBuilder();
  const join = (from: number, to: number): void => {
    if (xAt[to] - xAt[from] + Math.abs(heights[levelAt[to]] - heights[levelAt[from]]) < radius) edges.push(to);
  };
  const sharesWithNext = (place: number, side: Side): boolean =>
    place >= 0 &&
    place + 1 < levelAt.length &&
    columns.besideOf(place, side) !== NONE &&
    columns.besideOf(place, side) === columns.besideOf(place + 1, side);

  const walk = (place: number): void => {
    const level = levelAt[place];
    let low = sharesWithNext(place - 1, RIGHT) ? levelAt[place - 1] + 1 : 0;
    let high = sharesWithNext(place, RIGHT) ? levelAt[place + 1] - 1 : heights.length;
    let column = columns.besideOf(place, RIGHT);
    while (column !== NONE && columns.x(column, RIGHT) - xAt[place] < radius) {
      tick();
      low = Math.max(low, floor[column]);
      high = Math.min(high, ceiling[column]);
      const above = columns.firstFrom(column, RIGHT, level);
      const findsAbove = above < columns.endOn(column, RIGHT) && levelAt[above] <= high;
      const findsBelow = above > columns.firstOn(column, RIGHT) && levelAt[above - 1] >= low;
      if (findsAbove) {
        join(place, above);
        if (levelAt[above] === level) return;
        high = levelAt[above] - 1;
      }
      if (findsBelow) {
        join(place, above - 1);
        low = levelAt[above - 1] + 1;
      }
      const band = level === ceiling[column] ? level - 1 : level;
      column = columns.across(column, RIGHT, band);
      if (column === NONE || findsAbove || findsBelow) continue;
      patience--;
      if (patience > 0) continue;
      ahead.moveTo(place);
      column = ahead.leap(band, low, high);
    }
  };

  for (let place = levelAt.length - 1; place >= 0; place--) {
    if (sharesWithNext(place, LEFT) || sharesWithNext(place, RIGHT)) join(place, place + 1);
    walk(place);
    edges.close();
    if (edges.length > MAX_EDGES) {
      throw new LimitError(`more than the limit of ${MAX_EDGES} pairs of vertices face each other`);
    }
  }
  return edges.build();
}

/** Lists each edge at both of its vertices. */
function bothWays({ vertexAt }: Columns, edges: Lists): Lists {
  const count = vertexAt.length;
  const eachEdge = (visit: (vertex: number, other: number) => void): void => {
    for (let list = count - 1; list >= 0; list--) {
      const from = vertexAt[count - 1 - list];
      for (let i = edges.starts[list]; i < edges.starts[list + 1]; i++) {
        visit(from, vertexAt[edges.items[i]]);
        visit(vertexAt[edges.items[i]], from);
      }
    }
  };
  const starts = new Int32Array(count + 1);
  eachEdge((vertex) => starts[vertex]++);
  for (let vertex = 0; vertex < count; vertex++) starts[vertex + 1] += starts[vertex];
  const items = new Int32Array(2 * edges.items.length);
  eachEdge((vertex, other) => {
    starts[vertex]--;
    items[starts[vertex]] = other;
  });
  return { starts, items };
}
