// The gadgets and wires of an office, as marks.
import { GADGET_KINDS } from '../../gadgets/gadget.js';
import { poseBox } from '../../gadgets/pose.js';
import { centreOf } from '../../geometry/box.js';
import type { PlacedGadget, Provenance, Wire } from '../../reduction/instance.js';
import { wireBox } from '../../reduction/offices/parts.js';
import { shaded } from '../scene/marks.js';
import { GADGET_TONES } from '../scene/palette.js';
import type { Boxes } from '../scene/scene.js';
import { gadgetRole } from './names.js';

export function gadgetMarks(provenance: Provenance): Boxes[] {
  return GADGET_KINDS.flatMap((kind) => {
    const gadgets = provenance.gadgets.filter((gadget) => gadgetRole(provenance, gadget) === kind);
    const placed = (part: 'rooms' | 'corridors'): number[] => {
      const boxes: number[] = [];
      for (const gadget of gadgets) {
        for (const box of provenance.shapes[gadget.shape][part]) boxes.push(...poseBox(gadget, box));
      }
      return boxes;
    };
    return [
      shaded('rooms', placed('rooms'), GADGET_TONES[kind].room, kind),
      shaded('corridors', placed('corridors'), GADGET_TONES[kind].corridor, kind, `${kind} corridor`),
    ];
  });
}

export function wireBoxes(provenance: Provenance, wires: readonly Wire[]): number[] {
  return wires.flatMap((wire) => wireBox(provenance, wire));
}

/** The middle of a wire, from the variable's side to the clause's. */
export function wireLine({ shapes, gadgets }: Provenance, wire: Wire): number[] {
  const mouth = (gadget: PlacedGadget, port: number): number[] =>
    centreOf(poseBox(gadget, shapes[gadget.shape].ports[port].mouth));
  return [...mouth(gadgets[wire.from], wire.fromPort), ...mouth(gadgets[wire.to], wire.toPort)];
}
