import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../src/support/errors.js';
import { cnfFormula, p3satFormula } from '../../src/formula/arbitraries.js';
import { isTrue, satisfies } from '../../src/formula/cnf.js';
import { carryBack, carryForward } from '../../src/formula/formula-map.js';
import { writeTracks } from '../../src/formula/from-tracks.js';
import { incidenceGraph } from '../../src/formula/incidence.js';
import { FormulaTooLargeError, normalize } from '../../src/formula/normalize.js';
import { P3satBuilder } from '../../src/formula/p3sat-builder.js';
import { inPieces, withoutRepeats } from '../../src/formula/prepare.js';
import { planarize } from '../../src/graph/crossings/planarize.js';
import { isPlanar } from '../../src/graph/planarity/planarity.js';
import { seededRandom } from '../../src/support/random.js';
import { createSatSolver } from '../../src/solver/sat.js';
import { assignments, obeysP3sat, randomCnf, solve } from './support.js';

const violated = ({ clauses }, values) =>
  clauses.flatMap((clause, index) => (clause.some((literal) => isTrue(literal, values)) ? [] : [index]));

/** For every assignment of the source: it is carried both ways, and the result allows it just if the source does. */
async function expectFaithful(source, { formula, map, crossings } = normalize(source)) {
  expect(obeysP3sat(formula)).toBe(true);
  const solver = await createSatSolver();
  for (const clause of formula.clauses) solver.addClause(clause);
  let satisfiable = false;
  for (const values of assignments(source.variables)) {
    const carried = carryForward(map, values);
    const blamed = violated(formula, carried).map((index) => map.clauseOrigins[index] - 1);
    expect(blamed).toEqual(violated(source, values));
    const readBack = carryBack(map, carried);
    expect(readBack).toEqual(values.map((value, index) => value && map.variableOrigins.includes(index + 1)));
    const assumptions = map.backward.flatMap((signal) =>
      signal < 2 ? [] : [(signal >> 1) * (carried[(signal >> 1) - 1] ? 1 : -1)],
    );
    expect(solver.solve({ assumptions })).toBe(satisfies(source, values) ? 'sat' : 'unsat');
    satisfiable ||= satisfies(source, values);
  }
  solver.dispose();
  return { satisfiable, crossings };
}

test('any small formula keeps its solutions, and has crossovers only if it is not planar', async () => {
  const met = { sat: 0, unsat: 0, crossed: 0 };
  await fc.assert(
    fc.asyncProperty(cnfFormula(), async (source) => {
      const { satisfiable, crossings } = await expectFaithful(source);
      met[satisfiable ? 'sat' : 'unsat']++;
      if (crossings > 0) met.crossed++;
      if (isPlanar(incidenceGraph(source))) expect(crossings).toBe(0);
    }),
    { numRuns: 250 },
  );
  expect(Math.min(met.sat, met.unsat)).toBeGreaterThan(250 / 4);
  expect(met.crossed).toBeGreaterThan(0);
});

test('a dense formula with long clauses keeps its solutions', async () => {
  const results = [];
  for (let seed = 0; seed < 8; seed++) {
    results.push(await expectFaithful(randomCnf(seededRandom(seed), 6, 26 + 2 * seed, [2, 2, 3, 3, 4, 6])));
  }
  expect(new Set(results.map(({ satisfiable }) => satisfiable)).size).toBe(2);
  expect(Math.min(...results.map(({ crossings }) => crossings))).toBeGreaterThan(2);
});

test('so does a formula whose variables and clauses are cut into pieces', async () => {
  const results = [];
  for (let seed = 0; seed < 12; seed++) {
    const source = randomCnf(seededRandom(seed), 5, 10 + 2 * seed, [1, 2, 3, 3, 4, 5, 6]);
    const out = new P3satBuilder(source.variables);
    const pieces = inPieces(out, withoutRepeats(source), 1 + (seed % 3));
    expect(pieces.extras.length).toBeGreaterThan(0);
    const graph = incidenceGraph(pieces);
    writeTracks(out, planarize(graph, graph.signs), pieces);
    results.push((await expectFaithful(source, out.finish())).satisfiable);
  }
  expect(new Set(results).size).toBe(2);
});

describe('a variable with 450 occurrences', () => {
  const fan = Array.from({ length: 450 }, (_, index) => [index % 2 ? 1 : -1, index + 2, -index - 3]);

  test('needs no crossover if the formula is planar', () => {
    const { formula, crossings } = normalize({ variables: 452, clauses: fan });
    expect([crossings, obeysP3sat(formula)]).toEqual([0, true]);
  });

  test('keeps one value throughout if it is not', async () => {
    const knot = [1, 1, 1].map(() => [2, 3, 4]);
    const { formula, map } = normalize({ variables: 452, clauses: [...fan, ...knot] });
    const unit = (literal) => {
      const signal = map.backward[Math.abs(literal) - 1];
      return [Math.sign(literal) * (signal >> 1) * (signal & 1 ? -1 : 1)];
    };
    const allows = async (literals) =>
      (await solve({ ...formula, clauses: [...formula.clauses, ...literals.map(unit)] })) !== undefined;
    // The first clause needs 1 to be false, and the last one needs it to be true.
    const [early, late] = [
      [-2, 3],
      [-451, 452],
    ];
    expect([await allows(early), await allows(late), await allows([...early, ...late])]).toEqual([true, true, false]);
  });
});

test.each([
  ['the empty formula', 0, []],
  ['only unused variables', 3, []],
  ['the empty clause', 0, [[]]],
  ['a unit', 1, [[-1]]],
  ['opposite units', 1, [[1], [-1]]],
  [
    'repeats and a tautology',
    3,
    [
      [1, 1, -2],
      [2, 3, -2],
      [2, 2],
    ],
  ],
  [
    'one clause three times',
    3,
    [
      [1, 2, 3],
      [1, 2, 3],
      [1, 2, 3],
    ],
  ],
  ['one long clause', 7, [[1, -2, 3, -4, 5, -6, 7]]],
])('%s', async (_, variables, clauses) => {
  await expectFaithful({ variables, clauses });
});

test('P3SAT passes through unchanged', () => {
  fc.assert(
    fc.property(p3satFormula(), fc.boolean(), (source, strict) => {
      const { formula, map } = normalize(source, { strict });
      const values = Array.from({ length: source.variables }, (_, index) => index % 3 === 0);
      expect(formula).toBe(source);
      expect([carryForward(map, values), carryBack(map, values)]).toEqual([values, values]);
    }),
  );
});

test('the same formula gives the same result', () => {
  const source = randomCnf(seededRandom(1), 8, 20);
  expect(normalize(source)).toEqual(normalize(source));
});

describe('in a large grid', () => {
  const side = 60;
  const cell = (x, y) => (1 + x * side + y) * ((x * y) % 3 ? 1 : -1);
  const grid = [];
  for (let x = 1; x < side; x++)
    for (let y = 1; y < side; y++) grid.push([cell(x, y), -cell(x - 1, y), cell(x, y - 1)]);

  test('there is no crossover', () => {
    const { formula, crossings } = normalize({ variables: side * side, clauses: grid });
    expect([crossings, obeysP3sat(formula)]).toEqual([0, true]);
  });

  test('a few local obstructions cost a few crossovers', () => {
    const extra = [10, 30, 50].map((at) => [cell(at, at), cell(at + 1, at + 2)]);
    const { formula, crossings } = normalize({ variables: side * side, clauses: [...grid, ...extra] });
    expect(obeysP3sat(formula)).toBe(true);
    expect(crossings).toBeGreaterThanOrEqual(3);
    expect(crossings).toBeLessThanOrEqual(12);
  });
});

describe('strict', () => {
  test.each([
    [1, [[1]], 'clause 1 has 1 literal, but must have 2 or 3'],
    [
      4,
      [
        [1, 2],
        [1, 2, 3, 4],
      ],
      'clause 2 has 4 literals',
    ],
    [2, [[1, 2, -1]], 'clause 1 has variable 1 twice'],
    [
      2,
      [
        [1, 2],
        [-1, 2],
        [-1, -2],
      ],
      'variable 2 has 2 positive and 1 negative occurrences',
    ],
    [
      9,
      [
        [1, 2],
        [-1, -2],
        [-1, -2],
      ],
      'variable 3 has 0 positive and 0 negative occurrences',
    ],
    [
      5,
      [
        [4, 5],
        [1, 2, 3],
        [-4, -5],
        [-1, -2, -3],
        [-4, -5],
        [-1, -2, -3],
      ],
      'not planar: clauses 2, 4, 6 form',
    ],
  ])('refuses %i variables with %j', (variables, clauses, reason) => {
    expect(() => normalize({ variables, clauses }, { strict: true })).toThrow(reason);
    expect(() => normalize({ variables, clauses }, { strict: true })).toThrow(InputError);
  });
});

test.each([[0], [3], [1.5]])('%d is no literal of two variables', (literal) => {
  expect(() => normalize({ variables: 2, clauses: [[1, literal]] })).toThrow(InputError);
});

describe('the size limit', () => {
  const refusal = (source, maxVariables) => {
    try {
      normalize(source, { maxVariables });
    } catch (error) {
      return error;
    }
  };

  test('is exact for a formula that can be drawn', () => {
    const source = randomCnf(seededRandom(2), 8, 20);
    const { variables } = normalize(source).formula;
    expect(refusal(source, variables)).toBeUndefined();
    expect(refusal(source, variables - 1)).toMatchObject({ estimate: variables, limit: variables - 1 });
  });

  test('counts declared variables before it allocates them', () => {
    const error = refusal({ variables: 2e9, clauses: [[1]] });
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toContain('go up to 2,000,000,000, but the limit is 2,000,000');
  });

  test('stops a drawing that is getting out of hand', () => {
    const error = refusal(randomCnf(seededRandom(3), 500, 2100), 10_000);
    expect(error).toBeInstanceOf(FormulaTooLargeError);
    expect(error.estimate).toBeGreaterThan(100_000);
  });
});
