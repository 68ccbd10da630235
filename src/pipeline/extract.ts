import { satisfies, type Assignment } from '../formula/cnf.js';
import { describeGuard, offTheVertices, type Guard } from '../geometry/guards.js';
import { withReduction, type ReductionOptions } from '../reduction/custom/builder.js';
import { isCompiled, type CompiledInstance, type Instance } from '../reduction/instance.js';
import { assignmentForGuards, solutionMap } from '../reduction/solution-maps.js';
import { verify } from '../solver/verify.js';
import { CheckError, InputError } from '../support/errors.js';

/**
 * The satisfying assignment that these guards stand for. Guards that do not solve the instance are a `CheckError`.
 * A stored instance of your own reduction needs that again, as the option `reduction`.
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
export function extract(stored: Instance, guards: readonly Guard[], options: ReductionOptions = {}): Assignment {
  requireCompiled(stored);
  const instance = withReduction(stored, options);
  solutionMap(instance, 'assignment');
  const { problem } = verify(instance.polygon, guards, instance.distance);
  if (problem) throw new CheckError(`the guards do not solve the instance: ${problem}`);
  const { polygon, pointGuards } = instance;
  const stray = pointGuards ? undefined : offTheVertices(polygon, guards);
  if (stray)
    throw new CheckError(`the instance is for vertex guards, but ${describeGuard(polygon, stray)} is no vertex`);
  const assignment = assignmentForGuards(instance, guards);
  if (satisfies(instance.provenance.source, assignment)) return assignment;
  throw new CheckError(
    'the guards do not satisfy the formula that the instance records; was the instance edited, or is its reduction wrong?',
  );
}

export function requireCompiled(instance: Instance): asserts instance is CompiledInstance {
  if (!isCompiled(instance)) throw new InputError('this polygon records no formula; use an instance from dagp compile');
}
