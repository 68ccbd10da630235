import { InputError } from '../../../support/errors.js';
import { FanOut, type Shortfall } from './fan-out.js';
import type { GadgetKind, Port } from '../../../gadgets/gadget.js';
import { NEEDED_KINDS } from '../../../gadgets/file.js';
import { hasKind, type GadgetLibrary } from '../../../gadgets/library.js';
import type { Junction } from './netlist.js';
import { ORIENTATIONS } from '../../../gadgets/pose.js';
import { orientTile, type Tile } from './tile.js';

export type TileKind = Exclude<GadgetKind, 'widening' | 'banning' | 'packing' | 'custom'>;

const ownSides: Shortfall = (sides) => sides.length - new Set(sides).size;
const straight: Shortfall = ([a, b]) => Math.abs(((a - b) & 3) - 2);
const corner: Shortfall = ([a, b]) => 1 - ((a ^ b) & 1);
/** The sides on which the drawing wants the wires of each kind of tile. */
const FORMS: Record<TileKind, Shortfall> = {
  variable: ownSides,
  '3-clause': ownSides,
  '2-clause': straight,
  link: straight,
  bend: corner,
  crossover: ownSides,
};

const TILE_KINDS = Object.keys(FORMS) as TileKind[];

/** The fewest bends that a tile needs around a gadget with these ports. */
export function bendsNeeded(kind: GadgetKind, ports: readonly Port[]): number {
  return kind in FORMS ? FORMS[kind as TileKind](ports.map((port) => port.side)) : 0;
}

/** A library's tiles in every orientation, found by the sides on which they have wires. */
export class TileSet {
  private readonly bySides = new Map<number, Tile[]>();
  private readonly smallest = new Map<TileKind, Tile>();

  constructor(library: GadgetLibrary) {
    const gap = describeGap(library);
    if (gap) throw new InputError(gap);
    const fanOut = new FanOut(library);
    for (const kind of TILE_KINDS.filter((each) => hasKind(library, each))) {
      const tiles = fanOut.tiles(kind, FORMS[kind]).sort((a, b) => a.vertices - b.vertices);
      if (tiles.length === 0) {
        throw new InputError(
          `the ${kind} gadget cannot be placed: its ports are too close together for the bend and widening gadgets to lead their wires apart`,
        );
      }
      this.smallest.set(kind, tiles[0]);
      for (const tile of tiles.flatMap((upright) => ORIENTATIONS.map((each) => orientTile(upright, each)))) {
        const sides = tile.exits.map((exit) => exit.side);
        const name = key(kind, sides);
        this.bySides.set(name, [...(this.bySides.get(name) ?? []), tile]);
      }
    }
  }

  fewestVertices(kind: TileKind): number {
    return this.smallest.get(kind)!.vertices;
  }

  /** The tiles with wires on these sides, smallest first. `ports` has the port that a side must have, if any. */
  junction(kind: Junction['kind'], sides: readonly number[], ports: readonly (number | undefined)[]): readonly Tile[] {
    const fits = ({ exits }: Tile): boolean =>
      ports.every((port, index) => port === undefined || exits[port].side === sides[index]);
    return this.bySides.get(key(kind, sides))?.filter(fits) ?? [];
  }

  /** The smallest tile with two wires, on these sides. */
  passage(kind: Exclude<TileKind, Junction['kind']>, a: number, b: number): Tile {
    return this.bySides.get(key(kind, [a, b]))![0];
  }
}

/** Which kinds a library lacks, if any. Only at distance 4 do built-in gadgets fill in. */
export function describeGap(library: GadgetLibrary): string | undefined {
  const { family, distance } = library;
  const missing = TILE_KINDS.filter((kind) => NEEDED_KINDS.includes(kind) && !hasKind(library, kind));
  if (missing.length === 0) return undefined;
  return `a reduction with ${family} gadgets at distance ${distance} still needs a gadget of each of these kinds: ${missing.join(', ')}`;
}

const tileSets = new WeakMap<GadgetLibrary, TileSet>();

export function tileSetOf(library: GadgetLibrary): TileSet {
  if (!tileSets.has(library)) tileSets.set(library, new TileSet(library));
  return tileSets.get(library)!;
}

function key(kind: TileKind, sides: readonly number[]): number {
  return sides.reduce((mask, side) => mask | (1 << side), TILE_KINDS.indexOf(kind) << 4);
}
