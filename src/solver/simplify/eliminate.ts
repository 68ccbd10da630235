// Bounded variable elimination with subsumption, after Eén and Biere's SatELite.
//
// A variable goes if its clauses can be replaced by about as many resolvents. Each new clause then removes those that
// it subsumes, and shortens those that it subsumes but for one negated literal; for a unit, that is propagation.
// The SAT solver could do the same, but only after holding every clause in its small heap.
import { IntList } from '../../support/lists.js';
import { orderBy } from '../../support/order.js';
import type { Tick } from '../../support/stop.js';
import type { Lemmas } from '../proofs/lemmas.js';
import { ClauseStore, encode, SLOT } from './clause-store.js';

const MAX_PAIRS = 100;
const MAX_CLAUSE_SIZE = 16;
/** How many clauses an elimination may add beyond those that it removes. */
const MAX_GROWTH = 2;
/** A literal in more clauses than this is not searched for subsumption. */
const MAX_OCCURRENCES = 200;
const MAX_STORE_LENGTH = 2 ** 29;

export class Eliminator {
  /** Whether the empty clause has been derived. */
  contradictory = false;
  private readonly store: ClauseStore;
  /** Each clause that held an eliminated variable positively, followed by that variable. */
  private readonly history = new IntList();
  // Scratch space. The literals of `resolvent` are the marked ones.
  private readonly marked: Uint8Array;
  private readonly resolvent = new IntList();
  private readonly resolvents = new IntList();
  private readonly positive = new IntList();
  private readonly negative = new IntList();
  private readonly found = new IntList();

  constructor(
    private readonly variables: number,
    private readonly tick: Tick,
    private readonly proof?: Lemmas,
  ) {
    this.store = new ClauseStore(variables);
    this.marked = new Uint8Array(2 * variables + 2);
  }

  /** The clause is not empty, and has no variable twice. */
  addClause(literals: readonly number[]): void {
    this.store.add(literals.map(encode), 0, literals.length);
  }

  /** Tries the variables up to `last`: those with the fewest resolvents first, and again when their clauses change. */
  run(last = this.variables): void {
    const { occurrences, touched } = this.store;
    for (;;) {
      const candidates = new IntList();
      const costs = new IntList();
      for (let variable = 1; variable <= last; variable++) {
        if (!touched[variable] || occurrences[2 * variable] + occurrences[2 * variable + 1] === 0) continue;
        candidates.push(variable);
        costs.push(Math.min(occurrences[2 * variable] * occurrences[2 * variable + 1], MAX_PAIRS));
      }
      if (candidates.length === 0) return;
      this.tick(last);
      for (const index of orderBy(costs.view())) {
        if (this.contradictory || this.store.length > MAX_STORE_LENGTH) return;
        touched[candidates.items[index]] = 0;
        this.tryToEliminate(candidates.items[index]);
      }
    }
  }

  /** Passes on the clauses that are left. */
  eachClause(visit: (clause: number[]) => void): void {
    const { store } = this;
    for (let clause = 0; clause < store.length; clause = store.end(clause)) {
      this.tick();
      if (store.items[clause] > 0) visit(store.literals(clause));
    }
  }

  /** Extends a model of the clauses that are left, with a 1 for each true variable, to the eliminated ones. */
  extend(model: Uint8Array): void {
    const { store, history } = this;
    for (let i = history.length - 2; i >= 0; i -= 2) {
      const clause = history.items[i];
      let satisfied = false;
      for (let slot = clause + 1; slot < store.end(clause) && !satisfied; slot += SLOT) {
        satisfied = model[store.items[slot] >> 1] !== (store.items[slot] & 1);
      }
      if (!satisfied) model[history.items[i + 1]] = 1;
    }
  }

  private tryToEliminate(variable: number): void {
    const { store, positive, negative, resolvents } = this;
    if (store.occurrences[2 * variable] * store.occurrences[2 * variable + 1] > MAX_PAIRS) return;
    store.holding(2 * variable, positive);
    store.holding(2 * variable + 1, negative);
    this.tick(1 + positive.length * negative.length);
    if (!this.findResolvents(variable)) return;

    const firstNew = store.length;
    for (let i = 0; i < resolvents.length; i += 1 + resolvents.items[i]) {
      this.derive(resolvents.items, i + 1, i + 1 + resolvents.items[i]);
    }
    for (let i = 0; i < negative.length; i++) store.remove(negative.items[i]);
    for (let i = 0; i < positive.length; i++) {
      store.remove(positive.items[i]);
      this.history.push(positive.items[i]);
      this.history.push(variable);
    }
    for (let clause = firstNew; clause < store.length && !this.contradictory; clause = store.end(clause)) {
      if (store.items[clause] > 0) this.subsumeWith(clause);
    }
  }

  /** Lists the resolvents that are needed, each after its size. Returns false if they are too many or too long. */
  private findResolvents(variable: number): boolean {
    const { store, positive, negative, resolvent, resolvents } = this;
    let allowance = positive.length + negative.length + MAX_GROWTH;
    resolvents.length = 0;
    for (let i = 0; i < positive.length && allowance >= 0; i++) {
      if (store.items[positive.items[i]] > MAX_CLAUSE_SIZE && negative.length > 0) return false;
      for (let j = 0; j < negative.length && allowance >= 0; j++) {
        if (this.mark(positive.items[i], variable) && this.mark(negative.items[j], variable) && !this.isSubsumed()) {
          allowance = resolvent.length > MAX_CLAUSE_SIZE ? -1 : allowance - 1;
          resolvents.push(resolvent.length);
          for (let k = 0; k < resolvent.length; k++) resolvents.push(resolvent.items[k]);
        }
        this.unmark();
      }
    }
    return allowance >= 0;
  }

  /** Marks a clause's literals, but for one variable. Returns false if the marks would make a tautology. */
  private mark(clause: number, except: number): boolean {
    const { store, marked } = this;
    for (let slot = clause + 1, end = store.end(clause); slot < end; slot += SLOT) {
      const literal = store.items[slot];
      if (literal >> 1 === except || marked[literal]) continue;
      if (marked[literal ^ 1]) return false;
      marked[literal] = 1;
      this.resolvent.push(literal);
    }
    return true;
  }

  private unmark(): void {
    while (this.resolvent.length > 0) this.marked[this.resolvent.items[--this.resolvent.length]] = 0;
  }

  /** Whether some clause has only marked literals. */
  private isSubsumed(): boolean {
    const { store, resolvent, found, marked } = this;
    // A clause of two or more is met through one of the other literals, so the first need not be searched.
    for (let i = 1; i < resolvent.length; i++) {
      if (store.occurrences[resolvent.items[i]] > MAX_OCCURRENCES) continue;
      store.holding(resolvent.items[i], found);
      for (let j = 0; j < found.length; j++) {
        const end = store.end(found.items[j]);
        let slot = found.items[j] + 1;
        while (slot < end && marked[store.items[slot]]) slot += SLOT;
        if (slot === end) return true;
      }
    }
    return false;
  }

  private subsumeWith(clause: number): void {
    const { store, resolvent, found } = this;
    const frequency = (literal: number): number => store.occurrences[literal] + store.occurrences[literal ^ 1];
    this.mark(clause, 0);
    let rarest = resolvent.items[0];
    for (let i = 1; i < resolvent.length; i++) {
      if (frequency(resolvent.items[i]) < frequency(rarest)) rarest = resolvent.items[i];
    }
    for (let sign = 0; sign < 2 && frequency(rarest) <= MAX_OCCURRENCES; sign++) {
      store.holding(rarest ^ sign, found);
      for (let i = 0; i < found.length; i++) if (found.items[i] !== clause) this.subsumeByMarks(found.items[i]);
    }
    this.unmark();
  }

  private subsumeByMarks(clause: number): void {
    const { store, marked } = this;
    if (store.items[clause] < this.resolvent.length || store.items[clause] > 2 * MAX_CLAUSE_SIZE) return;
    let missing = this.resolvent.length;
    let negated = 0;
    for (let slot = clause + 1, end = store.end(clause); slot < end; slot += SLOT) {
      if (marked[store.items[slot]]) missing--;
      else if (marked[store.items[slot] ^ 1]) negated = store.items[slot];
    }
    if (missing === 1 && negated !== 0) {
      const rest = store
        .literals(clause)
        .map(encode)
        .filter((literal) => literal !== negated);
      this.derive(rest, 0, rest.length);
    } else if (missing > 0) return;
    store.remove(clause);
  }

  private derive(literals: ArrayLike<number>, start: number, end: number): void {
    const clause = this.store.add(literals, start, end);
    this.proof?.add(this.store.literals(clause));
    if (start === end) this.contradictory = true;
  }
}
