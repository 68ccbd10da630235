// Unites placed gadgets and their wires into one polygon.
import type { GadgetLibrary } from '../../../gadgets/library.js';
import { poseBox } from '../../../gadgets/pose.js';
import type { Box, FloorPlan } from '../../../geometry/polygon.js';
import { unionOfPlan } from '../../../geometry/union.js';
import type { Built } from '../../reduction.js';
import { wireBox, type Placed } from '../parts.js';
import type { Placement } from './place.js';

export type Office = Pick<Built, 'polygon' | 'distance' | 'floorPlan'> & { readonly record: Placed };

export function assemble(placement: Placement, library: GadgetLibrary): Office {
  const { family, distance, scale, unit } = library;
  // Only the shapes in use are stored, so the rest of the library leaves no trace in the instance.
  const used = [...new Set(placement.gadgets.map(({ shape }) => shape))].sort((a, b) => a - b);
  const shapes = used.map((shape) => library.shapes[shape]);
  const gadgets = placement.gadgets.map((gadget) => ({ ...gadget, shape: used.indexOf(gadget.shape) }));
  const record = { shapes, gadgets, wires: placement.wires };

  // The empty formula is satisfiable, and so is a lone room.
  const loneRoom = { rooms: Float64Array.of(0, 0, unit, unit), corridors: new Float64Array() };
  const floorPlan = gadgets.length > 0 ? floorPlanOf(record) : loneRoom;
  const polygon = unionOfPlan(floorPlan, scale);
  return { polygon, distance, ...(family === 'polyomino' ? {} : { floorPlan }), record };
}

function floorPlanOf(office: Placed): FloorPlan {
  const { shapes, gadgets, wires } = office;
  const collect = (part: 'rooms' | 'corridors', extra: number): Float64Array => {
    const count = gadgets.reduce((sum, { shape }) => sum + shapes[shape][part].length, extra);
    const boxes = new Float64Array(4 * count);
    let end = 0;
    const add = (box: Box): void => {
      for (let side = 0; side < 4; side++) boxes[end++] = box[side];
    };
    for (const gadget of gadgets) for (const box of shapes[gadget.shape][part]) add(poseBox(gadget, box));
    for (let wire = 0; wire < extra; wire++) add(wireBox(office, wires[wire]));
    return boxes;
  };
  return { rooms: collect('rooms', 0), corridors: collect('corridors', wires.length) };
}
