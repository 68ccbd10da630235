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
import { ascends, axisOf, directionOf, DOWN, RIGHT, turnedLeft } from '../../support/direction.js';
import { orderBy } from '../../support/order.js';
import { describeVertex, nextCorners, touchingPoints, type FloorPlan, type Polygon } from '../polygon.js';

/** A floor plan with its incidences. */
export interface Office extends FloorPlan {
  /** Four vertices for each room, anticlockwise from the lower left. */
  readonly roomCorners: Int32Array;
  /** Four vertices for each corridor: the doorposts at its lower or left end, then the others, each pair ascending. */
  readonly doorposts: Int32Array;
  /** The room that each vertex belongs to. */
  readonly roomOf: Int32Array;
  /** Wall `w` leads from `roomCorners[w]` to the next corner. Its corridors are `doors[wallStarts[w]]` onwards. */
  readonly wallStarts: Int32Array;
  readonly doors: Int32Array;
}

/** The office, or else why the polygon is not office-like, with coordinates. */
export type OfficeRecovery = { office: Office; reason?: undefined } | { office?: undefined; reason: string };

/** A room's walls are in the order of the directions in which an anticlockwise walk runs along them. */
const wallAt = (room: number, side: number): number => 4 * room + turnedLeft(side);

/** The corner at which an anticlockwise walk comes to one side of a room. */
export function firstCornerOn(office: Office, room: number, side: number): number {
  return office.roomCorners[wallAt(room, side)];
}

/** The corridors that leave one side of a room, from left to right or from bottom to top. */
export function corridorsOn(office: Office, room: number, side: number): Int32Array {
  const wall = wallAt(room, side);
  return office.doors.subarray(office.wallStarts[wall], office.wallStarts[wall + 1]);
}

/** Where in `doorposts` the two vertices are that a corridor shares with the wall `side` which it leaves. */
export function doorwayAt(corridor: number, side: number): number {
  return 4 * corridor + (ascends(side) ? 0 : 2);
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
    if (heading[last] !== DOWN || heading[start] !== RIGHT) continue;
    const room = roomCorners.length / 4;
    let vertex = start;
    for (let direction = RIGHT; direction <= DOWN; direction++) {
      const corner = vertex;
      roomCorners.push(corner);
      roomOf[corner] = room;
      for (vertex = next[vertex]; heading[vertex] !== turnedLeft(direction); vertex = next[otherPost[vertex]]) {
        const post = nextInLine(vertex, direction);
        if (post < 0 || heading[post] !== direction) {
          return { reason: `the wall from the corner ${at(corner)} breaks off at ${at(vertex)} and does not go on` };
        }
        otherPost[vertex] = post;
        roomOf[vertex] = room;
        roomOf[post] = room;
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
    // The edge from the first doorpost leads out of the room.
    if (!ascends(heading[a])) continue;
    corridorOf[a] = doorposts.length / 4;
    corridorOf[previous[b]] = corridorOf[a];
    if (heading[a] === RIGHT) doorposts.push(a, b, next[a], previous[b]);
    else doorposts.push(b, a, previous[b], next[a]);
  }
  const stray = roomOf.indexOf(-1);
  if (stray >= 0) return { reason: `the vertex ${at(stray)} is neither a corner of a room nor one of a corridor` };

  for (let wall = 0; wall < roomCorners.length; wall++) {
    const [from, to] = [wallStarts[wall], wallStarts[wall + 1]];
    const descending = !ascends(wall % 4);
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

/** For the edge that leaves each vertex: its end, and its direction. */
function edgesOf(polygon: Polygon): { next: Int32Array; heading: Uint8Array } {
  const { xs, ys } = polygon;
  const next = nextCorners(polygon);
  const heading = new Uint8Array(xs.length);
  for (let from = 0; from < xs.length; from++) {
    heading[from] = directionOf(xs[next[from]] - xs[from], ys[next[from]] - ys[from]);
  }
  return { next, heading };
}

/** Finds the nearest vertex straight ahead in a direction, or -1. */
function lineStepper({ xs, ys }: Polygon): (vertex: number, direction: number) => number {
  const byRow = orderBy(ys, orderBy(xs));
  const lines = [byRow, orderBy(xs, byRow)].map((order, axis) => {
    const rank = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) rank[order[i]] = i;
    return { order, rank, level: axis === 0 ? ys : xs };
  });
  return (vertex, direction) => {
    const { order, rank, level } = lines[axisOf(direction)];
    const ahead = order[rank[vertex] + (ascends(direction) ? 1 : -1)] ?? -1;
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
