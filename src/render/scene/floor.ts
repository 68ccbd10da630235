// The polygon itself: its floor, shaded by what is known of it, and its walls.
import { InputError } from '../../support/errors.js';
import { recoverOffice } from '../../geometry/classes/office.js';
import { boundaryOf, type Box, type FloorPlan, type Polygon } from '../../geometry/polygon.js';
import { unionOfBoxes } from '../../geometry/union.js';
import { bodyOf } from '../../gadgets/geometry.js';
import { GADGET_KINDS } from '../../gadgets/gadget.js';
import { wireBox, type Instance, type PlacedGadget, type Provenance, type Wire } from '../../reduction/instance.js';
import { hull, poseBox } from '../../gadgets/pose.js';
import { gadgetRole } from './names.js';
import { COLOURS, GADGET_TONES } from './palette.js';
import { centreOf } from './projection.js';
import { clamp, type Boxes, type Gauge, type Lines, type Mark } from './scene.js';

/** The width of a wire, or else the length of a shortish edge. */
export function unitOf({ polygon, provenance }: Instance): number {
  const port = provenance?.shapes.find((shape) => shape.ports.length > 0)?.ports[0];
  if (port) return port.mouth[2] - port.mouth[0] + port.mouth[3] - port.mouth[1];
  const { xs, ys } = polygon;
  const lengths = xs.subarray(1).map((x, v) => Math.abs(x - xs[v]) + Math.abs(ys[v + 1] - ys[v]));
  return lengths.sort()[lengths.length >> 2];
}

/** Each ring as a line that returns to its start. */
export function ringsOf(polygon: Polygon): number[][] {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  return Array.from(ringStarts.subarray(1), (end, ring) => {
    const start = ringStarts[ring];
    const points: number[] = [];
    for (let v = start; v < end; v++) points.push(xs[v], ys[v]);
    points.push(xs[start], ys[start]);
    return points;
  });
}

/** The rings around some boxes. Those that form no polygon, as in a faulty gadget, each get their own. */
export function outlineOf(boxes: readonly Box[]): number[][] {
  try {
    return ringsOf(unionOfBoxes(boxes.flat()));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return boxes.map(([x0, y0, x1, y1]) => [x0, y0, x1, y0, x1, y1, x0, y1, x0, y0]);
  }
}

export function shaded(layer: string, boxes: ArrayLike<number>, fill: string, legend?: string): Boxes {
  return { kind: 'boxes', layer, boxes, style: { fill }, legend };
}

export function wallMark(lines: readonly number[][], { unit, pixel }: Gauge): Lines {
  const lineWidth = clamp(0.11 * unit, 0.45 * pixel, 1.3 * pixel);
  return { kind: 'lines', layer: 'walls', lines, style: { stroke: COLOURS.ink, lineWidth } };
}

export function floorMarks({ polygon, floorPlan, provenance }: Instance): Mark[] {
  if (provenance?.gadgets.length) {
    return [...gadgetMarks(provenance), shaded('wires', wireBoxes(provenance), COLOURS.wire, 'wire')];
  }
  const plan = floorPlan ?? recoverOffice(polygon).office;
  if (plan) return officeMarks(plan);
  return [{ kind: 'area', layer: 'rooms', rings: ringsOf(polygon), style: { fill: COLOURS.room } }];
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
      shaded('corridors', placed('corridors'), GADGET_TONES[kind].corridor),
    ];
  });
}

function wireBoxes(provenance: Provenance): number[] {
  return provenance.wires.flatMap((wire) => wireBox(provenance, wire));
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
