// The planar graphs that generated formulas are built on. A *skeleton* is bipartite, with black and white nodes, and every
// white node has degree 3. Some of its edges form a matching that covers all white nodes.
//
// pigeonhole.ts and tseitin.ts put a variable on each edge and a constraint on each node. The formula is planar because
// the skeleton is, and it is as hard as the skeleton is difficult to cut in half. So there are two ways to grow one:
// rungs make it harder, and cubes only larger.
import { embed } from '../../graph/planarity/planarity.js';
import { Tracks } from '../../graph/crossings/tracks.js';
import { invariant } from '../../support/invariant.js';
import type { Random } from '../../support/random.js';

/** An edge of a bipartite graph, and whether it is in a matching that covers all white nodes. */
export interface SkeletonEdge {
  readonly black: number;
  readonly white: number;
  readonly matched: boolean;
}

/** K3,3 without one white node. */
export function smallestSkeleton(): SkeletonEdge[] {
  return [0, 1, 2].flatMap((black) => [0, 1].map((white) => ({ black, white: 3 + white, matched: black === white })));
}

type Colour = 'black' | 'white';
/** A corner of a triangle, on the face x + y + z = side of the octahedron. */
type Corner = readonly [x: number, y: number];

/**
 * A honeycomb on the sphere, with 12 × side² edges: the dual of an octahedron whose faces are cut into side²
 * triangles. No planar graph is cut in half much less easily, and the width of that cut is what a solver pays for.
 */
export function honeycomb(side: number): SkeletonEdge[] {
  // Each triangle is a node, and each side that two of them share is an edge, which is named by its two corners.
  const edges = new Map<string, SkeletonEdge>();
  let node = 0;
  for (let octant = 0; octant < 8; octant++) {
    const [xSign, ySign, zSign] = [1, 2, 4].map((bit) => (octant & bit ? -1 : 1));
    const isMirrored = xSign * ySign * zSign < 0;
    for (const { corners, pointsUp } of trianglesOf(side)) {
      const colour: Colour = pointsUp === isMirrored ? 'white' : 'black';
      const names = corners.map(([x, y]) => [x * xSign, y * ySign, (side - x - y) * zSign].join());
      corners.forEach(([x, y], opposite) => {
        const name = names.toSpliced(opposite, 1).sort().join(' ');
        // The corners of every triangle fall into three classes, so the sides opposite one class are a perfect matching.
        const edge = edges.get(name) ?? { black: 0, white: 0, matched: (x + 2 * y) % 3 === 0 };
        edges.set(name, { ...edge, [colour]: node });
      });
      node++;
    }
  }
  return [...edges.values()];
}

function* trianglesOf(side: number): Generator<{ corners: Corner[]; pointsUp: boolean }> {
  for (let x = 0; x < side; x++) {
    for (let y = 0; x + y < side; y++) {
      const shared: Corner[] = [
        [x + 1, y],
        [x, y + 1],
      ];
      yield { corners: [[x, y], ...shared], pointsUp: true };
      if (x + y + 1 < side) yield { corners: [[x + 1, y + 1], ...shared], pointsUp: false };
    }
  }
}

/**
 * Grows a skeleton by six edges at a time, to at most `most`. Each step joins two sides of a face by two rungs, which
 * adds two black and two white nodes of degree 3, all matched.
 *
 *     ●───────────○          ●───○───●───○   here
 *                      =>        │   │
 *     ○───────────●          ○───●───○───●   there
 */
export function addRungs(start: readonly SkeletonEdge[], most: number, random: Random): SkeletonEdge[] {
  const ends = Int32Array.from(start.flatMap(({ black, white }) => [black, white]));
  const nodes = ends.reduce((count, node) => Math.max(count, node + 1), 0);
  const embedded = embed({ nodes, ends });
  invariant(embedded !== undefined, 'a skeleton is planar');
  const plane = new Tracks(embedded, new Int32Array(ends.length));
  const blacks = new Set(start.map(({ black }) => black));
  const matched = start.map((edge) => edge.matched);

  /** Cuts an edge in three, from its black end. Gives the darts that go on from the new white and black node. */
  const trisect = (dart: number): { white: number; black: number } => {
    const white = plane.subdivide(dart, 0, 0);
    const black = plane.subdivide(white, 0, 0);
    blacks.add(plane.tail[black]);
    matched.push(!matched[dart >> 1], matched[dart >> 1]);
    return { white, black };
  };
  const addRung = (from: number, to: number): void => {
    const rung = plane.newEdge();
    plane.attach(rung, plane.tail[from], from, 0);
    plane.attach(rung ^ 1, plane.tail[to], to, 0);
    matched.push(false);
  };

  while (matched.length + 6 <= most) {
    const first = random.below(plane.darts);
    if (!blacks.has(plane.tail[first])) continue;
    const others = everyOtherSide(plane, first);
    const here = trisect(first);
    const there = trisect(others[random.below(others.length)]);
    addRung(here.black, there.white);
    addRung(here.white, there.black);
  }
  return matched.map((isMatched, edge) => {
    const fromBlack = blacks.has(plane.tail[2 * edge]) ? 2 * edge : 2 * edge + 1;
    return { black: plane.tail[fromBlack], white: plane.tail[fromBlack ^ 1], matched: isMatched };
  });
}

/** The other darts of a face that leave a node of the same colour as `first` does. */
function everyOtherSide({ next }: Tracks, first: number): number[] {
  const twoOn = (dart: number): number => next[next[dart ^ 1] ^ 1];
  const others: number[] = [];
  for (let dart = twoOn(first); dart !== first; dart = twoOn(dart)) others.push(dart);
  return others;
}

/**
 * Grows a skeleton by nine edges at a time, to at most `most`. Each step puts a cube less one corner in the place of a
 * node of degree 3. Unlike rungs, that widens no cut, so the formula grows no harder for its size.
 *
 *            │                      corner 0
 *            ●          =>        ╱          ╲           The three corners take over the centre's edges,
 *          ╱   ╲             side 2 ─ centre ─ side 0     and have its colour.
 *                               │       │       │
 *                           corner 2 ─ side 1 ─ corner 1
 */
export function addCubes(start: readonly SkeletonEdge[], most: number, random: Random): SkeletonEdge[] {
  const skeleton: SkeletonEdge[] = [];
  const edgesOf: number[][] = [];
  const attach = (node: number, edge: number): void => {
    edgesOf[node] ??= [];
    edgesOf[node].push(edge);
  };
  const add = (edge: SkeletonEdge): void => {
    attach(edge.black, skeleton.length);
    attach(edge.white, skeleton.length);
    skeleton.push(edge);
  };
  start.forEach(add);

  while (skeleton.length + 9 <= most) {
    const colour: Colour = random.below(2) === 0 ? 'black' : 'white';
    const centre = skeleton[random.below(skeleton.length)][colour];
    if (edgesOf[centre].length < 3) continue;
    const first = edgesOf.length;
    const corner = (index: number): number => first + (index % 3);
    const side = (index: number): number => first + 3 + index;
    const join = (own: number, other: number, matched: boolean): void =>
      add(colour === 'black' ? { black: own, white: other, matched } : { black: other, white: own, matched });

    // The first corner takes over the centre's place in the matching, and the new nodes match the rest.
    const outer = edgesOf[centre].toSorted((a, b) => Number(skeleton[b].matched) - Number(skeleton[a].matched));
    edgesOf[centre] = [];
    for (const [index, edge] of outer.entries()) {
      skeleton[edge] = { ...skeleton[edge], [colour]: corner(index) };
      attach(corner(index), edge);
      join(corner(index), side(index), false);
      join(corner(index + 1), side(index), index < 2);
      join(centre, side(index), index === 2);
    }
  }
  return skeleton;
}

/** For each node of one colour, the numbers (from 1) of its edges. */
export function edgesAt(skeleton: readonly SkeletonEdge[], colour: Colour): number[][] {
  const groups: number[][] = [];
  skeleton.forEach((edge, index) => {
    groups[edge[colour]] ??= [];
    groups[edge[colour]].push(index + 1);
  });
  return Object.values(groups);
}
