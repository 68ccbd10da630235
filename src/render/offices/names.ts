// What an office's gadgets are called.
import type { GadgetKind } from '../../gadgets/gadget.js';
import type { PlacedGadget, Provenance } from '../../reduction/instance.js';
import { partName } from '../../reduction/names.js';
import { spanOf } from '../../reduction/offices/parts.js';
import { standsFor } from '../../reduction/parts.js';
import { InputError } from '../../support/errors.js';
import { choiceNamed, plainName } from '../scene/lookup.js';
import { indexed } from '../scene/text.js';

/** The variable or clause that a gadget stands for. A crossover has no name. */
export function gadgetName(provenance: Provenance, { shape, variable, clause }: PlacedGadget): string | undefined {
  const span = spanOf(provenance.shapes[shape].kind);
  return partName(provenance, variable ? { variable, span } : { clause, span }, indexed);
}

/** A bend that stands for a clause counts as that clause. */
export function gadgetRole({ shapes, formula }: Provenance, gadget: PlacedGadget): GadgetKind {
  const { kind } = shapes[gadget.shape];
  if (gadget.clause === 0 || kind === 'crossover') return kind;
  return formula.clauses[gadget.clause - 1].length === 3 ? '3-clause' : '2-clause';
}

/** `text` is a label such as `x3` or `C2`, a name in the P3SAT form, a kind such as `bend`, or an index. */
export function findGadget(provenance: Provenance, text: string, what: string): number {
  const wanted = plainName(text);
  if (/^\d+$/.test(wanted)) return Number(wanted);
  const choice = choiceNamed(wanted);
  const isWanted = (gadget: PlacedGadget): boolean => {
    const { kind } = provenance.shapes[gadget.shape];
    if (choice?.form === 'formula')
      return standsFor({ ...gadget, span: spanOf(kind) }, choice.kind).includes(choice.number);
    return kind === wanted || plainName(gadgetName(provenance, gadget) ?? kind) === wanted;
  };
  const index = provenance.gadgets.findIndex(isWanted);
  if (index >= 0) return index;
  // A clause with no gadget of its own is a wire at a crossover.
  const wire = provenance.wires.findLast(({ clause }) => clause > 0 && `d${clause}` === wanted);
  if (wire) return wire.to;
  if (provenance.gadgets.length === 0) throw new InputError(`${what}: the empty formula has no gadgets`);
  throw new InputError(
    `${what}: no gadget is called "${text}"; give a label such as x1 or C1, a kind such as variable, ` +
      `or an index from 0 to ${provenance.gadgets.length - 1}`,
  );
}
