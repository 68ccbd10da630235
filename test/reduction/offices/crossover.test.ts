// One gadget in the place of a crossover's nine variables and ten clauses.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builtInGadgets } from '../../../src/certify/built-in.js';
import { certifyLibrary } from '../../../src/certify/certified-library.js';
import { tangledFormula } from '../../../src/formula/arbitraries.js';
import { satisfies, type Cnf } from '../../../src/formula/cnf.js';
import { crossoversIn, crossoverValues } from '../../../src/formula/crossovers.js';
import { carryForward } from '../../../src/formula/formula-map.js';
import { crossover, falseStub, freeStub } from '../../../src/formula/fragments.js';
import { normalize } from '../../../src/formula/normalize.js';
import { FALSE, P3satBuilder } from '../../../src/formula/p3sat-builder.js';
import { CLASSES_OF } from '../../../src/gadgets/family.js';
import { classFault } from '../../../src/geometry/classes/promised.js';
import { check, checkInstance } from '../../../src/pipeline/check.js';
import { compile } from '../../../src/pipeline/compile.js';
import { CONSTRUCTIONS } from '../../../src/reduction/constructions.js';
import { literalName } from '../../../src/reduction/names.js';
import { withGadgets } from '../../../src/reduction/offices/family.js';
import { build } from '../../../src/reduction/reduction.js';
import { sizeOf } from '../../../src/reduction/size.js';
import { guardsForAssignment, valuesForGuards } from '../../../src/reduction/solution-maps.js';
import { solve } from '../../../src/solver/solve.js';
import { verify } from '../../../src/solver/verify.js';
import { builtIn } from '../../support/gadgets.js';
import { expectSoundPlacement } from '../../support/placement.js';
import { isSatisfiable } from '../../support/satisfiable.js';

const K33 = {
  variables: 3,
  clauses: [
    [1, 2, 3],
    [-1, -2, 3],
    [1, -2, -3],
  ],
};

const [TANGLED] = fc.sample(tangledFormula(), { numRuns: 1, seed: 1 });

/** Clauses of two to four literals, so that crossovers meet 2-clauses and the trees of long clauses too. */
const denseFormula = fc
  .array(
    fc.tuple(fc.shuffledSubarray([1, 2, 3, 4], { minLength: 2 }), fc.nat(15)).map(([variables, signs]) => {
      return variables.map((variable, at) => (signs & (1 << at) ? -variable : variable));
    }),
    { minLength: 8, maxLength: 14, size: 'max' },
  )
  .map((clauses) => ({ variables: 4, clauses }));

/** With a second component, whose link is spliced into some strand of the first. */
const inTwoParts = ({ variables, clauses }: Cnf) => ({
  variables: variables + 2,
  clauses: [...clauses, [variables + 1, variables + 2]],
});
const crossingFormula = fc.noBias(fc.oneof(tangledFormula(), denseFormula, tangledFormula().map(inTwoParts)));

describe.each(['integer', 'polyomino'] as const)('the %s crossover', (family) => {
  test('gives the answer that its parts give, with fewer vertices', async () => {
    const library = await certifyLibrary({ family });
    const met = { sat: 0, unsat: 0, crossovers: 0, links: 0 };
    await fc.assert(
      fc.asyncProperty(crossingFormula, async (formula) => {
        const status = isSatisfiable(formula.clauses) ? 'sat' : 'unsat';
        const { instance, guards, ...result } = await check(formula, { family });
        const inParts = await check(formula, { family, gadgets: builtInGadgets('classic') });
        expect([result.polygon, inParts.polygon, result.equivalent]).toEqual([status, status, true]);
        expect(classFault(instance.polygon, CLASSES_OF[family])).toBeUndefined();
        expectSoundPlacement(instance, library);
        if (guards) expect(satisfies(instance.provenance.formula, valuesForGuards(instance, guards))).toBe(true);

        const { crossings } = normalize(formula);
        const { gadgets, vertices } = sizeOf(instance, crossings);
        expect(gadgets.crossover ?? 0).toBe(crossings);
        expect(sizeOf(inParts.instance, crossings).gadgets.crossover).toBeUndefined();
        if (crossings > 0) expect(vertices).toBeLessThan(inParts.instance.polygon.xs.length);
        met[status]++;
        met.crossovers += crossings;
        met.links += gadgets.link ?? 0;
      }),
      { numRuns: 15 },
    );
    expect(Math.min(...Object.values(met))).toBeGreaterThanOrEqual(3);
  });

  test('is guarded by every assignment, and only violated clauses leave floor unseen', async () => {
    const formula = { variables: 4, clauses: [...TANGLED.clauses.slice(2), [1, 4], [-2, -4], [1, -2, 3, -4]] };
    const instance = await compile(formula, { family });
    expect(instance.size.crossings).toBeGreaterThan(1);
    const met = new Set<boolean>();
    for (let bits = 0; bits < 16; bits++) {
      const assignment = [0, 1, 2, 3].map((bit) => Boolean(bits & (1 << bit)));
      const guards = guardsForAssignment(instance, carryForward(instance.provenance.map, assignment));
      const { valid, tooClose } = verify(instance.polygon, guards, 4);
      expect([valid, tooClose]).toEqual([satisfies(formula, assignment), false]);
      met.add(valid);
    }
    expect(met.size).toBe(2);
  });

  test('meets the size limit to the vertex', async () => {
    const { vertices } = (await compile(TANGLED, { family })).size;
    expect((await compile(TANGLED, { family, maxVertices: vertices })).polygon.xs).toHaveLength(vertices);
    await expect(compile(TANGLED, { family, maxVertices: vertices - 1 })).rejects.toThrow('but the limit is');
  });
});

/** A crossover whose terminals are free, have to be true, or share a clause with another of them. */
async function loneCrossover(ends: readonly ('free' | 'true' | number)[]) {
  const out = new P3satBuilder(0);
  const terminals = crossover(out, FALSE, FALSE);
  ends.forEach((end, port) => {
    if (end === 'free') out.clause([terminals[port], freeStub(out, FALSE, 0)]);
    else if (end === 'true') out.clause([terminals[port], falseStub(out)]);
    else if (end > port) out.clause([terminals[port], terminals[end]]);
  });
  const { formula, map } = out.finish();
  const library = await certifyLibrary({ family: 'polyomino' });
  const instance = build(withGadgets(CONSTRUCTIONS.polyomino, library), { form: { source: formula, formula, map } });
  expectSoundPlacement(instance, library);
  expect(sizeOf(instance, 1).gadgets.crossover).toBe(1);
  return (await solve(instance.polygon, { distance: 4 })).status;
}

test('a crossover that nothing holds in shape still keeps opposite terminals apart, and only those', async () => {
  for (let set = 0; set < 16; set++) {
    const ends = [0, 1, 2, 3].map((port) => (set & (1 << port) ? 'true' : 'free'));
    expect(await loneCrossover(ends), ends.join()).toBe(set & (set >> 2) ? 'unsat' : 'sat');
  }
});

test('a crossover may be wired to itself', async () => {
  expect(await loneCrossover([1, 0, 3, 2])).toBe('sat');
  expect(await loneCrossover([1, 0, 'true', 'free'])).toBe('sat');
  expect(await loneCrossover([1, 0, 'true', 'true'])).toBe('unsat');
});

test('a literal keeps its name through a row of crossovers', async () => {
  const { provenance } = await compile(TANGLED, { family: 'polyomino' });
  const { shapes, gadgets, wires } = provenance;
  const crossovers = [...gadgets.keys()].filter((gadget) => shapes[gadgets[gadget].shape].kind === 'crossover');
  expect(crossovers.length).toBeGreaterThan(2);
  for (const gadget of crossovers) {
    const names = [0, 1, 2, 3]
      .map((port) =>
        wires.find((w) => (w.from === gadget && w.fromPort === port) || (w.to === gadget && w.toPort === port))!,
      )
      .map(({ literal }) => literalName(provenance, literal));
    expect(names.slice(0, 2)).toEqual(names.slice(2));
  }
});

test("the crossover's values satisfy its clauses", () => {
  const out = new P3satBuilder(0);
  crossover(out, FALSE, FALSE);
  for (const first of [false, true]) {
    for (const second of [false, true]) {
      const values = crossoverValues(first, second);
      expect(values.slice(0, 4)).toEqual([first, second, !first, !second]);
      expect(satisfies(out.finish().formula, values)).toBe(true);
    }
  }
});

test("a crossover in the user's own P3SAT formula keeps a gadget for each variable", async () => {
  const { formula, map } = normalize(K33);
  expect(crossoversIn(formula, map)).toHaveLength(1);
  const { gadgets } = (await compile(formula)).size;
  expect([gadgets.crossover, gadgets.variable]).toEqual([undefined, formula.variables]);
});

test("the built-in crossover does not displace the user's gadgets", async () => {
  const crossoversWith = async (...names: string[]) =>
    (await compile(K33, { gadgets: names.map(builtIn) })).size.gadgets.crossover;
  expect(await crossoversWith('polyomino/variable')).toBeUndefined();
  expect(await crossoversWith('polyomino/variable', 'polyomino/crossover')).toBe(1);
});

test('a crossover may list its ports from any of them, either way round, but in no other order', async () => {
  const gadget = builtIn('polyomino/crossover');
  const withNames = (names: string) => {
    const ports = names
      .split('')
      .map((name, at) => ({ ...gadget.ports!.find((p) => p.name === name)!, name: 'abcd'[at] }));
    return [{ ...gadget, ports }];
  };
  for (const names of ['bcda', 'dcba']) {
    expect((await checkInstance(await compile(TANGLED, { gadgets: withNames(names) }))).equivalent).toBe(true);
  }

  const { gadgets } = await certifyLibrary({ gadgets: withNames('acbd') });
  expect(gadgets.find(({ file }) => file.kind === 'crossover')!.faults.map(({ message }) => message)).toContain(
    'a crossover needs its ports listed in their order round it',
  );
});
