import type { Random } from '../../support/random.js';
import { Draft } from './draft.js';
import { pigeonhole } from './pigeonhole.js';
import { addCubes, addRungs, honeycomb, smallestSkeleton } from './skeleton.js';
import { tseitin, VARIABLES_PER_EDGE } from './tseitin.js';

interface Recipe {
  readonly fewest: { readonly sat: number; readonly unsat: number };
  /** A formula with at most this many variables. */
  draft(variables: number, satisfiable: boolean, random: Random): Draft;
}

/** The only P3SAT formula with two variables. Both are false. */
const TWO_VARIABLES = {
  variables: 2,
  clauses: [
    [1, -2],
    [-1, 2],
    [-1, -2],
  ],
};

/** The share of a random formula's variables that come from its skeleton; the others are on detours. */
const SKELETON_SHARE = 0.8;
/** With many more edges from rungs, a SAT solver could no longer confirm the status of a random formula. */
const MAX_TANGLED_EDGES = 500;

export const KINDS = {
  random: {
    fewest: { sat: 2, unsat: 6 },
    draft(variables, satisfiable, random) {
      if (variables < 6) return new Draft(TWO_VARIABLES);
      const edges = SKELETON_SHARE * variables;
      const tangled = addRungs(smallestSkeleton(), Math.min(edges, MAX_TANGLED_EDGES), random);
      return pigeonhole(addCubes(tangled, edges, random), satisfiable);
    },
  },
  pigeonhole: {
    fewest: { sat: 9, unsat: 9 },
    draft(variables, satisfiable, random) {
      const whole = honeycomb(Math.floor(Math.sqrt((variables + 3) / 12)));
      const { white } = whole[random.below(whole.length)];
      const mutilated = whole.filter((link) => link.white !== white);
      return pigeonhole(addRungs(mutilated, variables, random), satisfiable);
    },
  },
  tseitin: {
    fewest: { sat: 12 * VARIABLES_PER_EDGE, unsat: 12 * VARIABLES_PER_EDGE },
    draft(variables, satisfiable, random) {
      const edges = variables / VARIABLES_PER_EDGE;
      return tseitin(addRungs(honeycomb(Math.floor(Math.sqrt(edges / 12))), edges, random), satisfiable, random);
    },
  },
} satisfies Record<string, Recipe>;
