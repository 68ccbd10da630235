import { InputError, option } from '../support/errors.js';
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
  /** Asks for a checked proof of a "no", or for an optimum of the "no" just above it. */
  readonly proof?: boolean;
}

/** Refuses choices that do not go together. */
export function checkQuestion({ method = 'sat', objective, distance, proof }: Question, hasOwnSolver: boolean): void {
  const refuse = (condition: boolean | undefined, message: string): void => {
    if (condition) throw new InputError(message);
  };
  const expected = (name: string, choices: readonly string[], found?: string): string =>
    `${option(name)}: expected one of ${choices.join(', ')}, but found "${found}"`;
  refuse(!METHODS.includes(method), expected('method', METHODS, method));
  refuse(objective && !OBJECTIVES.includes(objective), expected('objective', OBJECTIVES, objective));
  const [chosen, fewest] = [option('method', method), option('objective', 'guards')];
  refuse(hasOwnSolver && method !== 'sat', `${option('solver')} runs a SAT solver, which ${chosen} does not use`);
  if (objective === 'guards') {
    refuse(method !== 'sat' && method !== 'mip', `${fewest} needs ${option('method', 'sat')} or mip, not ${method}`);
    refuse(hasOwnSolver, `${fewest} needs the bundled, incremental solver; leave out ${option('solver')}`);
    refuse(proof, `${option('proof')} certifies a distance, not a number of guards; leave out ${fewest}`);
  }
  if (method === 'worst-case') {
    refuse(distance !== undefined, `${chosen} reports the dispersion it reaches; leave out ${option('distance')}`);
    refuse(proof, `${chosen} rules nothing out, so it has no ${option('proof')}`);
  }
}
