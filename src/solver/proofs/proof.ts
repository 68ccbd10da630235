import { LimitError } from '../../support/errors.js';
import { ListsBuilder, type Lists } from '../../support/lists.js';

export const ADD = 0;
export const DELETE = 1;

const MAX_LITERALS = 250_000_000;

export interface ProofLog {
  record(action: typeof ADD | typeof DELETE, literals: readonly number[]): void;
}

/** The steps of a DRAT proof. Each list is `ADD` or `DELETE`, followed by the DIMACS literals of a clause. */
export type Proof = Lists;

export class ProofRecorder extends ListsBuilder implements ProofLog {
  record(action: typeof ADD | typeof DELETE, literals: readonly number[]): void {
    this.push(action);
    for (const literal of literals) this.push(literal);
    this.close();
  }

  override close(): void {
    if (this.length > MAX_LITERALS)
      throw new LimitError(`the proof has more than the limit of ${MAX_LITERALS} literals`);
    super.close();
  }
}
