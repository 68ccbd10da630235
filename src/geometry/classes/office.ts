// Recovers rooms and corridors from a bare boundary.
//
// In an office every convex vertex is a room's corner and every reflex vertex is a doorpost, so there is nothing to
// choose. From each lower left corner we walk round the room, and at a doorpost step to the next vertex in line:
//
//           |   |            |   |
//     +--<--b . a-----<------b . a--<--+
//     |                                |
//     +--------------->----------------+
//
// Then each doorway must face another. If that uses every vertex, the rectangles' boundaries add up to the polygon's,
// so they tile it: no test for overlaps is needed.
import { orderBy } from '../../support/order.js';
import { describeVertex, touchingPoints, type FloorPlan, type Polygon } from '../polygon.js';

/** A room's walls, anticlockwise. Wall `side` starts at corner `side`, and corner 0 is the lower left one. */
export const BOTTOM = 0;
export const RIGHT = 1;
export const TOP = 2;
export const LEFT = 3;

/** A floor plan with its incidences. */
export interface Office extends FloorPlan {
  /** Four vertices for each room, anticlockwise from the lower left. */
  readonly roomCorners: Int32Array;
  /** Four vertices for each corridor: the doorposts at its lower or left end, then the others, each pair ascending. */
  readonly doorposts: Int32Array;
  /** The room that each vertex belongs to. */
  readonly roomOf: Int32Array;
  /** The corridors that leave wall `4 * room + side` are `doors[wallStarts[wall]]` onwards, by ascending coordinate. */
  readonly wallStarts: Int32Array;
  readonly doors: Int32Array;
}

/** The office, or else why the polygon is not office-like, with coordinates. */
export type OfficeRecovery = { office: Office; reason?: undefined } | { office?: undefined; reason: string };

/** The corridors that leave one wall, from left to right or from bottom to top. */
export function corridorsOn(office: Office, room: number, side: number): Int32Array {
  return office.doors.subarray(office.wallStarts[4 * room + side], office.wallStarts[4 * room + side + 1]);
}

/** Where in `doorposts` the two vertices are that a corridor shares with the wall `side` which it leaves. */
export function doorwayAt(corridor: number, side: number): number {
  return 4 * corridor + (side === TOP || side === RIGHT ? 0 : 2);
}

/** Splits a polygon into rooms and corridors, in near-linear time. A rectangle is an office with one room. */
export function recoverOffice(polygon: Polygon): OfficeRecovery {
  const count = polygon.xs.length;
  const at = (vertex: number): string => describeVertex(polygon, vertex);
  if (polygon.ringVertices) return { reason: `two corners touch at ${at(touchingPoints(polygon)[0])}` };
  const { next, heading } = edgesOf(polygon);
  const nextInLine = lineStepper(polygon);

  const roomOf = new Int32Array(count).fill(-1);
  const otherPost = new Int32Array(count).fill(-1);
  const roomCorners: number[] = [];
  const wallStarts = [0];
  const firstPosts: number[] = [];
  for (let last = 0; last < count; last++) {
    const start = next[last];
    if (heading[last] !== LEFT || heading[start] !== BOTTOM) continue;
    const room = roomCorners.length / 4;
    let vertex = start;
    for (let side = 0; side < 4; side++) {
      const corner = vertex;
      roomCorners.push(corner);
      roomOf[corner] = room;
      for (vertex = next[vertex]; heading[vertex] !== (side + 1) % 4; vertex = next[otherPost[vertex]]) {
        const post = nextInLine(vertex, side);
        if (post < 0 || heading[post] !== side) {
          return { reason: `the wall from the corner ${at(corner)} breaks off at ${at(vertex)} and does not go on` };
        }
        otherPost[vertex] = post;
        roomOf[vertex] = roomOf[post] = room;
        firstPosts.push(vertex);
      }
      wallStarts.push(firstPosts.length);
    }
    if (vertex !== start) return { reason: `the walls from the corner ${at(start)} do not close into a rectangle` };
  }

  const doors = new Int32Array(firstPosts.length);
  const corridorOf = new Int32Array(count);
  const doorposts: number[] = [];
  const previous = new Int32Array(count);
  for (let vertex = 0; vertex < count; vertex++) previous[next[vertex]] = vertex;
  for (const a of firstPosts) {
    const b = otherPost[a];
    if (otherPost[previous[b]] !== next[a]) {
      return { reason: `the opening from ${at(a)} to ${at(b)} is no straight corridor to the wall of another room` };
    }
    const side = (heading[a] + 1) % 4;
    if (side === BOTTOM || side === LEFT) continue;
    corridorOf[a] = corridorOf[previous[b]] = doorposts.length / 4;
    if (side === RIGHT) doorposts.push(a, b, next[a], previous[b]);
    else doorposts.push(b, a, previous[b], next[a]);
  }
  const stray = roomOf.indexOf(-1);
  if (stray >= 0) return { reason: `the vertex ${at(stray)} is neither a corner of a room nor one of a corridor` };

  for (let wall = 0; wall < roomCorners.length; wall++) {
    const [from, to] = [wallStarts[wall], wallStarts[wall + 1]];
    const descending = wall % 4 >= TOP;
    for (let door = from; door < to; door++)
      doors[descending ? from + to - 1 - door : door] = corridorOf[firstPosts[door]];
  }
  return {
    office: {
      rooms: boxesBetween(polygon, roomCorners, 2),
      corridors: boxesBetween(polygon, doorposts, 3),
      roomCorners: Int32Array.from(roomCorners),
      doorposts: Int32Array.from(doorposts),
      roomOf,
      wallStarts: Int32Array.from(wallStarts),
      doors,
    },
  };
}

/** For the edge that leaves each vertex: its end, and which wall of a room would run in its direction. */
function edgesOf({ xs, ys, ringStarts }: Polygon): { next: Int32Array; heading: Uint8Array } {
  const next = new Int32Array(xs.length);
  const heading = new Uint8Array(xs.length);
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    for (let from = ringStarts[ring]; from < ringStarts[ring + 1]; from++) {
      const to = from + 1 < ringStarts[ring + 1] ? from + 1 : ringStarts[ring];
      next[from] = to;
      heading[from] = xs[to] > xs[from] ? BOTTOM : xs[to] < xs[from] ? TOP : ys[to] > ys[from] ? RIGHT : LEFT;
    }
  }
  return { next, heading };
}

/** Finds the nearest vertex straight ahead in the direction of a wall, or -1. */
function lineStepper({ xs, ys }: Polygon): (vertex: number, side: number) => number {
  const byRow = orderBy(ys, orderBy(xs));
  const lines = [byRow, orderBy(xs, byRow)].map((order, axis) => {
    const rank = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) rank[order[i]] = i;
    return { order, rank, level: axis === 0 ? ys : xs };
  });
  return (vertex, side) => {
    const { order, rank, level } = lines[side % 2];
    const ahead = order[rank[vertex] + (side < TOP ? 1 : -1)] ?? -1;
    return ahead >= 0 && level[ahead] === level[vertex] ? ahead : -1;
  };
}

/** One box for every four vertices, of which the first is its lower left corner. */
function boxesBetween({ xs, ys }: Polygon, vertices: number[], upperRight: number): Float64Array {
  const boxes = new Float64Array(vertices.length);
  for (let i = 0; i < vertices.length; i += 4) {
    boxes[i] = xs[vertices[i]];
    boxes[i + 1] = ys[vertices[i]];
    boxes[i + 2] = xs[vertices[i + upperRight]];
    boxes[i + 3] = ys[vertices[i + upperRight]];
  }
  return boxes;
}
