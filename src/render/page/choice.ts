// A chosen variable or clause, and the gadgets and wires that stand for it.
import type { Box } from '../../geometry/polygon.js';
import { wireBox, type PlacedGadget, type Provenance } from '../../reduction/instance.js';
import { gadgetBounds, gadgetBoxes } from '../scene/floor.js';

/** The user's formula, or its P3SAT form. */
export type Form = 'source' | 'formula';

export interface Choice {
  readonly form: Form;
  readonly kind: 'variable' | 'clause';
  /** From 1. */
  readonly number: number;
}

export function sameChoice(a: Choice | undefined, b: Choice): boolean {
  return a?.form === b.form && a.kind === b.kind && a.number === b.number;
}

function originsOf({ map }: Provenance, kind: Choice['kind']): readonly number[] {
  return kind === 'variable' ? map.variableOrigins : map.clauseOrigins;
}

export interface Parts {
  readonly gadgets: number;
  readonly wires: number;
  /** Of those, and of the bends between the wires. */
  readonly boxes: readonly Box[];
}

export function partsOf(provenance: Provenance, { form, kind, number }: Choice): Parts {
  const origins = originsOf(provenance, kind);
  const isChosen = (own: number): boolean => (form === 'source' ? origins[own - 1] : own) === number;
  const gadgets = provenance.gadgets.filter((gadget) => isChosen(gadget[kind]));
  const wires = provenance.wires.filter((wire) => isChosen(kind === 'clause' ? wire.clause : Math.abs(wire.literal)));
  const bends = wires.map((wire) => provenance.gadgets[wire.to]).filter((gadget) => gadget.clause === 0);
  const boxes = [...gadgets, ...bends].flatMap((gadget) => gadgetBoxes(provenance, gadget));
  return {
    gadgets: gadgets.length,
    wires: wires.length,
    boxes: [...boxes, ...wires.map((wire) => wireBox(provenance, wire))],
  };
}

/** What the gadget around a point stands for, in the user's formula if it is a part of that. */
export function choiceAt(provenance: Provenance, x: number, y: number, preferred: Form): Choice | undefined {
  const holds = (gadget: PlacedGadget): boolean => {
    const [x0, y0, x1, y1] = gadgetBounds(provenance, gadget);
    return x0 <= x && x <= x1 && y0 <= y && y <= y1;
  };
  const gadget = provenance.gadgets.find((candidate) => candidate.variable + candidate.clause > 0 && holds(candidate));
  if (!gadget) return undefined;
  const kind = gadget.variable === 0 ? 'clause' : 'variable';
  const origin = preferred === 'source' ? originsOf(provenance, kind)[gadget[kind] - 1] : 0;
  return origin === 0 ? { form: 'formula', kind, number: gadget[kind] } : { form: 'source', kind, number: origin };
}
