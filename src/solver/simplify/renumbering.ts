import { IntList } from '../../support/lists.js';

/** Numbers variables from 1 in the order they are met, so that a solver keeps no memory for those that are gone. */
export class Renumbering {
  private readonly numberOf: Int32Array;
  private readonly originals = new IntList();

  constructor(variables: number) {
    this.numberOf = new Int32Array(variables + 1);
  }

  /** The variables that have been met. The one at index `i` has number `i + 1`. */
  get variables(): Int32Array {
    return this.originals.view();
  }

  readonly inward = (literal: number): number => {
    const variable = Math.abs(literal);
    if (this.numberOf[variable] === 0) {
      this.originals.push(variable);
      this.numberOf[variable] = this.originals.length;
    }
    return literal > 0 ? this.numberOf[variable] : -this.numberOf[variable];
  };

  readonly outward = (literal: number): number =>
    literal > 0 ? this.originals.items[literal - 1] : -this.originals.items[-literal - 1];
}
