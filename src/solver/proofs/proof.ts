import type { Exact } from '../../geometry/exact.js';
import { LimitError } from '../../support/errors.js';
import { ListsBuilder, type Lists } from '../../support/lists.js';
import type { GuardClauses } from '../encoding/clauses.js';

export const ADD = 0;
export const DELETE = 1;
export type Action = typeof ADD | typeof DELETE;

const MAX_NUMBERS = 500_000_000;

/** The steps of a proof. Each list is `ADD` (0) or `DELETE` (1), followed by the DIMACS literals of a clause. */
export interface Proof extends Lists {
  /**
   * What LRAT adds to each step: the number of the new clause and then those of the clauses that it follows from, or
   * the numbers of the clauses to delete.
   */
  readonly hints?: Lists;
  /** For point guards: what the variables stand for. A file has these lines as its first comments. */
  readonly legend?: readonly string[];
}

/** A proof as a solver leaves it: with steps that lead nowhere, and with reasons for some steps or for none. */
export interface Draft {
  readonly steps: Lists;
  /** By step. A deletion's reason is the step that added the clause. */
  readonly reasons?: Lists;
}

/** Where an engine leaves the clauses that it has found unsatisfiable, with its proof. */
export interface ProofLog {
  refuted?: { readonly clauses: GuardClauses; readonly draft: Draft };
}

/** That no guard set reaches `distance`. It is unchecked only if the run was cut short. */
export interface Certificate {
  readonly distance: Exact;
  /** Set if the distance itself is reached, and all that is more is ruled out. */
  readonly strict?: true;
  readonly steps: Proof;
  readonly checked: boolean;
}

export type ProofVerdict = { readonly valid: true } | { readonly valid: false; readonly problem: string };

/** The first line of a legend starts so. */
export const LEGEND = 'point guards';

export const NO_CONTRADICTION = 'the proof ends without a contradiction';

export const doesNotFollow = (step: number): string =>
  `step ${step + 1} of the proof does not follow from the clauses before it`;

/** Collects one half of a proof: its steps, or their hints. */
export class ProofLists extends ListsBuilder {
  pushAll(numbers: ArrayLike<number>): void {
    for (let i = 0; i < numbers.length; i++) this.push(numbers[i]);
  }

  addList(first: number, rest: ArrayLike<number>): void {
    this.push(first);
    this.pushAll(rest);
    this.close();
  }

  override close(): void {
    if (this.length > MAX_NUMBERS) {
      throw new LimitError(`the proof has more than the limit of ${MAX_NUMBERS} literals or hints`);
    }
    super.close();
  }
}
