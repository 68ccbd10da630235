import type { Instance } from '../reduction/instance.js';
import { explainPolygon, type ExplainOptions } from '../solver/explain/explain.js';
import type { Explanation } from '../solver/explain/explanation.js';

/**
 * Says why. If no guards reach the `distance`, the result has `witnesses` that cannot all be seen, with a proof in
 * `steps`. If some do, it has the `forced` and the `banned` vertices. `require` and `forbid` set conditions.
 *
 * @example
 * ```js
 * import { explain, randomOffice } from 'dispersive-agp';
 *
 * const office = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const { status, optimum, minimal } = await explain(office);
 * console.log(status, optimum, minimal); // unsat 5 true
 * ```
 */
export async function explain(instance: Instance, options: ExplainOptions = {}): Promise<Explanation> {
  const { distance = instance.distance } = options;
  return explainPolygon(instance.polygon, { ...options, distance });
}
