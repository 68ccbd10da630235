// Writes the core of a proof in order, with new numbers and with a deletion after the last use of each clause. The
// result is DRAT and LRAT at once.
import { listAt, listCount, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { literalOf } from './clause-table.js';
import type { Core } from './core.js';
import { ADD, DELETE, ProofLists } from './proof.js';

/** Gives the literals with which a clause of the formula is restated. */
export type Restate = (clause: number) => ArrayLike<number>;

/** With `restate`, the proof gets an opening (see premises.ts), and its formula is only the clauses that it uses. */
export function trim(core: Core, tick: Tick, restate?: Restate): Lists & { hints: Lists } {
  const { table, units, lemmas, resolvedOn } = core;
  const [steps, hints] = [new ProofLists(), new ProofLists()];
  const numberOf = new Int32Array(core.uses.length);
  const usesLeft = core.uses.slice();
  const { starts, items } = table.clauses;
  let newest = table.firstStep - 1;

  const writeStep = (action: number, clause: number): void => {
    steps.push(action);
    if (clause >= table.size) steps.push(literalOf(units[clause - table.size]));
    else for (let i = starts[clause]; i < starts[clause + 1]; i++) steps.push(literalOf(items[i]));
    steps.close();
  };
  const writeDeletion = (clause: number, number: number): void => {
    writeStep(DELETE, clause);
    hints.addList(number, []);
  };
  /** A clause that nothing uses may stay, unless a RAT step has counted on its absence. */
  const discard = (clause: number, number: number): void => {
    for (let i = starts[clause]; i < starts[clause + 1]; i++) {
      if (resolvedOn.has(items[i])) return writeDeletion(clause, number);
    }
  };

  if (restate) {
    const used: number[] = [];
    for (let clause = 1; clause < table.firstStep; clause++) if (usesLeft[clause] > 0) used.push(clause);
    newest = used.length;
    for (const [index, clause] of [...used, used[0]].entries()) {
      newest++;
      numberOf[clause] ||= newest;
      steps.addList(ADD, restate(clause));
      hints.addList(newest, [(index % used.length) + 1]);
    }
    discard(used[0], newest);
    used.forEach((clause, index) => discard(clause, index + 1));
  } else {
    for (let clause = 1; clause < table.firstStep; clause++) {
      numberOf[clause] = clause;
      if (usesLeft[clause] === 0) discard(clause, clause);
    }
  }

  for (let index = listCount(lemmas) - 1; index >= 0; index--) {
    const lemma = listAt(lemmas, index);
    tick(lemma.length);
    newest++;
    numberOf[lemma[0]] = newest;
    writeStep(ADD, lemma[0]);
    for (let i = 0; i < lemma.length; i++) hints.push(lemma[i] < 0 ? -numberOf[-lemma[i]] : numberOf[lemma[i]]);
    hints.close();
    for (let i = 1; i < lemma.length && index > 0; i++) {
      const used = Math.abs(lemma[i]);
      usesLeft[used]--;
      // DRAT checkers disagree on what it means to delete a unit.
      const isUnit = used >= table.size || starts[used + 1] === starts[used] + 1;
      if (usesLeft[used] === 0 && !isUnit) writeDeletion(used, numberOf[used]);
    }
  }
  return { ...steps.build(), hints: hints.build() };
}
