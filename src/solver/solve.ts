// One entrance to all methods and objectives. Whichever finds the guards, the verifier accepts them before they leave.
import type { Exact } from '../geometry/exact.js';
import type { Guard } from '../geometry/guards.js';
import type { Point, Polygon } from '../geometry/polygon.js';
import type { Warned } from '../support/errors.js';
import { brokenCondition, conditionsOf, hiddenFloor, type Conditions } from './conditions.js';
import { decide } from './decide.js';
import { gridDistance, nextDistance } from './distance.js';
import type { Decision, Engine, RunOptions } from './engine.js';
import { withinLimits } from './limits.js';
import { optimize } from './optimize.js';
import { engineOver, overheard, wrongNo, type OtherSolver } from './other-solver.js';
import type { Certificate, ProofLog } from './proofs/proof.js';
import { checkQuestion, MAX_SETS, type Question } from './question.js';
import { confirm } from './verify.js';

export interface SolveOptions extends Question, RunOptions, Warned {
  /** Replaces the bundled SAT solver. `externalSolver` of `dispersive-agp/node` makes one. */
  readonly solver?: OtherSolver;
  /** @internal Replaces all that is done with the clauses. */
  readonly engine?: Engine;
}

export interface Answer<G extends Guard = number> {
  /** `'sat'` and `'unsat'` answer a distance. Guards are `'feasible'` if they are not known to be the best. */
  readonly status: 'sat' | 'unsat' | 'optimal' | 'feasible' | 'unknown';
  /** Vertex indices, or points with `pointGuards`. There are none for `'unsat'` and `'unknown'`. */
  readonly guards?: G[];
  /** What the guards reach; `'infinity'` for a single one. */
  readonly dispersion?: Exact;
  readonly closestPair?: [G, G];
  /** On the objective: a distance, or a number of guards. */
  readonly lowerBound?: Exact;
  readonly upperBound?: Exact;
  /** Set if the answer is about point guards. */
  readonly pointGuards?: boolean;
  /** For point guards that are `'feasible'`: the gap between the bounds at which the search ended as planned. */
  readonly gap?: Exact;
  /** For the three-phase algorithm, the phase that placed each guard. */
  readonly phases?: number[];
  /** For `writeDrat` and `writeLrat`. */
  readonly proof?: Certificate;
  /** The command of the outside solver, if the `'unsat'` or the upper bound rests on its word and on no checked proof. */
  readonly onWordOf?: string;
  /** What `require` and `forbid` named, as vertex indices. The answer holds only under these. */
  readonly conditions?: Conditions;
  /** For `all`: guard sets from which no guard can be removed, and whether there are no others. */
  readonly guardSets?: number[][];
  readonly complete?: boolean;
  /** True if a stop or a limit came before all that was asked for was done. */
  readonly cutShort?: boolean;
  /** The limit of size or memory that was met, if one was. */
  readonly reason?: string;
}

/** An answer whose status tells whether it has guards. `Answer` itself stays an interface, which a program may extend. */
export type Solved<G extends Guard = number> = Answer<G> &
  (
    | { readonly status: 'sat' | 'optimal' | 'feasible'; readonly guards: G[]; readonly dispersion: Exact }
    | { readonly status: 'unsat' }
    | { readonly status: 'unknown' }
  );

/**
 * Finds the best guards; or, given only a `distance`, decides whether any guards reach it. `method` and `objective`
 * choose the algorithm and the goal, and `proof` asks for a checked proof of a "no" or of the optimum. `shouldStop` ends
 * the run with the best guards so far, and `onProgress` hears of each phase and each better bound.
 *
 * @example
 * ```js
 * import { randomOffice, solve } from 'dispersive-agp';
 *
 * const { polygon } = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const { status, dispersion, proof } = await solve(polygon, { proof: true });
 * console.log(status, dispersion, proof.distance, proof.checked); // optimal 5 6 true
 * ```
 */
export function solve(polygon: Polygon, options: SolveOptions & { pointGuards: true }): Promise<Solved<Point>>;
export function solve(polygon: Polygon, options: SolveOptions & { pointGuards: boolean }): Promise<Solved<Guard>>;
export function solve(polygon: Polygon, options?: SolveOptions): Promise<Solved>;
export async function solve(polygon: Polygon, given: SolveOptions = {}): Promise<Answer<Guard>> {
  checkQuestion(given, given.solver !== undefined);
  if (!given.solver) return answerQuestion(polygon, given);
  let onWordOf: string | undefined;
  const solver = overheard(given.solver, (command) => {
    onWordOf = command;
    given.onProgress?.({ onWordOf });
  });
  const answer = await answerQuestion(polygon, { ...given, solver });
  const { status, dispersion, upperBound, proof } = answer;
  if (!onWordOf || proof?.checked || status === 'sat' || status === 'unknown') return answer;
  if (status === 'feasible' && gridDistance(polygon, dispersion!) > gridDistance(polygon, upperBound!)) {
    throw wrongNo(`there are guards with the dispersion ${dispersion}`);
  }
  return { ...answer, onWordOf };
}

async function answerQuestion(polygon: Polygon, given: SolveOptions): Promise<Answer<Guard>> {
  if (given.pointGuards) {
    given.onProgress?.({ pointGuards: true });
    return { ...(await (await import('./points/solve.js')).solveForPoints(polygon, given)), pointGuards: true };
  }
  const options = given.solver ? { ...given, engine: engineOver(given.solver) } : given;
  const conditions = conditionsOf(polygon, options);
  const answer = { ...(await answerWithProof(polygon, { ...options, conditions })), ...(conditions && { conditions }) };
  return options.all ? { ...answer, ...(await listGuardSets(polygon, answer, options)) } : answer;
}

type Options = SolveOptions & Pick<Answer, 'conditions'>;

async function answerWithProof(polygon: Polygon, options: Options): Promise<Answer> {
  const { method = 'sat', distance } = options;
  // A SAT solver's decision yields its proof on the way. Any other answer needs a run for the proof alone.
  const log: ProofLog = {};
  const logs = options.proof && method === 'sat';
  const answer: Answer = await withinLimits(() => findAnswer(polygon, options, logs ? log : undefined));
  if (answer.guards) confirmConditions(polygon, answer.guards, options.conditions);
  if (answer.status === 'unknown' || (answer.status === 'feasible' && method !== 'worst-case')) {
    return { ...answer, cutShort: true };
  }
  if (!options.proof || answer.status === 'sat' || answer.dispersion === 'infinity') return answer;
  const refuted = distance ?? nextDistance(polygon, answer.dispersion!);
  return { ...answer, ...(await prove(polygon, refuted, log, options)) };
}

async function findAnswer(polygon: Polygon, options: Options, proof?: ProofLog): Promise<Answer> {
  const { method = 'sat', objective, distance, conditions, shouldStop, onProgress } = options;
  const run = { shouldStop, onProgress, conditions };
  if (hiddenFloor(polygon, conditions, run)) return { status: 'unsat' };
  const verified = (guards: number[], least?: Exact): ReturnType<typeof confirm<number>> => {
    onProgress?.({ phase: 'verify' });
    return confirm(polygon, guards, least);
  };
  const settled = (decision: Decision): Answer =>
    decision.status === 'sat' ? { status: 'sat', ...verified(decision.guards, distance) } : decision;

  if (method === 'worst-case') {
    const { guards, phases } = (await import('./offices/worst-case.js')).placeGuards(polygon);
    return { status: guards.length > 1 ? 'feasible' : 'optimal', ...verified(guards), ...(phases && { phases }) };
  }
  if (method === 'dp') {
    const { decideByDynamicProgram, solveByDynamicProgram } = await import('./offices/dynamic-program.js');
    onProgress?.({ phase: 'search' });
    if (distance !== undefined) return settled(decideByDynamicProgram(polygon, distance, run));
    const best = solveByDynamicProgram(polygon, run);
    if (best.status === 'unknown') return best;
    const [least, upperBound] =
      best.status === 'optimal' ? [best.dispersion, best.dispersion] : [best.lowerBound, best.upperBound];
    const found = verified(best.guards, least);
    const status = found.dispersion === upperBound ? 'optimal' : 'feasible';
    return { status, ...found, lowerBound: found.dispersion, upperBound };
  }
  if (objective === 'guards') {
    return (await import('./fewest-guards.js')).fewestGuards(polygon, { ...run, method, distance });
  }
  if (distance === undefined) return optimize(polygon, { ...run, method, engine: options.engine });
  const engine = method === 'mip' ? (await import('./search/mip.js')).mipEngine : options.engine;
  return settled(await decide(polygon, distance, { ...run, engine, proof }));
}

async function listGuardSets(polygon: Polygon, answer: Answer, options: SolveOptions): Promise<Partial<Answer>> {
  const { status, guards, conditions } = answer;
  if (status !== 'sat' && status !== 'optimal') return { guardSets: [], complete: status === 'unsat' };
  const { distance = answer.dispersion!, maxSets = MAX_SETS } = options;
  const { withGuardSets } = await import('./explain/all-sets.js');
  const guardSets = [guards!];
  const complete = await withinLimits(() =>
    withGuardSets(polygon, distance, { ...options, conditions }, (sets) => {
      for (const other of sets.eachMinimal(guards)) {
        if (other === guards) continue;
        if (guardSets.length === maxSets) return false;
        confirmConditions(polygon, other, conditions);
        guardSets.push(confirm(polygon, other, distance).guards);
      }
      return true;
    }),
  );
  if (typeof complete === 'boolean') return { guardSets, complete };
  return { guardSets, complete: false, cutShort: true, reason: complete.reason };
}

function confirmConditions(polygon: Polygon, guards: readonly number[], conditions?: Conditions): void {
  const broken = brokenCondition(polygon, guards, conditions);
  if (broken) throw new Error(`the guards that were found break a condition: ${broken}`);
}

/** @internal Makes a proof that no guards reach `distance`, unless the log has one already, and checks it. */
export async function prove(
  polygon: Polygon,
  distance: Exact,
  log: ProofLog,
  { engine, shouldStop, onProgress }: SolveOptions,
): Promise<Pick<Answer, 'proof' | 'cutShort' | 'reason'>> {
  if (!log.refuted) {
    const decision = await decide(polygon, distance, { engine, shouldStop, onProgress, proof: log });
    if (decision.status === 'unknown') return { cutShort: true, reason: decision.reason };
    if (decision.status === 'sat') {
      throw new Error(`one run rules out the distance ${distance}, and another reaches it`);
    }
  }
  onProgress?.({ phase: 'proof check' });
  const { finishProof } = await import('./proofs/check-proof.js');
  return finishProof(polygon, distance, log, { shouldStop });
}
