// Turns routes into gadgets with coordinates, and the wires between them.
//
// The drawing gives each tile a position, and a tile knows where its own gadgets stand. What remains is to walk along
// each strand, from its first end to its second, and to join each gadget on the way to the next:
//
//      junction's tile            a passage's tile              junction's tile
//     ┌───────────────┐     ┌──────────────────────────┐     ┌───────────────┐
//     │ core ═ adaptor╪═════╪adaptor ═ core ═ adaptor  ╪═════╪adaptor ═ core │
//     └───────────────┘     └──────────────────────────┘     └───────────────┘
//            ──────────────────────────▶  ◀──────────────────────────
//                                       meeting
//
// Wires lead from variables to clauses. So on a strand with a 2-clause or a link, they lead from both ends to the
// gadget that stands for it; on any other, they all lead to the second end.
import type { GadgetLibrary } from '../../../gadgets/library.js';
import { layOut, type Body, type Positions } from '../../../graph/drawing/layout.js';
import { join } from '../../../graph/drawing/rectangulate.js';
import { NONE } from '../../../graph/graph.js';
import { invariant } from '../../../support/invariant.js';
import type { PlacedGadget, Wire } from '../../instance.js';
import type { Netlist, Strand } from './netlist.js';
import { portOnSide, tilesOf, type Passage, type Routes } from './routes.js';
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
  const placer = new Placer(routes, library, positionTiles(netlist, routes, library));
  // These come first, so that a junction, its tile and its core gadget all have one index.
  netlist.junctions.forEach(({ variable, clause }, node) =>
    placer.put(node, routes.junctionTiles[node].core, variable, clause),
  );
  netlist.strands.forEach((strand, index) => placer.wire(strand, placer.stopsOf(strand, index)));
  return { gadgets: placer.gadgets, wires: placer.wires };
}

/** A *node* is a tile's index in `tilesOf`. */
class Placer implements Placement {
  readonly gadgets: PlacedGadget[] = [];
  readonly wires: Wire[] = [];
  private nextPassage: number;

  constructor(
    private readonly routes: Routes,
    private readonly library: GadgetLibrary,
    private readonly positions: Positions,
  ) {
    this.nextPassage = routes.junctionTiles.length;
  }

  /** Places one gadget of a tile, and gives its index. */
  put(node: number, { shape, pose }: Part, variable = 0, clause = 0): number {
    const x = this.positions[0][node] + pose.x;
    const y = this.positions[1][node] + pose.y;
    this.gadgets.push({ x, y, orientation: pose.orientation, shape, variable, clause });
    return this.gadgets.length - 1;
  }

  /** Places all gadgets between a strand's two junctions. Strands must come in order. */
  stopsOf({ ends }: Strand, index: number): Stop[] {
    const { sides, passages } = this.routes;
    const head = this.leave(ends[0].junction, sides[2 * index]);
    const tail = this.leave(ends[1].junction, sides[2 * index + 1]);
    const between = passages[index].flatMap((passage) => this.pass(passage));
    return [...head, ...between, ...reversed(tail)];
  }

  wire({ ends, middle, clause }: Strand, stops: readonly Stop[]): void {
    const meeting = middle ? this.chooseMiddle(stops, middle) : stops.length - 1;
    const { gadget } = stops[meeting];
    if (middle) this.gadgets[gadget] = { ...this.gadgets[gadget], clause };
    for (let index = 1; index < stops.length; index++) {
      const isBefore = index <= meeting;
      const pair = [stops[index - 1], stops[index]];
      const [from, to] = isBefore ? pair : reversed(pair);
      const { literal } = ends[isBefore ? 0 : 1];
      this.wires.push({ from: from.gadget, fromPort: from.forth, to: to.gadget, toPort: to.back, literal, clause });
    }
  }

  /** The gadget of the middle's own kind. A 2-clause may have none, since a bend or a widening has the same table. */
  private chooseMiddle(stops: readonly Stop[], middle: Strand['middle']): number {
    const own = stops.findIndex(({ gadget }) => this.library.shapes[this.gadgets[gadget].shape].kind === middle);
    if (own >= 0) return own;
    invariant(middle === '2-clause' && stops.length > 2, 'some gadget on the strand can stand for its middle');
    return stops.length >> 1;
  }

  /** A junction's core, and then the adaptors on the way out of one side of its tile. */
  private leave(junction: number, side: number): Stop[] {
    const tile = this.routes.junctionTiles[junction];
    const port = portOnSide(tile, side);
    invariant(port >= 0, "a junction's tile has a wire on each of its strands' sides");
    return [{ gadget: junction, back: port, forth: port }, ...this.putArm(junction, tile, port)];
  }

  private pass({ tile, entry }: Passage): Stop[] {
    const node = this.nextPassage;
    this.nextPassage++;
    const back = portOnSide(tile, entry);
    const core = { gadget: this.put(node, tile.core), back, forth: 1 - back };
    const inwards = reversed(this.putArm(node, tile, back));
    const outwards = this.putArm(node, tile, core.forth);
    return [...inwards, core, ...outwards];
  }

  /** The adaptors at one port of a tile's core, from the inside out. */
  private putArm(node: number, tile: Tile, port: number): Stop[] {
    return tile.arms[port].map((adaptor) => ({
      gadget: this.put(node, adaptor),
      back: adaptor.entry,
      forth: 1 - adaptor.entry,
    }));
  }
}

function reversed(stops: readonly Stop[]): Stop[] {
  return stops.map(({ gadget, back, forth }) => ({ gadget, back: forth, forth: back })).reverse();
}

/** In the order of `tilesOf`. */
function positionTiles({ strands }: Netlist, routes: Routes, library: GadgetLibrary): Positions {
  const tiles = tilesOf(routes);
  const links = Array.from({ length: 4 * tiles.length }, () => NONE);
  let node = routes.junctionTiles.length;
  strands.forEach(({ ends }, strand) => {
    let previous = ends[0].junction;
    for (const { entry } of routes.passages[strand]) {
      join(links, node, entry, previous);
      previous = node;
      node++;
    }
    join(links, ends[1].junction, routes.sides[2 * strand + 1], previous);
  });

  const bodies = new Map([...new Set(tiles)].map((tile) => [tile, bodyOfTile(tile)]));
  const spacing = { gap: TILE_GAP * library.unit, wire: library.wire };
  return layOut(
    links,
    tiles.map((tile) => bodies.get(tile)!),
    spacing,
  );
}

function bodyOfTile(tile: Tile): Body {
  return { box: tile.box, mouths: [0, 1, 2, 3].map((side) => tile.exits[portOnSide(tile, side)]?.mouth) };
}
