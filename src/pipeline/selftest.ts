import fc from 'fast-check';
import { certifyLibrary, type GadgetOptions } from '../certify/certified-library.js';
import { cnfFormula, p3satFormula, tangledFormula } from '../formula/arbitraries.js';
import type { Cnf } from '../formula/cnf.js';
import type { Family } from '../gadgets/gadget.js';
import { hasKind, type GadgetLibrary } from '../gadgets/library.js';
import { constructionOf } from '../reduction/constructions.js';
import type { ReductionOptions } from '../reduction/custom/builder.js';
import { describeFormula, InvalidPolygon, ReductionError } from '../reduction/custom/faults.js';
import { withGadgets } from '../reduction/offices/family.js';
import type { Builder } from '../reduction/reduction.js';
import { LimitError } from '../support/errors.js';
import type { Culprit } from './blame.js';
import { checkInstance, type CheckResult } from './check.js';
import { compileWith } from './compile.js';
import { trustedConstruction, usesGadgets } from './construction.js';
import { withExplanation } from './judge.js';
import { culpritsOf } from './selftest-blame.js';
import { Lineups } from './selftest-lineups.js';
import { shrink } from './shrink.js';

export interface SelfTestOptions extends GadgetOptions, ReductionOptions {
  /** How many formulas to try. The default is 100. More are tried while a gadget of yours has not been placed. */
  readonly runs?: number;
  /** The same seed gives the same formulas. The default is 1. */
  readonly seed?: number;
  /** Try only this formula, such as one that failed before. */
  readonly formula?: Cnf;
}

export interface SelfTestResult {
  readonly family: Family;
  /** The name of your `reduction`. */
  readonly reduction?: string;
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
  /** The failing formula after shrinking, its check, and the parts or placed gadgets that are to blame. */
  readonly failure?: { readonly formula: Cnf; readonly check: CheckResult; readonly culprits: readonly Culprit[] };
}

/** Batches of further formulas, for as long as a gadget has not been placed. */
const EXTRA_BATCHES = 20;
const EXTRA_RUNS = 5;

/**
 * Runs `check` on `runs` random formulas, which `seed` chooses, or on one `formula`. The
 * options `family`, `epsilon`, `distance`, `gadgets` and `reduction` are those of `compile`. A reduction that throws or
 * gives no valid polygon ends it with that error, for the smallest such formula.
 * It does not rely on the certifier:
 * gadgets that fail certification are placed all the same. Every one of `gadgets` is placed, even if another is cheaper.
 *
 * @example
 * ```js
 * import { selfTest } from 'dispersive-agp/testing';
 * const { passed, placed } = await selfTest({ family: 'polyomino', runs: 3 });
 * console.log(passed, placed.variable > 0); // true true
 * ```
 */
export async function selfTest(options: SelfTestOptions = {}): Promise<SelfTestResult> {
  const { invalid, ...result } = await runSelfTest(options);
  if (invalid) throw invalid.error;
  return result;
}

/** @internal An invalid polygon has no check, so it is given apart. */
export async function runSelfTest({
  runs = 100,
  seed = 1,
  formula,
  ...options
}: SelfTestOptions): Promise<SelfTestResult & { invalid?: { formula: Cnf; error: InvalidPolygon } }> {
  const lineups = usesGadgets(options) ? new Lineups(await certifyLibrary(options), options) : undefined;
  const builders = lineups?.libraries.map((library) => withGadgets(constructionOf(library.family), library)) ?? [
    await trustedConstruction(options),
  ];
  const counts = { satisfiable: 0, unsatisfiable: 0 };
  const count = (checks: readonly CheckResult[]): void => {
    counts[checks[0].formula === 'sat' ? 'satisfiable' : 'unsatisfiable']++;
    for (const { instance } of checks) lineups?.count(instance.provenance);
  };
  const firstFailing = async (sources: readonly Cnf[]): Promise<Trial | undefined> => {
    for (const source of sources) {
      const trial = await attempt(builders, source);
      if (trial.fault) return trial;
      count(trial.checks);
    }
    return undefined;
  };

  const formulas = formulasFor(builders[0], lineups?.libraries[0]);
  let failing = await firstFailing(formula ? [formula] : fc.sample(formulas, { numRuns: runs, seed }));
  for (let batch = 1; batch <= EXTRA_BATCHES && !formula && !failing && lineups?.wantMore(); batch++) {
    failing = await firstFailing(fc.sample(formulas, { numRuns: EXTRA_RUNS, seed: seed + batch }));
  }
  if (failing && !formula) failing = await shrunk(builders, failing);
  if (failing?.error instanceof ReductionError) throw failing.error;

  const invalid = failing?.error && { formula: failing.formula, error: failing.error };
  const last = invalid ? undefined : failing?.checks.at(-1);
  const check = last && (await withExplanation(last.instance, last));
  const culprits = (failed: CheckResult): readonly Culprit[] =>
    lineups
      ? culpritsOf(failed, (shape) => lineups.certificateOf(shape).faults[0]?.message)
      : failed.failures!.flatMap((each) => each.culprits ?? []);
  const failure = check && { formula: failing!.formula, check, culprits: culprits(check) };
  if (failure) lineups?.count(failure.check.instance.provenance);
  const doubts =
    failure || !lineups ? [] : [...lineups.certifierDoubts(), ...(formula ? [] : lineups.unplacedDoubts())];
  const passed = !failing && doubts.length === 0;
  const { family, name } = builders[0];
  return {
    family,
    ...(name && { reduction: name }),
    seed,
    passed,
    ...counts,
    placed: lineups?.placed() ?? {},
    doubts,
    ...(failure && { failure }),
    ...(invalid && { invalid }),
  };
}

/** Small random formulas seldom have a crossing, so a crossover gets formulas of its own. */
function formulasFor({ mostTestLiterals }: Builder, library?: GadgetLibrary): fc.Arbitrary<Cnf> {
  if (mostTestLiterals) return cnfFormula().map((formula) => cutShort(formula, mostTestLiterals));
  const usual = fc.oneof(p3satFormula(), cnfFormula());
  if (!library || !hasKind(library, 'crossover')) return usual;
  return fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: tangledFormula(), weight: 1 });
}

/** The first clauses, as long as they have no more than so many literals in all. */
function cutShort({ variables, clauses }: Cnf, most: number): Cnf {
  let literals = 0;
  return { variables, clauses: clauses.filter((clause) => (literals += clause.length) <= most) };
}

interface Trial {
  readonly formula: Cnf;
  /** Only the last can have failed. */
  readonly checks: readonly CheckResult[];
  readonly fault?: 'claim' | 'polygon' | 'code';
  readonly error?: InvalidPolygon | ReductionError;
}

async function attempt(builders: readonly Builder[], formula: Cnf): Promise<Trial> {
  const checks: CheckResult[] = [];
  try {
    for (const builder of builders) {
      const check = await checkInstance(compileWith(builder, formula));
      checks.push(check);
      if (check.equivalent === null) throw new LimitError(`on ${describeFormula(formula)}: ${check.reason}`);
      if (!check.equivalent) return { formula, checks, fault: 'claim' };
    }
    return { formula, checks };
  } catch (error) {
    if (error instanceof InvalidPolygon) return { formula, checks, fault: 'polygon', error };
    if (error instanceof ReductionError) return { formula, checks, fault: 'code', error };
    throw error;
  }
}

/** A smaller formula must fail in the same way, or else each fault would end at the reduction's oddest input. */
async function shrunk(builders: readonly Builder[], first: Trial): Promise<Trial> {
  let smallest = first;
  await shrink(first.formula, async (formula) => {
    const trial = await attempt(builders, formula);
    if (trial.fault === first.fault) smallest = trial;
    return smallest === trial;
  });
  return smallest;
}
