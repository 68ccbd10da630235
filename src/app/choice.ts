// A chosen variable or clause, and the parts of the polygon that stand for it.
import { clearance } from '../geometry/box.js';
import type { Box } from '../geometry/polygon.js';
import type { CompiledInstance, Provenance } from '../reduction/instance.js';
import { sourceName } from '../reduction/names.js';
import { isChosen, originOf, partNearest, type Choice } from '../reduction/parts.js';
import { claimsAbout } from '../reduction/solution-maps.js';
import { drawingOf } from '../render/drawings.js';
import { indexed } from '../render/scene/text.js';
import { counted } from '../support/counted.js';

/** The user's formula, or its P3SAT form. */
export type Form = Choice['form'];
export type { Choice };

export function sameChoice(a: Choice | undefined, b: Choice): boolean {
  return a?.form === b.form && a.kind === b.kind && a.number === b.number;
}

export interface Parts {
  readonly name: string;
  /** Such as "1 gadget and 3 wires". */
  readonly description: string;
  readonly boxes: readonly Box[];
}

export function partsOf(instance: CompiledInstance, choice: Choice): Parts {
  const parts = claimsAbout(instance)
    .parts()
    .filter((part) => isChosen(instance.provenance, part, choice));
  const counts = new Map<string, number>();
  for (const { kind } of parts) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const kinds = [...counts].map(([kind, count]) =>
    counted(count, kind, kind + (/(s|x|ch|sh)$/.test(kind) ? 'es' : 's')),
  );
  return {
    name: nameOf(instance.provenance, choice),
    description: new Intl.ListFormat('en-GB').format(kinds) || 'no part',
    boxes: parts.flatMap(({ box, pieces = [box] }) => pieces),
  };
}

function nameOf({ source }: Provenance, { form, kind, number }: Choice): string {
  if (form === 'formula') return indexed(kind === 'variable' ? 'y' : 'D', number);
  return kind === 'variable' ? sourceName(source, number, indexed) : indexed('C', number);
}

/** What the smallest part at a point stands for, in the user's formula if it is a part of that. */
export function choiceAt(instance: CompiledInstance, x: number, y: number, preferred: Form): Choice | undefined {
  const named = claimsAbout(instance)
    .parts()
    .filter(({ variable, clause }) => variable || clause);
  const part = partNearest(named, [x, y, x, y]);
  // Parts may be small, so a click beside one counts too.
  if (!part || clearance(part.box, [x, y, x, y]) > drawingOf(instance).unit()) return undefined;
  const kind = part.variable ? 'variable' : 'clause';
  const origin = preferred === 'source' ? originOf(instance.provenance, kind, part[kind]!) : 0;
  return origin === 0 ? { form: 'formula', kind, number: part[kind]! } : { form: 'source', kind, number: origin };
}
