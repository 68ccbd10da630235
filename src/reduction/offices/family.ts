// The paper's three families as constructions. reduction.ts has the proof.
import { CLASSES_OF } from '../../gadgets/family.js';
import { GADGET_KINDS, type GADGET_FAMILIES } from '../../gadgets/gadget.js';
import type { GadgetLibrary } from '../../gadgets/library.js';
import { fromGrid } from '../../geometry/exact.js';
import { counted, grouped } from '../../support/counted.js';
import type { Construction } from '../construction.js';
import type { Provenance } from '../instance.js';
import type { Builder, Claims } from '../reduction.js';
import type { Size } from '../size.js';
import { officeParts } from './parts.js';
import { assignmentInOffice, guardsInOffice, pricesOf, reduceToOffice } from './reduction.js';

export function gadgetFamily(family: (typeof GADGET_FAMILIES)[number], title: string): Construction {
  const promises = CLASSES_OF[family]!;
  return {
    family,
    title,
    version: 1,
    hasGadgets: true,
    input: 'p3sat',
    promises,
    restore: officeClaims,
    sizeOf,
    describeSize,
  };
}

export function withGadgets(construction: Construction, library: GadgetLibrary): Builder {
  return {
    ...construction,
    distance: library.distance,
    prices: pricesOf(library),
    reduce(formula, { form, onSize }) {
      const office = reduceToOffice(form, library, onSize);
      return { ...office, ...officeClaims({ formula, ...office.record }, library.scale) };
    },
  };
}

function officeClaims(office: Pick<Provenance, 'formula' | 'shapes' | 'gadgets' | 'wires'>, scale: number): Claims {
  return {
    guards: (values) => guardsInOffice(office, values).map(([x, y]) => [fromGrid(x, scale), fromGrid(y, scale)]),
    assignment(guards) {
      const taken = new Set(guards.map(([x, y]) => `${x} ${y}`));
      return assignmentInOffice(office, scale, ([x, y]) => taken.has(`${fromGrid(x, scale)} ${fromGrid(y, scale)}`));
    },
    parts: () => officeParts(office),
  };
}

function sizeOf({ provenance: { shapes, gadgets } }: { provenance: Provenance }): Partial<Size> {
  const counts = new Map(GADGET_KINDS.map((kind) => [kind, 0]));
  let extraBends = 0;
  for (const { shape, clause } of gadgets) {
    const { kind } = shapes[shape];
    counts.set(kind, counts.get(kind)! + 1);
    if (kind === 'bend' && clause === 0) extraBends++;
  }
  return { gadgets: Object.fromEntries([...counts].filter(([, count]) => count > 0)), extraBends };
}

function describeSize({ gadgets, extraBends }: Size): [string, string] {
  const kinds = Object.entries(gadgets).map(([kind, number]) => `${grouped(number)} ${kind}`);
  return ['gadgets', `${kinds.join(', ') || 'none'}; ${counted(extraBends, 'bend')} only to turn`];
}
