// Where an office's gadgets and wires lie, and what they stand for.
import { CROSSOVER_CLAUSES, CROSSOVER_VARIABLES } from '../../formula/crossovers.js';
import type { GadgetKind } from '../../gadgets/gadget.js';
import { bodyOf } from '../../gadgets/geometry.js';
import { poseBox } from '../../gadgets/pose.js';
import { hull } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import type { PlacedGadget, Provenance, Wire } from '../instance.js';
import type { Part } from '../parts.js';

export type Placed = Pick<Provenance, 'shapes' | 'gadgets' | 'wires'>;

/** A bend that only turns is a piece of the wire that leads to it. */
export function officeParts(office: Placed): Part[] {
  const onlyTurns = ({ variable, clause }: PlacedGadget): boolean => variable === 0 && clause === 0;
  const wires = office.wires.map((wire): Part => {
    const [box, end] = [wireBox(office, wire), office.gadgets[wire.to]];
    const pieces = [box, ...(onlyTurns(end) ? gadgetBoxes(office, end) : [])];
    const { literal, clause } = wire;
    return { kind: 'wire', variable: Math.abs(literal), negated: literal < 0, clause, box: hull(pieces), pieces };
  });
  return [
    ...office.gadgets.filter((gadget) => !onlyTurns(gadget)).map((gadget) => gadgetPart(office, gadget)),
    ...wires,
  ];
}

export function gadgetPart(office: Placed, gadget: PlacedGadget): Part {
  const { variable, clause, shape } = gadget;
  const pieces = gadgetBoxes(office, gadget);
  return { kind: 'gadget', variable, clause, span: spanOf(office.shapes[shape].kind), box: hull(pieces), pieces };
}

export function spanOf(kind: GadgetKind): Part['span'] {
  return kind === 'crossover' ? { variable: CROSSOVER_VARIABLES, clause: CROSSOVER_CLAUSES } : undefined;
}

export function gadgetBoxes({ shapes }: Placed, gadget: PlacedGadget): Box[] {
  return bodyOf(shapes[gadget.shape]).map((box) => poseBox(gadget, box));
}

/** The corridor of a wire, from mouth to mouth. */
export function wireBox({ shapes, gadgets }: Placed, wire: Wire): Box {
  const mouth = (gadget: number, port: number): Box =>
    poseBox(gadgets[gadget], shapes[gadgets[gadget].shape].ports[port].mouth);
  return hull([mouth(wire.from, wire.fromPort), mouth(wire.to, wire.toPort)]);
}
