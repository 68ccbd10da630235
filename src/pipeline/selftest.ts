import fc from 'fast-check';
import { cnfFormula, p3satFormula } from '../formula/arbitraries.js';
import type { Cnf } from '../formula/cnf.js';
import type { Family } from '../gadgets/gadget.js';
import { certifyLibrary, type GadgetOptions } from '../certify/certified-library.js';
import { hallRules } from '../certify/hall-rules.js';
import { checkInstance, type CheckResult } from './check.js';
import { compileWith } from './compile.js';
import { classFault } from '../certify/family-class.js';

export interface SelfTestOptions extends GadgetOptions {
  /** How many formulas to try. The default is 100. */
  readonly runs?: number;
  /** The same seed gives the same formulas. The default is 1. */
  readonly seed?: number;
}

export interface SelfTestResult {
  readonly family: Family;
  readonly seed: number;
  /** How many formulas of each kind passed, up to the first failure. */
  readonly satisfiable: number;
  readonly unsatisfiable: number;
  /** The failing formula after shrinking, and its check. */
  readonly failure?: { readonly formula: Cnf; readonly check: CheckResult };
}

/**
 * Checks equivalence and the polygon's class on random formulas. It does not rely on the certifier: gadgets that fail
 * certification are placed all the same.
 */
export async function selfTest({ runs = 100, seed = 1, ...options }: SelfTestOptions = {}): Promise<SelfTestResult> {
  const library = options.family === 'hall' ? hallRules(options) : await certifyLibrary(options);
  const examine = async (formula: Cnf): Promise<CheckResult> => {
    const result = await checkInstance(compileWith(library, formula));
    const fault = classFault(result.instance.polygon, library.family);
    return fault
      ? { ...result, equivalent: false, problems: [...result.problems, `the polygon is out of its class: ${fault}`] }
      : result;
  };

  const passed = { satisfiable: 0, unsatisfiable: 0 };
  let shrinking = false;
  const property = fc.asyncProperty(fc.oneof(p3satFormula(), cnfFormula()), async (formula) => {
    const { equivalent, formula: status } = await examine(formula);
    shrinking ||= !equivalent;
    if (!shrinking) passed[status === 'sat' ? 'satisfiable' : 'unsatisfiable']++;
    return equivalent === true;
  });
  const { counterexample } = await fc.check(property, { numRuns: runs, seed });
  const failure = counterexample && { formula: counterexample[0], check: await examine(counterexample[0]) };
  return { family: library.family, seed, ...passed, ...(failure && { failure }) };
}
