// Tests all that a reduction claims for one formula.
import type { Cnf } from '../formula/cnf.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { compile, type CompileOptions } from './compile.js';
import { examine, type CheckOptions } from './examine.js';
import { caseOf, judge, withExplanation, type Comparison } from './judge.js';

export type { CheckOptions };

export interface CheckResult extends Comparison {
  readonly instance: CompiledInstance;
}

/**
 * Compiles a formula and checks that the polygon can be guarded exactly if the formula is satisfiable, and all else
 * that the reduction claims: its classes, its gap and both solution maps. It takes the options of `compile`.
 * With `proof`, a "no" comes with a checked proof; `shouldStop` ends the check early.
 *
 * @example
 * ```js
 * import { check } from 'dispersive-agp';
 *
 * const formula = { variables: 1, clauses: [[1], [-1]] };
 * const { polygon, equivalent, proof } = await check(formula, { family: 'hall', proof: true });
 * console.log(polygon, equivalent, proof.checked); // unsat true true
 * ```
 */
export async function check(formula: Cnf, options: CompileOptions & CheckOptions = {}): Promise<CheckResult> {
  const instance = await compile(formula, options);
  return withExplanation(instance, await checkInstance(instance, options), options);
}

export async function checkInstance(instance: CompiledInstance, options: CheckOptions = {}): Promise<CheckResult> {
  const findings = await examine(caseOf(instance), options);
  return { ...(await judge(instance, findings, options)), instance };
}
