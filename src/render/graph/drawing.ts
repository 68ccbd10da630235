// The rectilinear drawing of the incidence graph. An instance stores no such drawing, so the compiler's own steps make
// one from its skeleton, with every gadget shrunk to a point. It has the polygon's faces, and faces the polygon's way.
import { minimiseBends, type OrthogonalShape } from '../../graph/drawing/bends.js';
import { layOut, type Body } from '../../graph/drawing/layout.js';
import { addNode, join, type Links } from '../../graph/drawing/rectangulate.js';
import type { Provenance } from '../../reduction/instance.js';
import { skeletonOf, type Skeleton } from './skeleton.js';

type Spot = readonly [x: number, y: number];

/** Coordinates start at 0. Nodes and lines that do not meet are at least 1 apart. */
export interface GraphDrawing {
  readonly size: Spot;
  /** For each gadget. One that only passes a wire on is somewhere on its edge. */
  readonly spots: readonly Spot[];
  readonly edges: readonly { readonly literal: number; readonly line: readonly Spot[] }[];
}

const POINT: Body = {
  box: [0, 0, 1, 1],
  mouths: [
    [1, 0, 1, 1],
    [0, 1, 1, 1],
    [0, 0, 0, 1],
    [0, 0, 1, 0],
  ],
};

export function drawGraph(provenance: Provenance): GraphDrawing {
  if (provenance.gadgets.length === 0) return { size: [0, 0], spots: [], edges: [] };
  const skeleton = skeletonOf(provenance);
  const { graph, junctions, strands } = skeleton;
  const hasClause = strands.map(({ gadgets }) => gadgets.some((gadget) => provenance.gadgets[gadget].clause !== 0));
  const { headings, turns } = shapeOf(skeleton, hasClause);

  const links: Links = [];
  const nodeOf: number[] = [];
  for (const gadget of junctions) nodeOf[gadget] = addNode(links);
  const routes = strands.flatMap(({ gadgets, literals }, strand) => {
    const route = [graph.ends[2 * strand]];
    const stops = Math.max(Math.abs(turns[strand]), Number(hasClause[strand]));
    for (let stop = 0, heading = headings[2 * strand]; stop <= stops; stop++) {
      route.push(stop < stops ? addNode(links) : graph.ends[2 * strand + 1]);
      join(links, route[stop], heading, route[stop + 1]);
      heading = (heading + Math.sign(turns[strand])) & 3;
    }
    for (const gadget of gadgets) nodeOf[gadget] = route[1];
    if (!hasClause[strand]) return [{ literal: literals[0], route }];
    return [route.slice(0, 2), route.slice(1)].map((half, end) => ({ literal: literals[end], route: half }));
  });

  const bodies = Array.from({ length: links.length / 4 }, () => POINT);
  const [xs, ys] = layOut(links, bodies, { gap: 1, wire: 1 }).map(halvedFromZero);
  const spotOf = (node: number): Spot => [xs[node], ys[node]];
  return {
    size: [xs.reduce((a, b) => Math.max(a, b)), ys.reduce((a, b) => Math.max(a, b))],
    spots: Array.from(provenance.gadgets.keys(), (gadget) => spotOf(nodeOf[gadget] ?? 0)),
    edges: routes.map(({ literal, route }) => ({ literal, line: route.map(spotOf) })),
  };
}

/** The fewest bends first. Then nodes are straight where their gadgets are, and most darts keep their side. */
function shapeOf({ graph, sides }: Skeleton, hasClause: readonly boolean[]): OrthogonalShape {
  const { headings, turns } = minimiseBends(graph, {
    bend: 4,
    firstBend: (strand) => (hasClause[strand] ? 1 : 4),
    widening: (dart) => (((sides[graph.next[dart]] - sides[dart]) & 3) >= 2 ? 0 : 1),
  });
  const votes = [0, 0, 0, 0];
  headings.forEach((heading, dart) => votes[(sides[dart] - heading) & 3]++);
  const rotation = votes.indexOf(Math.max(...votes));
  return { headings: headings.map((heading) => (heading + rotation) & 3), turns };
}

function halvedFromZero(values: Float64Array): Float64Array {
  const least = values.reduce((a, b) => Math.min(a, b));
  return values.map((value) => (value - least) / 2);
}
