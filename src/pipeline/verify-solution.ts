// Holds what a solution or a proof claims against the polygon, and names the claims that it could not check.
import type { Solution } from '../formats/json/solution.js';
import { describeExact, parseExact, type Exact } from '../geometry/exact.js';
import { canonical, describeGuard, offTheVertices, type Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Instance } from '../reduction/instance.js';
import { brokenCondition } from '../solver/conditions.js';
import { gridDistance, nextDistance } from '../solver/distance.js';
import { claimIn } from '../solver/points/proofs/legend.js';
import { checkProof } from '../solver/proofs/check-proof.js';
import type { Proof, ProofVerdict } from '../solver/proofs/proof.js';
import { verify, type Verdict } from '../solver/verify.js';
import { InputError, option, type Warn } from '../support/errors.js';
import type { Stoppable } from '../support/stop.js';

export interface Evidence extends Stoppable {
  readonly solution?: Solution<Guard>;
  /** Whether guards may stand anywhere. The default is what the instance says, or else the solution or the proof. */
  readonly pointGuards?: boolean;
  /** From `readProof`, or the `proof.steps` of an answer. With guards, it must show that none are further apart. */
  readonly proof?: Proof;
  /** The dispersion to check. The default is the solution's own claim, or else the instance's distance. */
  readonly distance?: Exact;
  readonly warn?: Warn;
}

export interface Audit {
  readonly valid: boolean;
  /** What is wrong, in words, if it is not valid. */
  readonly problem?: string;
  /** The dispersion that the guards had to reach. */
  readonly distance?: Exact;
  /** Set if all this is about point guards. */
  readonly pointGuards?: boolean;
  readonly guards?: Verdict<Guard>;
  /** Whether the proof shows that no guard set reaches its `distance` or, if `strict`, exceeds it. */
  readonly proof?: { readonly distance: Exact; readonly strict?: true; readonly valid: boolean };
  /** What the solution claims beyond that, in words. */
  readonly unchecked: readonly string[];
}

/**
 * Checks a solution's guards, a proof that there are none, or both: the guards, and that none are further apart.
 * `shouldStop` is polled, and ends the work with an error.
 *
 * @example
 * ```js
 * import { randomOffice, solve, verifySolution } from 'dispersive-agp';
 *
 * const { polygon } = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const solution = await solve(polygon, { proof: true });
 * console.log(verifySolution({ polygon }, { solution }).unchecked[0]); // "optimal"
 * console.log(verifySolution({ polygon }, { solution, proof: solution.proof.steps }).proof.valid); // true
 * ```
 */
export function verifySolution(instance: Instance, evidence: Evidence): Audit {
  const { solution, proof } = evidence;
  const isStated = solution ? solution.pointGuards : proof?.legend !== undefined;
  const asked = evidence.pointGuards ?? instance.pointGuards;
  // What a reduction claims of vertex guards, point guards do not bear out.
  if (solution?.pointGuards && !(asked ?? !instance.provenance)) {
    throw new InputError(
      `the solution is for point guards, and the instance is not; ${option('pointGuards')} checks it as such`,
    );
  }
  const pointGuards = asked ?? isStated;
  return { ...audit(instance, { ...evidence, pointGuards }), ...(pointGuards && { pointGuards }) };
}

function audit(instance: Instance, evidence: Evidence): Audit {
  const { polygon } = instance;
  const { solution, proof } = evidence;
  const distance = evidence.distance ?? claimOf(polygon, solution, evidence) ?? instance.distance;
  if (!solution && proof?.legend && distance === undefined)
    return { ...auditOwnClaim(polygon, proof, evidence), unchecked: [] };
  const hasGuards = solution?.guards !== undefined && solution.guards.length > 0;
  if (solution?.status === 'unknown' && !hasGuards) {
    throw new InputError('there is nothing to verify; the status of the solution is "unknown"');
  }
  if (solution && (hasGuards || solution.status !== 'unsat')) return auditGuards(polygon, solution, distance, evidence);

  if (solution?.conditions)
    throw new InputError('the solution says "unsat" only under conditions; "dagp explain" checks that');
  if (!solution && !proof) throw new InputError(`give a solution, a ${option('proof')}, or both`);
  if (!proof)
    throw new InputError(`the solution says "unsat", which only a proof can show; give it with ${option('proof')}`);
  if (distance === undefined) throw new InputError(`a proof is about one distance; give it with ${option('distance')}`);
  const claimed = solution?.distance ?? distance;
  const isWeaker = isLess(polygon, claimed, distance, evidence);
  const unchecked = isWeaker ? [`"unsat" at ${describeExact(claimed, polygon)}`] : [];
  return { ...auditProof(polygon, proof, distance, evidence), unchecked };
}

/** Between two steps of the grid, all distances ask the same of vertex guards. */
function isLess(polygon: Polygon, a: Exact, b: Exact, { pointGuards }: Evidence): boolean {
  const [first, second] = [a, b].map((length) => gridDistance(polygon, length));
  return pointGuards && first === second && first < Infinity ? parseExact(a).lt(parseExact(b)) : first < second;
}

/** The larger of the distance that a solution was asked for and the one that it says it reaches. */
function claimOf(polygon: Polygon, solution: Evidence['solution'], evidence: Evidence): Exact | undefined {
  const { distance, dispersion } = solution ?? {};
  if (distance === undefined || dispersion === undefined) return distance ?? dispersion;
  return isLess(polygon, distance, dispersion, evidence) ? dispersion : distance;
}

function auditGuards(
  polygon: Polygon,
  solution: Solution<Guard>,
  distance: Exact | undefined,
  evidence: Evidence,
): Audit {
  const { proof, warn, shouldStop } = evidence;
  const guards = verify(polygon, solution.guards, distance, { shouldStop });
  const problem =
    guards.problem ?? strayGuard(polygon, solution, evidence) ?? problemInSets(polygon, solution, { shouldStop });
  if (problem) return { valid: false, problem, distance, guards, unchecked: [] };
  if (solution.dispersion !== undefined && solution.dispersion !== guards.dispersion) {
    warn?.(`the solution gives its dispersion as ${solution.dispersion}, but it is ${guards.dispersion}`);
  }
  const isAlone = guards.dispersion === 'infinity';
  if (proof && isAlone) warn?.('the proof was not checked, as nothing is better than one guard');

  const unchecked = [];
  if (solution.status === 'optimal' && !isAlone) {
    if (solution.objective === 'guards') unchecked.push('"the fewest guards"');
    else if (!proof) unchecked.push('"optimal"');
  }
  if (solution.complete) unchecked.push('"no other guard sets"');
  const sound = { valid: true, distance, guards, unchecked };
  if (!proof || isAlone) return sound;
  if (!evidence.pointGuards || !proof.legend) {
    return { ...sound, ...auditProof(polygon, proof, nextDistance(polygon, guards.dispersion), evidence) };
  }
  // Point guards have no next distance. Their proof may also just give an upper bound, if they claim no more.
  const bound = auditOwnClaim(polygon, proof, evidence);
  const isTight = bound.proof!.strict && bound.proof!.distance === guards.dispersion;
  if (!bound.valid || isTight || solution.status === 'feasible') return { ...sound, ...bound };
  const loose = `the proof does not rule out all that is more than ${describeExact(guards.dispersion, polygon)}`;
  return { ...sound, ...bound, valid: false, problem: loose };
}

function strayGuard(polygon: Polygon, { guards }: Solution<Guard>, { pointGuards }: Evidence): string | undefined {
  const stray = pointGuards ? undefined : offTheVertices(polygon, guards);
  return stray && `the guard at ${describeGuard(polygon, stray)} is not on a vertex`;
}

function problemInSets(polygon: Polygon, solution: Solution<Guard>, run: Stoppable): string | undefined {
  const { guards, guardSets = [], conditions, distance = solution.dispersion } = solution;
  for (const [index, set] of guardSets.entries()) {
    const problem = brokenCondition(polygon, set, conditions) ?? verify(polygon, set, distance, run).problem;
    if (problem) return `in guard set ${index + 1}, ${problem}`;
  }
  const vertices = guards.map((guard) => canonical(polygon, guard)).filter((guard) => typeof guard === 'number');
  return brokenCondition(polygon, vertices, conditions);
}

function auditProof(polygon: Polygon, proof: Proof, distance: Exact, evidence: Evidence): Omit<Audit, 'unchecked'> {
  const verdict: ProofVerdict =
    evidence.pointGuards && !proof.legend
      ? { valid: false, problem: 'it is not about point guards' }
      : checkProof(polygon, distance, proof, evidence);
  const { valid } = verdict;
  const problem = verdict.valid
    ? undefined
    : `the proof does not rule out ${describeExact(distance, polygon)}: ${verdict.problem}`;
  return { valid, ...(problem && { problem }), proof: { distance, valid } };
}

function auditOwnClaim(polygon: Polygon, proof: Proof, run: Stoppable): Omit<Audit, 'unchecked'> {
  const verdict = checkProof(polygon, 'infinity', proof, run);
  const { valid } = verdict;
  return {
    valid,
    ...(!verdict.valid && { problem: `the proof fails: ${verdict.problem}` }),
    proof: { ...claimIn(proof), valid },
  };
}
