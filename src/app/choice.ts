// A chosen variable or clause, and the parts of the polygon that stand for it.
import { counted } from '../support/counted.js';
import type { Box } from '../geometry/polygon.js';
import { grown, hull } from '../geometry/box.js';
import { hooksIn, type Hall } from '../reduction/hall/layout.js';
import { hallOf } from '../reduction/hall/reduction.js';
import { standsFor, wireBox, type Provenance } from '../reduction/instance.js';
import { gadgetBounds, gadgetBoxes } from '../render/offices/floor.js';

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
  /** Such as "1 gadget and 3 wires". */
  readonly description: string;
  readonly boxes: readonly Box[];
}

export function partsOf(provenance: Provenance, { form, kind, number }: Choice): Parts {
  const origins = originsOf(provenance, kind);
  const isChosen = (own: number): boolean => (form === 'source' ? origins[own - 1] : own) === number;
  const hall = hallOf(provenance);
  return hall ? partsOfHall(hall, kind, isChosen) : partsOfOffice(provenance, kind, isChosen);
}

function partsOfHall({ rows, columns }: Hall, kind: Choice['kind'], isChosen: (own: number) => boolean): Parts {
  const hooks = rows
    .flatMap(hooksIn)
    .filter((hook) => isChosen(kind === 'clause' ? hook.clause : Math.abs(hook.literal)));
  const ends =
    kind === 'clause'
      ? columns.filter((_, index) => isChosen(index + 1)).map(({ notch }) => notch)
      : rows.filter((row) => isChosen(row.variable)).map((row) => row.switch);
  const end = kind === 'clause' ? counted(ends.length, 'notch', 'notches') : counted(ends.length, 'switch', 'switches');
  return {
    description: `${end} and ${counted(hooks.length, 'hook')}`,
    boxes: [...ends, ...hooks.map(({ body }) => body)],
  };
}

function partsOfOffice(provenance: Provenance, kind: Choice['kind'], isChosen: (own: number) => boolean): Parts {
  const gadgets = provenance.gadgets.filter((gadget) => standsFor(provenance, gadget, kind).some(isChosen));
  const wires = provenance.wires.filter((wire) => isChosen(kind === 'clause' ? wire.clause : Math.abs(wire.literal)));
  const bends = wires
    .map((wire) => provenance.gadgets[wire.to])
    .filter(({ variable, clause }) => variable === 0 && clause === 0);
  const boxes = [...gadgets, ...bends].flatMap((gadget) => gadgetBoxes(provenance, gadget));
  return {
    description: `${counted(gadgets.length, 'gadget')} and ${counted(wires.length, 'wire')}`,
    boxes: [...boxes, ...wires.map((wire) => wireBox(provenance, wire))],
  };
}

/** What the part around a point stands for, in the user's formula if it is a part of that. */
export function choiceAt(provenance: Provenance, x: number, y: number, preferred: Form): Choice | undefined {
  const part = namedParts(provenance).find(({ box: [x0, y0, x1, y1] }) => x0 <= x && x <= x1 && y0 <= y && y <= y1);
  if (!part) return undefined;
  const { kind, number } = part;
  const origin = preferred === 'source' ? originsOf(provenance, kind)[number - 1] : 0;
  return origin === 0 ? { form: 'formula', kind, number } : { form: 'source', kind, number: origin };
}

function namedParts(provenance: Provenance): (Omit<Choice, 'form'> & { box: Box })[] {
  const hall = hallOf(provenance);
  if (!hall) {
    return provenance.gadgets
      .filter(({ variable, clause }) => variable + clause > 0)
      .map((gadget) => {
        const kind = gadget.variable === 0 ? 'clause' : 'variable';
        return { kind, number: gadget[kind], box: gadgetBounds(provenance, gadget) };
      });
  }
  // These are small, so a click beside one counts too.
  const part = (kind: Choice['kind'], number: number, box: Box) => ({ kind, number, box: grown(box, 1) });
  return [
    ...hall.rows.flatMap((row) =>
      [row.switch, ...hooksIn(row).map(({ body }) => body)].map((box) => part('variable', row.variable, box)),
    ),
    ...hall.columns.map(({ notch, dummy }, index) => part('clause', index + 1, hull([notch, dummy]))),
  ];
}
