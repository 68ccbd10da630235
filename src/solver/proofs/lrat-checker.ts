// The checker that has the last word on every proof. It searches for nothing: each step says why it holds.
//
// To check a clause, assume it false and go through its hints. Each must be a clause with only one literal that is not
// false, which is then assumed, until a clause has none (RUP). If the hints run out first, the clause may still be added
// provided that each resolvent on its first literal is refuted in that way (RAT). A negative hint names the other
// clause of such a resolvent, and is followed by the hints for it.
import { IntList, listCount, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { ClauseTable } from './clause-table.js';
import { DELETE, doesNotFollow, NO_CONTRADICTION, type ProofVerdict } from './proof.js';

type Outcome = 'conflict' | 'open' | 'bad hint';

export function checkLrat(formula: Lists, steps: Lists, hints: Lists, tick: Tick): ProofVerdict {
  const checker = new LratChecker(new ClauseTable(formula, steps), hints);
  for (let step = 0; step < listCount(steps); step++) {
    tick(hints.starts[step + 1] - hints.starts[step]);
    if (steps.items[steps.starts[step]] === DELETE) checker.delete(step);
    else if (!checker.add(step)) return { valid: false, problem: doesNotFollow(step) };
    else if (steps.starts[step + 1] === steps.starts[step] + 1) return { valid: true };
  }
  return { valid: false, problem: NO_CONTRADICTION };
}

class LratChecker {
  /** By the number that the proof gives a clause: its place in the table, or 0 while there is no such clause. */
  private readonly placeOf: Int32Array;
  private readonly isPresent: Uint8Array;
  private readonly isFalse: Uint8Array;
  private readonly falsified = new IntList();

  constructor(
    private readonly table: ClauseTable,
    private readonly hints: Lists,
  ) {
    let largest = table.firstStep;
    for (let i = 0; i < hints.items.length; i++) largest = Math.max(largest, Math.abs(hints.items[i]));
    this.placeOf = new Int32Array(largest + 1);
    for (let clause = 1; clause < table.firstStep; clause++) this.placeOf[clause] = clause;
    this.isPresent = new Uint8Array(table.size).fill(1, 1, table.firstStep);
    this.isFalse = new Uint8Array(table.codes);
  }

  delete(step: number): void {
    const { starts, items } = this.hints;
    for (let i = starts[step]; i < starts[step + 1]; i++) this.assign(Math.abs(items[i]), 0);
  }

  /** Returns false if the step does not follow. */
  add(step: number): boolean {
    const clause = this.table.firstStep + step;
    const [start, end] = [this.hints.starts[step], this.hints.starts[step + 1]];
    const outcome = this.assumeFalse(clause) ? this.follow(start + 1, end) : 'conflict';
    const follows = outcome === 'conflict' || (outcome === 'open' && this.resolventsFollow(clause, start + 1, end));
    this.undo(0);
    this.assign(this.hints.items[start], clause);
    return follows;
  }

  /** Gives a number to a clause. Whichever had that number before is gone. */
  private assign(number: number, clause: number): void {
    this.isPresent[this.placeOf[number]] = 0;
    this.placeOf[number] = clause;
    this.isPresent[clause] = Number(clause !== 0);
  }

  private resolventsFollow(clause: number, start: number, end: number): boolean {
    const { table, hints } = this;
    if (table.literals(clause).length === 0) return false;
    const opposite = table.literals(clause)[0] ^ 1;
    const hintsFor = new Map<number, number>();
    for (let i = start; i < end; i++) if (hints.items[i] < 0) hintsFor.set(this.placeOf[-hints.items[i]], i + 1);

    const assumed = this.falsified.length;
    for (const other of table.holding(opposite, clause)) {
      if (!this.isPresent[other]) continue;
      const refuted = !this.assumeFalse(other, opposite) || this.follow(hintsFor.get(other) ?? end, end) === 'conflict';
      this.undo(assumed);
      if (!refuted) return false;
    }
    return true;
  }

  /** Goes through the hints from `start` up to the first negative one. */
  private follow(start: number, end: number): Outcome {
    const { isFalse, placeOf } = this;
    const { starts, items } = this.table.clauses;
    const hints = this.hints.items;
    for (let i = start; i < end && hints[i] > 0; i++) {
      const clause = placeOf[hints[i]];
      if (clause === 0) return 'bad hint';
      let left = 0;
      for (let j = starts[clause]; j < starts[clause + 1]; j++) {
        if (isFalse[items[j]]) continue;
        if (left !== 0) return 'bad hint';
        left = items[j];
      }
      if (left === 0) return 'conflict';
      this.falsify(left ^ 1);
    }
    return 'open';
  }

  /** Returns false if one of the literals is true already. */
  private assumeFalse(clause: number, except = 0): boolean {
    const { starts, items } = this.table.clauses;
    for (let i = starts[clause]; i < starts[clause + 1]; i++) {
      if (items[i] === except) continue;
      if (this.isFalse[items[i] ^ 1]) return false;
      this.falsify(items[i]);
    }
    return true;
  }

  private falsify(literal: number): void {
    if (!this.isFalse[literal]) this.falsified.push(literal);
    this.isFalse[literal] = 1;
  }

  private undo(length: number): void {
    const { falsified } = this;
    for (let i = length; i < falsified.length; i++) this.isFalse[falsified.items[i]] = 0;
    falsified.length = length;
  }
}
