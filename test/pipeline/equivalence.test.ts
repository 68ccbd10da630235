import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certifyLibrary, type GadgetOptions } from '../../src/certify/certified-library.js';
import { cnfFormula, p3satFormula } from '../../src/formula/arbitraries.js';
import { satisfies } from '../../src/formula/cnf.js';
import { carryForward } from '../../src/formula/formula-map.js';
import { generateFormula } from '../../src/formula/generate.js';
import { CLASSES_OF } from '../../src/gadgets/family.js';
import { GADGET_FAMILIES } from '../../src/gadgets/gadget.js';
import { classFault } from '../../src/geometry/classes/promised.js';
import { parseExact } from '../../src/geometry/exact.js';
import { check } from '../../src/pipeline/check.js';
import { compile } from '../../src/pipeline/compile.js';
import { assignmentForGuards, guardsForAssignment } from '../../src/reduction/solution-maps.js';
import { verify } from '../../src/solver/verify.js';
import { expectSoundPlacement } from '../support/placement.js';
import { isSatisfiable } from '../support/satisfiable.js';

const fraction = (numerator: number, denominator: number) => `${numerator}/${denominator}`;
const upTo = (max: number) => fc.noBias(fc.integer({ min: 1, max }));
const epsilon = fc.oneof(
  fc.tuple(upTo(1000), upTo(1000)).map(([a, b]) => fraction(a, a + b)),
  upTo(10 ** 7).map((d) => fraction(1, d + 1)),
  upTo(10 ** 7).map((d) => fraction(d, d + 1)),
  fc.tuple(upTo(500), upTo(50)).map(([a, b]) => fraction(a + b - 1, b)),
);
const OPTIONS: Record<string, fc.Arbitrary<GadgetOptions>> = {
  integer: fc.constant({ family: 'integer' }),
  polyomino: fc.constant({ family: 'polyomino' }),
  // Each new epsilon has its gadgets certified first, so several formulas share one.
  rational: fc.record({ epsilon: fc.noBias(fc.constantFrom(...fc.sample(epsilon, 8))) }),
};

test.each([
  ['integer', 'P3SAT', 200],
  ['integer', 'CNF', 100],
  ['polyomino', 'P3SAT', 200],
  ['polyomino', 'CNF', 100],
  ['rational', 'P3SAT', 30],
  ['rational', 'CNF', 20],
] as const)('%s polygons of random %s formulas are equivalent and in their class', async (family, kind, numRuns) => {
  const met = { sat: 0, unsat: 0 };
  await fc.assert(
    fc.asyncProperty(kind === 'CNF' ? cnfFormula() : p3satFormula(), OPTIONS[family], async (formula, options) => {
      const status = isSatisfiable(formula.clauses) ? 'sat' : 'unsat';
      const { instance, assignment, ...result } = await check(formula, options);
      expect(result).toMatchObject({ formula: status, polygon: status, equivalent: true });
      expect(assignment !== undefined && satisfies(formula, assignment)).toBe(status === 'sat');
      expect(classFault(instance.polygon, CLASSES_OF[family])).toBeUndefined();
      expect(parseExact(instance.distance).equals(parseExact(options.epsilon ?? 2).add(2))).toBe(true);
      met[status]++;
    }),
    { numRuns },
  );
  expect(met.sat).toBeGreaterThanOrEqual(numRuns / 4);
  expect(met.unsat).toBeGreaterThanOrEqual(numRuns / 4);
});

test.each(GADGET_FAMILIES)('the %s gadgets stand apart and are wired as the formula says', async (family) => {
  const library = await certifyLibrary({ family });
  const large = fc.record({
    variables: fc.integer({ min: 30, max: family === 'rational' ? 40 : 150 }),
    seed: fc.nat(),
  });
  let links = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(p3satFormula(), p3satFormula(), large.map(generateFormula)), async (formula) => {
      const instance = await compile(formula, { family });
      expectSoundPlacement(instance, library);
      links += instance.size.gadgets.link ?? 0;
    }),
    { numRuns: family === 'rational' ? 25 : 100 },
  );
  expect(links).toBeGreaterThan(0);
});

test.each(GADGET_FAMILIES)(
  'the %s guards for an assignment cover the polygon exactly if it satisfies',
  async (family) => {
    const met = new Set<boolean>();
    const values = fc.array(fc.noBias(fc.boolean()), { minLength: 6, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(cnfFormula(), values, async ({ variables, clauses }, six) => {
        const formula = { variables, clauses: clauses.slice(0, 4) };
        const assignment = six.slice(0, variables);
        const instance = await compile(formula, { family });
        const guards = guardsForAssignment(instance, carryForward(instance.provenance.map, assignment));
        const { problem } = verify(instance.polygon, guards, instance.distance);
        expect(problem === undefined).toBe(satisfies(formula, assignment));
        if (!problem) expect(satisfies(formula, assignmentForGuards(instance, guards))).toBe(true);
        met.add(problem === undefined);
      }),
      { numRuns: 30 },
    );
    expect(met.size).toBe(2);
  },
);
