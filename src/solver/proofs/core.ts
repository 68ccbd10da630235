// Finds the part of a draft proof that its contradiction rests on, and a reason for each step of that part.
//
//   forwards    add and delete clauses unchecked, until unit propagation alone meets a conflict
//   backwards   undo the steps one by one; if a later step has used this one, find what this one uses in turn
//
// A step that comes with reasons is left out of both searches. None of this is trusted: the result goes to the checker.
import { IntList, listAt, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { ClauseFinder } from './clause-finder.js';
import { ClauseTable } from './clause-table.js';
import { DELETE, doesNotFollow, NO_CONTRADICTION, ProofLists, type Draft } from './proof.js';
import { Propagator } from './propagator.js';

/** The table's clause 0. */
const EMPTY = 0;

export interface Core {
  readonly table: ClauseTable;
  /** The coded literals that propagation has derived. The one at index `i` is clause `table.size + i`. */
  readonly units: Int32Array;
  /** From the empty clause backwards, a list for each lemma: its clause, and then its hints as in LRAT. */
  readonly lemmas: Lists;
  /** By clause: how many hints name it. */
  readonly uses: Int32Array;
  /** The coded literals whose clauses some RAT step had to look at. */
  readonly resolvedOn: ReadonlySet<number>;
}

export function findCore(formula: Lists, draft: Draft, tick: Tick): Core | { problem: string } {
  return new CoreSearch(new ClauseTable(formula, draft.steps), draft, tick).run();
}

class CoreSearch {
  private readonly propagator: Propagator;
  /** By clause of the table: the length of the trail before it was added, or the clause that this deletion removed. */
  private readonly undoing: Int32Array;
  private readonly uses: Int32Array;
  private readonly lemmas = new ProofLists();
  private readonly hints = new IntList();
  private readonly resolvedOn = new Set<number>();

  constructor(
    private readonly table: ClauseTable,
    private readonly draft: Draft,
    private readonly tick: Tick,
  ) {
    this.propagator = new Propagator(table, tick);
    this.undoing = new Int32Array(table.size);
    this.uses = new Int32Array(table.size + table.codes / 2);
  }

  run(): Core | { problem: string } {
    const { table, propagator, uses, resolvedOn } = this;
    const end = this.forwards();
    if (!end) return { problem: NO_CONTRADICTION };
    const units = propagator.trail.view().slice();
    propagator.tidy();
    if (end.conflict === EMPTY) uses[end.last] = 1;
    else {
      propagator.explain([], end.conflict, units.length, this.hints);
      this.conclude(EMPTY);
    }
    for (let clause = end.last; clause > 0; clause--) {
      if (!this.undo(clause)) return { problem: doesNotFollow(clause - table.firstStep) };
    }
    return { table, units, lemmas: this.lemmas.build(), uses, resolvedOn };
  }

  /** Stops at a false clause, or at a step that claims the empty clause before there is one. */
  private forwards(): { last: number; conflict: number } | undefined {
    const { table, propagator, undoing } = this;
    const { starts } = table.clauses;
    // A draft with reasons deletes by them.
    const finder = this.draft.reasons ? undefined : new ClauseFinder(table);
    for (let clause = 1; clause < table.size; clause++) {
      this.tick();
      if (this.isDeletion(clause)) {
        undoing[clause] = finder?.take(clause) ?? EMPTY;
        propagator.delete(undoing[clause]);
        continue;
      }
      undoing[clause] = propagator.trail.length;
      if (clause >= table.firstStep && starts[clause] === starts[clause + 1]) return { last: clause, conflict: EMPTY };
      if (this.hasReasons(clause)) continue;
      finder?.add(clause);
      const conflict = propagator.add(clause);
      if (conflict !== EMPTY) return { last: clause, conflict };
    }
    return undefined;
  }

  /** Returns false if the step is needed and does not follow. */
  private undo(clause: number): boolean {
    const { table, propagator, uses, hints } = this;
    const { trail } = propagator;
    this.tick();
    if (this.isDeletion(clause)) {
      propagator.restore(this.undoing[clause]);
      return true;
    }
    for (let place = trail.length - 1; place >= this.undoing[clause]; place--) {
      const literal = trail.items[place];
      propagator.retract(place);
      if (uses[table.size + place] === 0) continue;
      propagator.explain([literal], propagator.reasonFor(literal), place, hints);
      this.conclude(table.size + place);
    }
    propagator.delete(clause);
    if (uses[clause] === 0 || clause < table.firstStep) return true;

    if (this.hasReasons(clause)) {
      const reasons = listAt(this.draft.reasons!, clause - table.firstStep);
      for (let i = 0; i < reasons.length; i++) {
        if (reasons[i] < 0) this.resolvedOn.add(table.literals(clause)[0] ^ 1);
        hints.push(reasons[i] < 0 ? -(table.firstStep + ~reasons[i]) : table.firstStep + reasons[i]);
      }
    } else if (!propagator.implies(table.literals(clause), hints) && !this.resolventsFollow(clause)) return false;
    this.conclude(clause);
    return true;
  }

  /** The RAT rule. Clauses that no later step uses can be deleted before this one, so they do not count. */
  private resolventsFollow(clause: number): boolean {
    const { table, propagator, hints } = this;
    const lemma = table.literals(clause);
    // If the first literal is false already, its resolvent with that unit is the lemma itself.
    if (lemma.length === 0 || propagator.isFalse(lemma[0])) return false;
    const opposite = lemma[0] ^ 1;
    this.resolvedOn.add(opposite);
    for (const other of table.holding(opposite, clause)) {
      this.tick();
      if (this.uses[other] === 0) continue;
      hints.push(-other);
      const resolvent = Int32Array.from([...lemma, ...table.literals(other).filter((literal) => literal !== opposite)]);
      if (!propagator.implies(resolvent, hints)) return false;
    }
    return true;
  }

  /** Files the hints that have been collected as those of a lemma. */
  private conclude(clause: number): void {
    const { hints, uses } = this;
    this.lemmas.push(clause);
    for (let i = 0; i < hints.length; i++) {
      const used = Math.abs(hints.items[i]);
      if (uses[used] === 0 && used < this.table.size) this.propagator.prefer(used);
      uses[used]++;
      this.lemmas.push(hints.items[i]);
    }
    this.lemmas.close();
    hints.length = 0;
  }

  private isDeletion(clause: number): boolean {
    const { starts, items } = this.draft.steps;
    return clause >= this.table.firstStep && items[starts[clause - this.table.firstStep]] === DELETE;
  }

  private hasReasons(clause: number): boolean {
    const { reasons } = this.draft;
    const step = clause - this.table.firstStep;
    return reasons !== undefined && step >= 0 && reasons.starts[step] < reasons.starts[step + 1];
  }
}
