import { InputError, option } from '../support/errors.js';
import type { Exact } from '../geometry/exact.js';
import { hasConditions, type WhatIf } from './conditions.js';

export const METHODS = ['sat', 'mip', 'dp', 'worst-case'] as const;
export const OBJECTIVES = ['dispersion', 'guards'] as const;

export const MAX_SETS = 100;

/** What to find out about a polygon, and how. */
export interface Question extends WhatIf {
  /** The default is `'sat'`. `'dp'` and `'worst-case'` are for office-like polygons. */
  readonly method?: (typeof METHODS)[number];
  /** The largest dispersion, which is the default, or the fewest guards. */
  readonly objective?: (typeof OBJECTIVES)[number];
  /** The dispersion that the guards must reach. */
  readonly distance?: Exact;
  /** Asks for a checked proof of a "no", or for an optimum of the "no" just above it. */
  readonly proof?: boolean;
  /** Asks for the guard sets from which no guard can be removed: those that reach `distance`, or else the optimum. */
  readonly all?: boolean;
  /** How many of them at most. The default is 100. */
  readonly maxSets?: number;
  /** Lets the guards stand anywhere in the polygon. They are then given as points. */
  readonly pointGuards?: boolean;
  /** Ends the search for the best point guards once its bounds are this close. */
  readonly gap?: Exact;
}

/** Refuses choices that do not go together. */
export function checkQuestion(question: Question, hasOwnSolver: boolean): void {
  const { method = 'sat', objective, distance, proof, all, maxSets } = question;
  const refuse = (condition: boolean | undefined, message: string): void => {
    if (condition) throw new InputError(message);
  };
  const expected = (name: string, choices: readonly string[], found?: string): string =>
    `${option(name)}: expected one of ${choices.join(', ')}, but found "${found}"`;
  refuse(!METHODS.includes(method), expected('method', METHODS, method));
  refuse(objective && !OBJECTIVES.includes(objective), expected('objective', OBJECTIVES, objective));
  const [chosen, fewest] = [option('method', method), option('objective', 'guards')];
  if (question.pointGuards) {
    const notBuilt = (asked: string): string => `${asked} is built for vertex guards only, not for point guards`;
    refuse(method !== 'sat', notBuilt(chosen));
    refuse(objective === 'guards', notBuilt(fewest));
    refuse(hasConditions(question), notBuilt(option(question.require?.length ? 'require' : 'forbid')));
    refuse(all, `${option('all')} has no meaning for point guards, whose sets are infinitely many`);
  }
  if (question.gap !== undefined) {
    refuse(!question.pointGuards, `${option('gap')} needs ${option('pointGuards')}; vertex guards are always optimal`);
    refuse(distance !== undefined, `${option('gap')} is for the largest dispersion; leave out ${option('distance')}`);
  }
  refuse(hasOwnSolver && method !== 'sat', `${option('solver')} runs a SAT solver, which ${chosen} does not use`);
  if (objective === 'guards') {
    refuse(method !== 'sat' && method !== 'mip', `${fewest} needs ${option('method', 'sat')} or mip, not ${method}`);
    refuse(hasOwnSolver, `${fewest} needs the bundled, incremental solver; leave out ${option('solver')}`);
    refuse(proof, `${option('proof')} certifies a distance, not a number of guards; leave out ${fewest}`);
  }
  if (hasConditions(question)) {
    const whatIf = option(question.require?.length ? 'require' : 'forbid');
    const needed = `${option('method', 'sat')} or mip`;
    refuse(
      method === 'dp' || method === 'worst-case',
      `${chosen} relies on a free choice of vertices; ${whatIf} needs ${needed}`,
    );
    refuse(
      proof,
      `a ${option('proof')} speaks of all guard sets, so it does not go with ${whatIf}; explain gives a checked reason`,
    );
  }
  if (maxSets !== undefined) {
    const isCount = maxSets >= 1 && Math.floor(maxSets) === maxSets;
    refuse(!isCount, `${option('maxSets')}: expected a whole number from 1 up, but found ${maxSets}`);
    refuse(!all, `${option('maxSets')} needs ${option('all')}`);
  }
  if (all) {
    refuse(method !== 'sat', `${option('all')} needs ${option('method', 'sat')}, not ${method}`);
    refuse(hasOwnSolver, `${option('all')} needs the bundled, incremental solver; leave out ${option('solver')}`);
    refuse(objective === 'guards', `${option('all')} lists guard sets of every size; leave out ${fewest}`);
  }
  if (method === 'worst-case') {
    refuse(distance !== undefined, `${chosen} reports the dispersion it reaches; leave out ${option('distance')}`);
    refuse(proof, `${chosen} rules nothing out, so it has no ${option('proof')}`);
  }
}
