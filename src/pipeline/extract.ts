import { CheckError, InputError } from '../support/errors.js';
import { satisfies, type Assignment } from '../formula/cnf.js';
import { assignmentForGuards } from '../reduction/solution-maps.js';
import { isCompiled, type CompiledInstance, type Instance } from '../reduction/instance.js';
import { verify } from '../solver/verify.js';

/**
 * The satisfying assignment that these guards stand for. Guards that do not solve the instance are a `CheckError`.
 *
 * @example
 * ```js
 * import { compile, extract, solve } from 'dispersive-agp';
 *
 * const instance = await compile({ variables: 2, clauses: [[1, 2], [-1]] }, { family: 'hall' });
 * const { guards } = await solve(instance.polygon, { distance: instance.distance });
 * console.log(extract(instance, guards)); // [ false, true ]
 * ```
 */
export function extract(instance: Instance, guards: readonly number[]): Assignment {
  requireCompiled(instance);
  const { problem } = verify(instance.polygon, guards, instance.distance);
  if (problem) throw new CheckError(`the guards do not solve the instance: ${problem}`);
  const assignment = assignmentForGuards(instance, guards);
  if (satisfies(instance.provenance.source, assignment)) return assignment;
  throw new CheckError('the guards do not satisfy the formula that the instance records; was the instance edited?');
}

export function requireCompiled(instance: Instance): asserts instance is CompiledInstance {
  if (!isCompiled(instance)) throw new InputError('this polygon records no formula; use an instance from dagp compile');
}
