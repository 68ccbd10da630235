import { IntList } from '../../support/lists.js';
import { ADD, DELETE, ProofLists, type Draft } from './proof.js';

/** Takes the clauses that a solver derives. */
export interface Lemmas {
  /**
   * Returns the index of the step. `reasons` are earlier steps that yield the clause, in the order of propagation.
   * Where LRAT has a negative hint, they have `~step`.
   */
  add(literals: readonly number[], reasons?: readonly number[]): number;
  /** The solver has no more use for the clause of this step. */
  forget(step: number): void;
}

export class LemmaList implements Lemmas {
  private readonly steps = new ProofLists();
  private readonly reasons = new ProofLists();
  private readonly starts = new IntList();

  add(literals: readonly number[], reasons: readonly number[] = []): number {
    return this.append(ADD, literals, reasons);
  }

  forget(step: number): void {
    const { starts, steps } = this;
    const end = step + 1 < starts.length ? starts.items[step + 1] : steps.length;
    this.append(DELETE, steps.items.subarray(starts.items[step] + 1, end), [step]);
  }

  build(): Draft {
    return { steps: this.steps.build(), reasons: this.reasons.build() };
  }

  private append(action: number, literals: ArrayLike<number>, reasons: readonly number[]): number {
    this.starts.push(this.steps.length);
    this.steps.addList(action, literals);
    this.reasons.pushAll(reasons);
    this.reasons.close();
    return this.starts.length - 1;
  }
}

/** Passes steps on with other names for their literals. */
export function translated(lemmas: Lemmas, translate: (literal: number) => number): Lemmas {
  return {
    add: (literals, reasons) => lemmas.add(literals.map(translate), reasons),
    forget: (step) => lemmas.forget(step),
  };
}
