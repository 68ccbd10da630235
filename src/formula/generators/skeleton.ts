import { embed } from '../../graph/planarity/planarity.js';
import { Wiring } from '../../graph/crossings/tracks.js';
import type { Random } from '../../support/random.js';

/** An edge of a bipartite graph, and whether it is in a matching that covers all white nodes. */
export interface Link {
  readonly black: number;
  readonly white: number;
  readonly matched: boolean;
}

/** K3,3 without one white node. */
export function smallestSkeleton(): Link[] {
  return [0, 1, 2].flatMap((black) => [0, 1].map((white) => ({ black, white: 3 + white, matched: black === white })));
}

/**
 * A honeycomb on the sphere, with 12 × side² edges: the dual of an octahedron whose faces are cut into side²
 * triangles. No planar graph is cut in half much less easily, and the width of that cut is what a solver pays for.
 */
export function honeycomb(side: number): Link[] {
  const links = new Map<string, Link>();
  let triangles = 0;
  const addTriangle = (corners: number[][], signs: number[], pointsUp: boolean): void => {
    const colour = signs[0] * signs[1] * signs[2] > 0 === pointsUp ? 'black' : 'white';
    const names = corners.map(([x, y]) => [x * signs[0], y * signs[1], (side - x - y) * signs[2]].join());
    corners.forEach(([x, y], opposite) => {
      const key = names.toSpliced(opposite, 1).sort().join(' ');
      // The corners of every triangle have three colours, so the sides opposite one colour are a perfect matching.
      const link = links.get(key) ?? { black: 0, white: 0, matched: (x + 2 * y) % 3 === 0 };
      links.set(key, { ...link, [colour]: triangles });
    });
    triangles++;
  };
  for (let octant = 0; octant < 8; octant++) {
    const signs = [1, 2, 4].map((bit) => (octant & bit ? -1 : 1));
    for (let x = 0; x < side; x++) {
      for (let y = 0; x + y < side; y++) {
        const shared = [
          [x + 1, y],
          [x, y + 1],
        ];
        addTriangle([[x, y], ...shared], signs, true);
        if (x + y + 1 < side) addTriangle([[x + 1, y + 1], ...shared], signs, false);
      }
    }
  }
  return [...links.values()];
}

/**
 * Grows a planar skeleton by six edges at a time, to at most `edges`. Each step joins two sides of a face by two
 * rungs, which adds two black and two white nodes of degree 3, all matched.
 */
export function addRungs(links: readonly Link[], edges: number, random: Random): Link[] {
  const ends = Int32Array.from(links.flatMap(({ black, white }) => [black, white]));
  const nodes = ends.reduce((most, node) => Math.max(most, node + 1), 0);
  const map = new Wiring(embed({ nodes, ends })!, new Int32Array(ends.length));
  const isBlack = new Set(links.map(({ black }) => black));
  const matched = links.map((link) => link.matched);
  const fromBlack = (edge: number): number => (isBlack.has(map.tail[2 * edge]) ? 2 * edge : 2 * edge + 1);

  const trisect = (first: number): number[] => {
    const second = map.subdivide(first, 0, 0);
    const third = map.subdivide(second, 0, 0);
    isBlack.add(map.tail[third]);
    matched.push(!matched[first >> 1], matched[first >> 1]);
    return [second, third];
  };

  while (matched.length + 6 <= edges) {
    const first = random.below(map.darts);
    if (!isBlack.has(map.tail[first])) continue;
    const step = (dart: number): number => map.next[map.next[dart ^ 1] ^ 1];
    const others: number[] = [];
    for (let dart = step(first); dart !== first; dart = step(dart)) others.push(dart);
    const here = trisect(first);
    const there = trisect(others[random.below(others.length)]);
    for (const [from, to] of [
      [here[1], there[0]],
      [here[0], there[1]],
    ]) {
      const rung = map.newEdge();
      map.attach(rung, map.tail[from], from, 0);
      map.attach(rung ^ 1, map.tail[to], to, 0);
      matched.push(false);
    }
  }
  return matched.map((isMatched, edge) => ({
    black: map.tail[fromBlack(edge)],
    white: map.tail[fromBlack(edge) ^ 1],
    matched: isMatched,
  }));
}

/**
 * Grows a planar skeleton by nine edges at a time, to at most `edges`. Each step puts a cube less one corner in the
 * place of a node of degree 3. Unlike rungs, that widens no cut, so the formula grows no harder for its size.
 */
export function addCubes(start: readonly Link[], edges: number, random: Random): Link[] {
  const links: Link[] = [];
  const linksAt: number[][] = [];
  const add = (link: Link): void => {
    for (const node of [link.black, link.white]) (linksAt[node] ??= []).push(links.length);
    links.push(link);
  };
  start.forEach(add);

  while (links.length + 9 <= edges) {
    const own = random.below(2) === 0 ? 'black' : 'white';
    const centre = links[random.below(links.length)][own];
    if (linksAt[centre].length < 3) continue;
    const first = linksAt.length;
    const [corner, side] = [0, 3].map((offset) => (i: number) => first + offset + (i % 3));
    // The first corner takes over the centre's place in the matching, and the new nodes match the rest.
    const outer = linksAt[centre].splice(0).sort((a, b) => Number(links[b].matched) - Number(links[a].matched));
    for (const [i, edge] of outer.entries()) {
      links[edge] = { ...links[edge], [own]: corner(i) };
      (linksAt[corner(i)] ??= []).push(edge);
      const join = (node: number, matched: boolean): void =>
        add(own === 'black' ? { black: node, white: side(i), matched } : { black: side(i), white: node, matched });
      join(corner(i), false);
      join(corner(i + 1), i < 2);
      join(centre, i === 2);
    }
  }
  return links;
}

/** For each node of one colour, the numbers (from 1) of its edges. */
export function edgesAt(links: readonly Link[], colour: 'black' | 'white'): number[][] {
  const groups: number[][] = [];
  links.forEach((link, index) => (groups[link[colour]] ??= []).push(index + 1));
  return Object.values(groups);
}
