// Unites placed gadgets and their wires into one polygon.
import type { GadgetLibrary } from '../../../gadgets/library.js';
import { poseBox } from '../../../gadgets/pose.js';
import type { Box, FloorPlan } from '../../../geometry/polygon.js';
import { unionOfBoxes } from '../../../geometry/union.js';
import { wireBox, type CompiledInstance, type Provenance } from '../../instance.js';
import type { Placement } from './place.js';

export type NormalForm = Pick<Provenance, 'source' | 'formula' | 'map'>;

export function assemble(
  { source, formula, map }: NormalForm,
  placement: Placement,
  library: GadgetLibrary,
): CompiledInstance {
  const { family, distance, scale, unit } = library;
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
