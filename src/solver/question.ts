import { InputError } from '../support/errors.js';
import type { Exact } from '../geometry/exact.js';

export const METHODS = ['sat', 'mip', 'dp', 'worst-case'] as const;
export const OBJECTIVES = ['dispersion', 'guards'] as const;

/** What to find out about a polygon, and how. */
export interface Question {
  /** The default is `'sat'`. `'dp'` and `'worst-case'` are for office-like polygons. */
  readonly method?: (typeof METHODS)[number];
  /** The largest dispersion, which is the default, or the fewest guards. */
  readonly objective?: (typeof OBJECTIVES)[number];
  /** The dispersion that the guards must reach. */
  readonly distance?: Exact;
  /** Asks for a checked DRAT proof of a "no", or for an optimum of the "no" just above it. */
  readonly proof?: boolean;
}

/** Refuses choices that do not go together, naming them by their flags. */
export function checkQuestion({ method = 'sat', objective, distance, proof }: Question, hasOwnSolver: boolean): void {
  const refuse = (condition: boolean | undefined, message: string): void => {
    if (condition) throw new InputError(message);
  };
  refuse(!METHODS.includes(method), `--method: expected one of ${METHODS.join(', ')}, but found "${method}"`);
  refuse(
    objective && !OBJECTIVES.includes(objective),
    `--objective: expected one of ${OBJECTIVES.join(', ')}, but found "${objective}"`,
  );
  refuse(hasOwnSolver && method !== 'sat', `--solver runs a SAT solver, which --method ${method} does not use`);
  if (objective === 'guards') {
    refuse(method !== 'sat' && method !== 'mip', `--objective guards needs --method sat or mip, not ${method}`);
    refuse(hasOwnSolver, '--objective guards needs the bundled, incremental solver; leave out --solver');
    refuse(proof, '--proof certifies a distance, not a number of guards; leave out --objective guards');
  }
  if (method === 'worst-case') {
    refuse(distance !== undefined, '--method worst-case reports the dispersion it reaches; leave out --distance');
    refuse(proof, '--method worst-case rules nothing out, so it has no --proof');
  }
}
