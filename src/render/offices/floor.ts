// The polygon's floor, shaded by what is known of it.
import { isTrue, type Assignment } from '../../formula/cnf.js';
import { GADGET_KINDS } from '../../gadgets/gadget.js';
import { bodyOf } from '../../gadgets/geometry.js';
import { centreOf, hull } from '../../geometry/box.js';
import { poseBox } from '../../gadgets/pose.js';
import { recoverOffice } from '../../geometry/classes/office.js';
import type { Box, FloorPlan } from '../../geometry/polygon.js';
import { hallOf } from '../../reduction/hall/reduction.js';
import { wireBox, type Instance, type PlacedGadget, type Provenance, type Wire } from '../../reduction/instance.js';
import { hallFloorMarks, sightMarks } from '../hall/marks.js';
import { shaded } from '../scene/marks.js';
import { gadgetRole } from '../scene/names.js';
import { ringsOf } from '../scene/outlines.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import type { Boxes, Gauge, Mark } from '../scene/scene.js';

/** The width of a wire, or else the length of a shortish edge. */
export function unitOf({ polygon, provenance }: Instance): number {
  if (provenance && hallOf(provenance)) return 1;
  const port = provenance?.shapes.find((shape) => shape.ports.length > 0)?.ports[0];
  if (port) return port.mouth[2] - port.mouth[0] + port.mouth[3] - port.mouth[1];
  const { xs, ys } = polygon;
  const lengths = xs.subarray(1).map((x, v) => Math.abs(x - xs[v]) + Math.abs(ys[v + 1] - ys[v]));
  return lengths.sort()[lengths.length >> 2];
}

/** If `truthMarks` will light the true wires, the legend calls the others false. */
export function floorMarks({ polygon, floorPlan, provenance }: Instance, assigned = false): Mark[] {
  const hall = provenance && hallOf(provenance);
  if (hall) return hallFloorMarks(hall, ringsOf({ ...polygon, ringStarts: polygon.ringStarts.subarray(0, 2) })[0]);
  if (provenance?.gadgets.length) {
    const wires = wireBoxes(provenance, provenance.wires);
    return [...gadgetMarks(provenance), shaded('wires', wires, COLOURS.wire, assigned ? 'false wire' : 'wire', 'wire')];
  }
  const plan = floorPlan ?? recoverOffice(polygon).office;
  if (plan) return officeMarks(plan);
  return [{ kind: 'area', layer: 'rooms', rings: ringsOf(polygon), style: { name: 'room', fill: COLOURS.room } }];
}

/** What carries each true literal to its clause: lit wires, or in a hall the guards' lines of sight. */
export function truthMarks(
  { polygon, provenance }: Instance,
  { guards, values }: { readonly guards: readonly number[]; readonly values?: Assignment },
  gauge: Gauge,
): Mark[] {
  const hall = provenance && hallOf(provenance);
  if (hall) return sightMarks(hall, polygon, guards, gauge);
  if (!provenance || !values) return [];
  const lit = provenance.wires.filter(({ literal }) => literal !== 0 && isTrue(literal, values));
  return [shaded('wires', wireBoxes(provenance, lit), COLOURS.trueWire, 'true wire')];
}

function officeMarks({ rooms, corridors }: FloorPlan): Mark[] {
  return [shaded('rooms', rooms, COLOURS.room, 'room'), shaded('corridors', corridors, COLOURS.corridor, 'corridor')];
}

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
      shaded('corridors', placed('corridors'), GADGET_TONES[kind].corridor, undefined, `${kind} corridor`),
    ];
  });
}

function wireBoxes(provenance: Provenance, wires: readonly Wire[]): number[] {
  return wires.flatMap((wire) => wireBox(provenance, wire));
}

/** The middle of a wire, from the variable's side to the clause's. */
export function wireLine({ shapes, gadgets }: Provenance, wire: Wire): number[] {
  const mouth = (gadget: PlacedGadget, port: number): number[] =>
    centreOf(poseBox(gadget, shapes[gadget.shape].ports[port].mouth));
  return [...mouth(gadgets[wire.from], wire.fromPort), ...mouth(gadgets[wire.to], wire.toPort)];
}

export function gadgetBoxes({ shapes }: Provenance, gadget: PlacedGadget): Box[] {
  return bodyOf(shapes[gadget.shape]).map((box) => poseBox(gadget, box));
}

export function gadgetBounds(provenance: Provenance, gadget: PlacedGadget): Box {
  return hull(gadgetBoxes(provenance, gadget));
}
