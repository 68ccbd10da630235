// Decides the shape of the drawing: a tile for every junction, and the tiles that each strand passes through.
//
// The tile of a variable or 3-clause is a T, and which wire forms the stem changes what it costs; so the flow that
// minimises bends also pays for that. A 2-clause needs no gadget of its own where its strand has a bend, since the bend
// can stand for it.
import { minimiseBends, type OrthogonalShape } from '../../../graph/drawing/bends.js';
import type { PlaneGraph } from '../../../graph/graph.js';
import { embedNetlist } from './embedding.js';
import type { Netlist, Strand } from './netlist.js';
import type { TileSet } from './tile-set.js';
import type { Tile } from './tile.js';
import { opposite } from '../../../support/direction.js';

/** A tile with two wires, entered from the side `entry`. */
export interface Passage {
  readonly tile: Tile;
  readonly entry: number;
}

export interface Routes {
  readonly junctionTiles: readonly Tile[];
  /** The side on which end `i` of strand `s` leaves its junction, at index `2s + i`. */
  readonly sides: Uint8Array;
  /** For each strand, from its first end to its second. */
  readonly passages: readonly (readonly Passage[])[];
}

/** The flow's price for a bend. Smaller prices express what a 2-clause saves. */
const BEND = 4;

export function chooseRoutes(netlist: Netlist, tiles: TileSet): Routes {
  const graph = embedNetlist(netlist);
  const { strands } = netlist;
  const optionsAt = (dart: number, sides: readonly number[]): readonly Tile[] => {
    const ports = dartsFrom(graph, dart).map((each) => strands[each >> 1].ends[each & 1].port);
    return tiles.junction(netlist.junctions[graph.ends[dart]].kind, sides, ports);
  };

  const bendVertices = tiles.passage('bend', 0, 1).vertices;
  const clauseVertices = tiles.passage('2-clause', 0, 2).vertices;
  const clauseBend = Math.max(0, Math.ceil((BEND * (bendVertices - clauseVertices)) / bendVertices));
  const shape = minimiseBends(graph, {
    bend: BEND,
    firstBend: (strand) => (strands[strand].middle === '2-clause' ? clauseBend : BEND),
    widening(dart) {
      const [smallest] = optionsAt(dart, [0, 2, 3]);
      return smallest ? Math.round((BEND * smallest.vertices) / bendVertices) : Infinity;
    },
  });

  // A 2-clause on a strand without bends needs a gadget of its own, unless an adaptor at one of its ends serves.
  const wanting = strands.map((strand, index) => strand.middle === '2-clause' && shape.turns[index] === 0);
  const junctionTiles = Array.from<Tile>({ length: graph.nodes });
  graph.ends.forEach((junction, first) => {
    if (junctionTiles[junction]) return;
    const darts = dartsFrom(graph, first);
    const served = (tile: Tile): number[] =>
      darts.filter((dart) => wanting[dart >> 1] && hasArm(tile, shape.headings[dart]));
    const cost = (tile: Tile): number => tile.vertices - clauseVertices * served(tile).length;
    const options = optionsAt(
      first,
      darts.map((dart) => shape.headings[dart]),
    );
    junctionTiles[junction] = options.reduce((best, tile) => (cost(tile) < cost(best) ? tile : best));
    for (const dart of served(junctionTiles[junction])) wanting[dart >> 1] = false;
  });

  const passages = strands.map((strand, index) => {
    const middle = strand.middle === 'link' || wanting[index] ? strand.middle : undefined;
    return passagesOf(shape, index, middle, tiles);
  });
  return { junctionTiles, sides: shape.headings, passages };
}

/** The junctions' tiles come first, then each strand's passages in order. */
export function tilesOf({ junctionTiles, passages }: Routes): Tile[] {
  return [...junctionTiles, ...passages.flat().map(({ tile }) => tile)];
}

export function portOnSide(tile: Tile, side: number): number {
  return tile.exits.findIndex((exit) => exit.side === side);
}

function hasArm(tile: Tile, side: number): boolean {
  return tile.arms[portOnSide(tile, side)].length > 0;
}

function dartsFrom({ next }: PlaneGraph, dart: number): number[] {
  const darts = [dart];
  for (let other = next[dart]; other !== dart; other = next[other]) darts.push(other);
  return darts;
}

function passagesOf(shape: OrthogonalShape, strand: number, middle: Strand['middle'], tiles: TileSet): Passage[] {
  let heading = shape.headings[2 * strand];
  const passages: Passage[] = middle
    ? [{ tile: tiles.passage(middle, opposite(heading), heading), entry: opposite(heading) }]
    : [];
  const turns = shape.turns[strand];
  for (let turn = 0; turn < Math.abs(turns); turn++) {
    const entry = opposite(heading);
    heading = (heading + Math.sign(turns)) & 3;
    passages.push({ tile: tiles.passage('bend', entry, heading), entry });
  }
  return passages;
}
