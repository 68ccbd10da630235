import fc from 'fast-check';
import { seededRandom } from '../support/random.js';
import type { Cnf } from './cnf.js';
import { generateFormula } from './generate.js';
import { Draft } from './generators/draft.js';
import { randomWalk } from './generators/random-walk.js';

const MAX_COMPONENT_VARIABLES = 24;

/** Evenly spread, unlike fast-check's own numbers, so that the share of unsatisfiable formulas holds in short runs. */
const upTo = (max: number): fc.Arbitrary<number> => fc.noBias(fc.nat(max));

const listOf = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> =>
  fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));

/**
 * P3SAT formulas of 2 to about 50 variables. About half are unsatisfiable, and about a quarter have several components.
 * They have bridges, cut vertices and any mix of 2- and 3-clauses, and they shrink to smaller P3SAT formulas.
 *
 * @example
 * ```js
 * import fc from 'fast-check';
 * import { normalize } from 'dispersive-agp';
 * import { p3satFormula } from 'dispersive-agp/testing';
 *
 * const [formula] = fc.sample(p3satFormula(), { seed: 1, numRuns: 1 });
 * console.log(normalize(formula, { strict: true }).crossings); // 0
 * ```
 */
export function p3satFormula(): fc.Arbitrary<Cnf> {
  const component = fc.record({ size: upTo(14), seed: upTo(999), steps: listOf(upTo(99_999), 0, 16) });
  return fc
    .record({
      unsatisfiable: fc.noBias(fc.boolean()),
      first: component,
      others: listOf(component, 0, 2),
      split: upTo(2),
      order: upTo(999),
    })
    .map(({ unsatisfiable, first, others, split, order }) => {
      const parts = [first, ...(split === 2 ? others : [])].map(({ size, seed, steps }, index) => {
        const isUnsat = unsatisfiable && index === 0;
        const variables = Math.max(isUnsat ? 6 : 2, 2 + (index === 0 ? size : size >> 1));
        const start = generateFormula({ variables, seed, status: isUnsat ? 'unsat' : 'sat' });
        return randomWalk(start, steps, MAX_COMPONENT_VARIABLES >> Math.sign(index), isUnsat);
      });
      return new Draft(parts.reduce(sideBySide)).shuffled(seededRandom(order)).formula;
    });
}

/**
 * CNF formulas of up to 6 variables and 16 clauses, planar or not. About two in five are unsatisfiable. They have
 * long clauses, units, repeated literals, tautologies, pure and unused variables, and now and then an empty clause.
 *
 * @example
 * ```js
 * import fc from 'fast-check';
 * import { check } from 'dispersive-agp';
 * import { cnfFormula } from 'dispersive-agp/testing';
 *
 * const isEquivalent = async (formula) => (await check(formula, { family: 'hall' })).equivalent === true;
 * const { failed } = await fc.check(fc.asyncProperty(cnfFormula(), isEquivalent), { seed: 1, numRuns: 5 });
 * console.log(failed); // false
 * ```
 */
export function cnfFormula(): fc.Arbitrary<Cnf> {
  const literal = fc.record({ pick: upTo(59), negative: fc.noBias(fc.boolean()) });
  const clause = fc.record({ literals: listOf(literal, 6, 6), shape: upTo(99) });
  return fc.record({ extra: upTo(5), clauses: listOf(clause, 0, 16) }).map(({ extra, clauses }) => {
    const variables = 1 + extra;
    return {
      variables,
      clauses: clauses.map(({ literals, shape }) =>
        literals
          .slice(0, WIDTH_PERCENTILES.find(([, below]) => shape < below)![0])
          .map(({ pick, negative }) => (negative ? -1 : 1) * (1 + (pick % variables))),
      ),
    };
  });
}

/**
 * @internal All eight clauses over three variables in any order, or all but one. These formulas are far from planar, and
 * have at most one solution, so that their answer hangs on their crossings.
 */
export function tangledFormula(): fc.Arbitrary<Cnf> {
  const all = Array.from({ length: 8 }, (_, signs) => [1, 2, 3].map((v) => (signs & (1 << (v - 1)) ? -v : v)));
  return fc.noBias(fc.shuffledSubarray(all, { minLength: 7 })).map((clauses) => ({ variables: 3, clauses }));
}

/** Each clause width, and the percentage of clauses that have it or one listed before it. */
const WIDTH_PERCENTILES = [
  [1, 24],
  [2, 66],
  [3, 88],
  [4, 94],
  [5, 97],
  [6, 99],
  [0, 100],
];

function sideBySide(one: Cnf, other: Cnf): Cnf {
  const shift = (literal: number): number => literal + Math.sign(literal) * one.variables;
  return {
    variables: one.variables + other.variables,
    clauses: one.clauses.concat(other.clauses.map((clause) => clause.map(shift))),
  };
}
