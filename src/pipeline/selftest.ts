import fc from 'fast-check';
import { certifyLibrary, familyOf, type GadgetOptions } from '../certify/certified-library.js';
import { cnfFormula, p3satFormula, tangledFormula } from '../formula/arbitraries.js';
import type { Cnf } from '../formula/cnf.js';
import type { Family } from '../gadgets/gadget.js';
import { hasKind, type GadgetLibrary } from '../gadgets/library.js';
import { classFault } from '../geometry/classes/promised.js';
import { constructionOf } from '../reduction/constructions.js';
import { withGadgets } from '../reduction/offices/family.js';
import type { Builder } from '../reduction/reduction.js';
import { checkInstance, type CheckResult } from './check.js';
import { compileWith } from './compile.js';
import { trustedConstruction } from './construction.js';
import { culpritsOf, type Culprit } from './selftest-blame.js';
import { Lineups } from './selftest-lineups.js';

export interface SelfTestOptions extends GadgetOptions {
  /** How many formulas to try. The default is 100. More are tried while a gadget of yours has not been placed. */
  readonly runs?: number;
  /** The same seed gives the same formulas. The default is 1. */
  readonly seed?: number;
  /** Try only this formula, such as one that failed before. */
  readonly formula?: Cnf;
}

export interface SelfTestResult {
  readonly family: Family;
  readonly seed: number;
  /** There is no `failure`, and there are no `doubts`. */
  readonly passed: boolean;
  /** How many formulas of each kind passed, up to the first failure. */
  readonly satisfiable: number;
  readonly unsatisfiable: number;
  /** By name, how often each gadget was placed in those and in the failing one. */
  readonly placed: Readonly<Record<string, number>>;
  /** What is wrong although no formula failed: a gadget of yours was never placed, or is not certified. */
  readonly doubts: readonly string[];
  /** The failing formula after shrinking, its check, and the placed gadgets that are to blame. */
  readonly failure?: { readonly formula: Cnf; readonly check: CheckResult; readonly culprits: readonly Culprit[] };
}

/** Batches of further formulas, for as long as a gadget has not been placed. */
const EXTRA_BATCHES = 20;
const EXTRA_RUNS = 5;

/**
 * Checks equivalence and the polygon's class on `runs` random formulas, which `seed` chooses, or on one `formula`. The
 * options `family`, `epsilon`, `distance` and `gadgets` are those of `compile`. It does not rely on the certifier:
 * gadgets that fail certification are placed all the same. Every one of `gadgets` is placed, even if another is cheaper.
 *
 * @example
 * ```js
 * import { selfTest } from 'dispersive-agp/testing';
 * const { passed, placed } = await selfTest({ family: 'polyomino', runs: 3 });
 * console.log(passed, placed.variable > 0); // true true
 * ```
 */
export async function selfTest({
  runs = 100,
  seed = 1,
  formula,
  ...options
}: SelfTestOptions = {}): Promise<SelfTestResult> {
  const construction = constructionOf(familyOf(options));
  const lineups = construction.reduce ? undefined : new Lineups(await certifyLibrary(options), options);
  const builders = lineups?.libraries.map((library) => withGadgets(construction, library)) ?? [
    await trustedConstruction(options),
  ];
  const counts = { satisfiable: 0, unsatisfiable: 0 };
  let failure: SelfTestResult['failure'];

  const holdsFor = async (source: Cnf): Promise<boolean> => {
    const checks: CheckResult[] = [];
    for (const builder of builders) {
      const check = await examine(builder, source);
      checks.push(check);
      if (check.equivalent) continue;
      const culprits = culpritsOf(check, (shape) => lineups?.certificateOf(shape).faults[0]?.message);
      failure = { formula: source, check, culprits };
      return false;
    }
    if (failure) return true; // What passes while a failure is shrunk does not count.
    counts[checks[0].formula === 'sat' ? 'satisfiable' : 'unsatisfiable']++;
    for (const { instance } of checks) lineups?.count(instance.provenance);
    return true;
  };

  if (formula) await holdsFor(formula);
  else {
    const formulas = formulasFor(lineups?.libraries[0]);
    await tryRandom(formulas, holdsFor, runs, seed);
    for (let batch = 1; batch <= EXTRA_BATCHES; batch++) {
      if (!failure && lineups?.wantMore()) await tryRandom(formulas, holdsFor, EXTRA_RUNS, seed + batch);
    }
  }

  if (failure) lineups?.count(failure.check.instance.provenance);
  const doubts =
    failure || !lineups ? [] : [...lineups.certifierDoubts(), ...(formula ? [] : lineups.unplacedDoubts())];
  const passed = !failure && doubts.length === 0;
  const { family } = construction;
  return { family, seed, passed, ...counts, placed: lineups?.placed() ?? {}, doubts, ...(failure && { failure }) };
}

/** Small random formulas seldom have a crossing, so a crossover gets formulas of its own. */
function formulasFor(library?: GadgetLibrary): fc.Arbitrary<Cnf> {
  const usual = fc.oneof(p3satFormula(), cnfFormula());
  if (!library || !hasKind(library, 'crossover')) return usual;
  return fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: tangledFormula(), weight: 1 });
}

/** The shrunk formula is tried once more, so that it is the last one, and an error that fast-check caught is thrown. */
async function tryRandom(
  formulas: fc.Arbitrary<Cnf>,
  holdsFor: (formula: Cnf) => Promise<boolean>,
  numRuns: number,
  seed: number,
): Promise<void> {
  const property = fc.asyncProperty(formulas, holdsFor);
  const { counterexample } = await fc.check(property, { numRuns, seed });
  if (counterexample) await holdsFor(counterexample[0]);
}

async function examine(builder: Builder, formula: Cnf): Promise<CheckResult> {
  const result = await checkInstance(compileWith(builder, formula));
  const fault = classFault(result.instance.polygon, builder.promises);
  if (!fault) return result;
  return { ...result, equivalent: false, problems: [...result.problems, `the polygon is out of its class: ${fault}`] };
}
