// Takes in a proof that another program wrote for some clauses.
import { eachList, listAt, listCount, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { countUpTo } from '../sight/axis.js';
import { largestSize } from './clause-table.js';
import { findCore } from './core.js';
import type { Lemmas } from './lemmas.js';
import { checkLrat } from './lrat-checker.js';
import { ADD, type Proof } from './proof.js';
import { trim } from './trim.js';

/** The proof with hints that the LRAT checker has accepted. */
export function withHints(formula: Lists, given: Proof, tick: Tick): Proof | { problem: string } {
  let proof = withoutGaps(formula, given);
  if (!proof.hints) {
    const core = findCore(formula, { steps: proof }, tick);
    if ('problem' in core) return core;
    proof = trim(core, tick);
  }
  const verdict = checkLrat(formula, proof, proof.hints!, tick);
  return verdict.valid ? proof : { problem: verdict.problem };
}

/** Passes on the formula and then the proof's lemmas, with its hints as their reasons. */
export function adoptProof(formula: Lists, given: Proof, lemmas: Lemmas): void {
  const proof = withoutGaps(formula, given);
  const stepOf = new Int32Array(1 + Math.max(listCount(formula), proof.hints ? largestSize(proof.hints.items) : 0));
  let clauses = 0;
  for (const clause of eachList(formula)) stepOf[++clauses] = lemmas.add(Array.from(clause));
  for (let step = 0; step < listCount(proof); step++) {
    const [action, ...literals] = listAt(proof, step);
    if (action !== ADD) continue;
    const [number = 0, ...hints] = proof.hints ? listAt(proof.hints, step) : [];
    const reasons = hints.map((hint) => (hint > 0 ? stepOf[hint] : ~stepOf[-hint]));
    stepOf[number] = lemmas.add(literals, reasons);
    if (literals.length === 0) return;
  }
}

/** Tables are indexed by variable and by clause number, so a few huge ones must not stay huge. */
function withoutGaps(formula: Lists, { starts, items, hints }: Proof): Proof {
  // The actions, 0 and 1, stay as they are.
  const steps = { starts, items: closeUp(items, Math.max(1, largestSize(formula.items))) };
  return hints ? { ...steps, hints: { starts: hints.starts, items: closeUp(hints.items, listCount(formula)) } } : steps;
}

/** Sizes above `fixed` become consecutive, if they outgrow the list. Signs stay. */
function closeUp(numbers: Int32Array, fixed: number): Int32Array {
  if (largestSize(numbers) <= fixed + numbers.length) return numbers;
  const sorted = numbers.map(Math.abs).sort();
  const sizes = sorted.filter((size, i) => size > fixed && size !== sorted[i - 1]);
  return numbers.map((number) => {
    const size = Math.abs(number);
    return size <= fixed ? number : Math.sign(number) * (fixed + countUpTo(sizes, 0, sizes.length, size));
  });
}
