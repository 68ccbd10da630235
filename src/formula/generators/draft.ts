import type { Random } from '../../support/random.js';
import type { Assignment, Cnf } from '../cnf.js';

/** A P3SAT formula that is being rewritten, with an assignment that satisfies it if any does. */
export class Draft {
  readonly clauses: number[][];
  readonly values: boolean[];
  /** For each variable, the two clauses in which it is negative. */
  private readonly negatives: number[][][];

  constructor(formula: Cnf, values: Assignment = []) {
    this.clauses = formula.clauses.map((clause) => clause.slice());
    this.values = Array.from({ length: formula.variables }, (_, index) => values[index] ?? false);
    this.negatives = this.values.map(() => []);
    for (const clause of this.clauses) {
      for (const literal of clause) if (literal < 0) this.negatives[-literal - 1].push(clause);
    }
  }

  get variables(): number {
    return this.values.length;
  }

  /**
   * Adds one variable z on a detour beside a random variable a, if a is negative in a 2-clause:
   * (-a X) (-a y) become (-a z) (-z X) (-a y -z). That keeps P3SAT's rules and the status, and a refutation
   * that needed both old clauses needs all three new ones.
   */
  tryDetour(random: Random): void {
    const a = random.between(1, this.variables);
    const [long, short] = random.shuffle(this.negatives[a - 1]).sort((one, other) => other.length - one.length);
    if (short.length > 2) return;
    const z = this.values.push(this.values[a - 1]);
    const link = [-a, z];
    long[long.indexOf(-a)] = -z;
    short.push(-z);
    this.clauses.push(link);
    this.negatives[a - 1] = [link, short];
    this.negatives.push([long, short]);
  }

  /** The same formula with its variables, clauses and literals in random order. */
  shuffled(random: Random): { formula: Cnf; assignment: Assignment } {
    const names = random.shuffle(this.values.map((_, index) => index + 1));
    const rename = (literal: number): number => Math.sign(literal) * names[Math.abs(literal) - 1];
    const clauses = random.shuffle(this.clauses.map((clause) => random.shuffle(clause.map(rename))));
    const assignment = this.values.slice();
    names.forEach((name, index) => (assignment[name - 1] = this.values[index]));
    return { formula: { variables: this.variables, clauses }, assignment };
  }
}
