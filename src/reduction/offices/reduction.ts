import { LimitError } from '../../support/errors.js';
import type { Cnf } from '../../formula/cnf.js';
import type { FormulaMap } from '../../formula/formula-map.js';
import type { Box, FloorPlan } from '../../geometry/polygon.js';
import { unionOfBoxes } from '../../geometry/union.js';
import { wireBox, type CompiledInstance, type Provenance } from '../instance.js';
import type { GadgetLibrary } from '../../gadgets/library.js';
import { buildNetlist } from './placement/netlist.js';
import { place, type Placement } from './placement/place.js';
import { poseBox } from '../../gadgets/pose.js';
import { chooseRoutes, tilesOf } from './placement/routes.js';
import { tileSetOf } from './placement/tile-set.js';

export interface NormalForm {
  readonly source: Cnf;
  readonly formula: Cnf;
  readonly map: FormulaMap;
}

/**
 * The polygon of a P3SAT formula. Its size is linear in the formula's: a tile for each variable and clause, two taps
 * and a link for each further component, and fewer than one bend for each of those on average.
 */
export function reduce(
  { source, formula, map }: NormalForm,
  library: GadgetLibrary,
  maxVertices = Infinity,
): CompiledInstance {
  const { family, distance, scale, unit } = library;
  let placement: Placement = { gadgets: [], wires: [] };
  if (formula.variables > 0) {
    const netlist = buildNetlist(formula);
    const routes = chooseRoutes(netlist, tileSetOf(library));
    const vertices = tilesOf(routes).reduce((sum, tile) => sum + tile.vertices, 0);
    if (vertices > maxVertices) throw tooManyVertices(`${vertices.toLocaleString('en')} vertices`, maxVertices);
    placement = place(netlist, routes, library);
  }

  // Only the shapes in use are stored, so the rest of the library leaves no trace in the instance.
  const used = [...new Set(placement.gadgets.map(({ shape }) => shape))].sort((a, b) => a - b);
  const shapes = used.map((shape) => library.shapes[shape]);
  const gadgets = placement.gadgets.map((gadget) => ({ ...gadget, shape: used.indexOf(gadget.shape) }));
  const provenance = { family, source, formula, map, shapes, gadgets, wires: placement.wires };

  // The empty formula is satisfiable, and so is a lone room.
  const loneRoom = { rooms: Float64Array.of(0, 0, unit, unit), corridors: new Float64Array() };
  const floorPlan = gadgets.length > 0 ? floorPlanOf(provenance) : loneRoom;
  const boxes = new Float64Array(floorPlan.rooms.length + floorPlan.corridors.length);
  boxes.set(floorPlan.rooms);
  boxes.set(floorPlan.corridors, floorPlan.rooms.length);
  const polygon = unionOfBoxes(boxes, scale);
  return { polygon, distance, ...(family === 'polyomino' ? {} : { floorPlan }), provenance };
}

/** What a P3SAT variable costs with its share of the clauses, before any bends. */
export function verticesPerVariable(library: GadgetLibrary): number {
  const tiles = tileSetOf(library);
  return tiles.fewestVertices('variable') + tiles.fewestVertices('3-clause');
}

/** `count` is in words. */
export function tooManyVertices(count: string, limit: number): LimitError {
  const most = limit.toLocaleString('en');
  return new LimitError(`the polygon would have ${count}, but the limit is ${most}; --max-vertices raises it`);
}

function floorPlanOf(provenance: Provenance): FloorPlan {
  const { shapes, gadgets, wires } = provenance;
  const collect = (part: 'rooms' | 'corridors', extra: number): Float64Array => {
    const count = gadgets.reduce((sum, { shape }) => sum + shapes[shape][part].length, extra);
    const boxes = new Float64Array(4 * count);
    let end = 0;
    const add = (box: Box): void => box.forEach((value) => (boxes[end++] = value));
    for (const gadget of gadgets) for (const box of shapes[gadget.shape][part]) add(poseBox(gadget, box));
    for (let wire = 0; wire < extra; wire++) add(wireBox(provenance, wires[wire]));
    return boxes;
  };
  return { rooms: collect('rooms', 0), corridors: collect('corridors', wires.length) };
}
