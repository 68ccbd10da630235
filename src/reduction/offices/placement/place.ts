// Turns routes into gadgets with coordinates, and the wires between them.
import { layOut, type Body } from '../../../graph/drawing/layout.js';
import { join } from '../../../graph/drawing/rectangulate.js';
import { NONE } from '../../../graph/graph.js';
import type { PlacedGadget, Wire } from '../../instance.js';
import type { GadgetLibrary } from '../../../gadgets/library.js';
import type { Netlist } from './netlist.js';
import { portOnSide, tilesOf, type Routes } from './routes.js';
import type { Part, Tile } from './tile.js';

export interface Placement {
  readonly gadgets: PlacedGadget[];
  readonly wires: Wire[];
}

/** A gadget on a strand, with its ports towards the strand's first and second end. */
interface Stop {
  readonly gadget: number;
  readonly back: number;
  readonly forth: number;
}

/** Units between tiles. One would do; two leave room to tell them apart in a picture. */
const TILE_GAP = 2;

export function place(netlist: Netlist, routes: Routes, library: GadgetLibrary): Placement {
  const [xs, ys] = positionTiles(netlist, routes, library);
  const gadgets: PlacedGadget[] = [];
  const wires: Wire[] = [];
  const put = (node: number, { shape, pose }: Part, variable = 0, clause = 0): number =>
    gadgets.push({
      x: xs[node] + pose.x,
      y: ys[node] + pose.y,
      orientation: pose.orientation,
      shape,
      variable,
      clause,
    }) - 1;
  const outwards = (node: number, tile: Tile, port: number): Stop[] =>
    tile.arms[port].map((adaptor) => ({ gadget: put(node, adaptor), back: adaptor.entry, forth: 1 - adaptor.entry }));

  netlist.junctions.forEach(({ variable, clause }, node) =>
    put(node, routes.junctionTiles[node].core, variable, clause),
  );
  let passageNode = netlist.junctions.length;
  netlist.strands.forEach(({ ends, middle, clause }, strand) => {
    const [head, tail] = ends.map(({ junction }, end): Stop[] => {
      const tile = routes.junctionTiles[junction];
      const port = portOnSide(tile, routes.sides[2 * strand + end]);
      return [{ gadget: junction, back: port, forth: port }, ...outwards(junction, tile, port)];
    });
    const between = routes.passages[strand].flatMap(({ tile, entry }) => {
      const node = passageNode++;
      const back = portOnSide(tile, entry);
      const core = { gadget: put(node, tile.core), back, forth: 1 - back };
      return [...reversed(outwards(node, tile, back)), core, ...outwards(node, tile, 1 - back)];
    });
    const stops = [...head, ...between, ...reversed(tail)];

    let meeting = stops.length - 1;
    if (middle) {
      meeting = stops.findIndex(({ gadget }) => library.shapes[gadgets[gadget].shape].kind === middle);
      if (meeting < 0) meeting = stops.length >> 1;
      gadgets[stops[meeting].gadget] = { ...gadgets[stops[meeting].gadget], clause };
    }
    for (let i = 1; i < stops.length; i++) {
      const [from, to] = i <= meeting ? [stops[i - 1], stops[i]] : reversed([stops[i - 1], stops[i]]);
      const { literal } = ends[i <= meeting ? 0 : 1];
      wires.push({ from: from.gadget, fromPort: from.forth, to: to.gadget, toPort: to.back, literal, clause });
    }
  });
  return { gadgets, wires };
}

function reversed(stops: readonly Stop[]): Stop[] {
  return stops.map(({ gadget, back, forth }) => ({ gadget, back: forth, forth: back })).reverse();
}

/** In the order of `tilesOf`. */
function positionTiles({ strands }: Netlist, routes: Routes, library: GadgetLibrary): [Float64Array, Float64Array] {
  const tiles = tilesOf(routes);
  const links = Array.from({ length: 4 * tiles.length }, () => NONE);
  let node = routes.junctionTiles.length;
  strands.forEach(({ ends }, strand) => {
    let previous = ends[0].junction;
    for (const { entry } of routes.passages[strand]) {
      join(links, node, entry, previous);
      previous = node++;
    }
    join(links, ends[1].junction, routes.sides[2 * strand + 1], previous);
  });

  const bodies = new Map<Tile, Body>();
  for (const tile of new Set(tiles)) {
    bodies.set(tile, { box: tile.box, mouths: [0, 1, 2, 3].map((side) => tile.exits[portOnSide(tile, side)]?.mouth) });
  }
  return layOut(
    links,
    tiles.map((tile) => bodies.get(tile)!),
    { gap: TILE_GAP * library.unit, wire: library.wire },
  );
}
