// Finds gadgets. The work is done in rounds of jobs, whose outcomes are taken in a fixed order; so the result depends
// on the seed alone, and not on how many threads there are or which of them is quickest.
import type { GadgetFile } from '../gadgets/file.js';
import { tileSetOf } from '../reduction/offices/placement/tile-set.js';
import { InputError, option, type Warned } from '../support/errors.js';
import { seededRandom } from '../support/random.js';
import type { ShouldStop, Stoppable } from '../support/stop.js';
import { certifyLibrary } from '../certify/certified-library.js';
import { certifiedFileOf, givenFind } from './finds.js';
import { doJob, type Job } from './job.js';
import { checkWholeNumber, wantedBy, type SearchTarget } from './plan.js';
import { annealingRound, exhaustiveRound, type Standing } from './rounds.js';
import { better, type Outcome } from './wanted.js';

export interface SearchOptions extends SearchTarget, Stoppable, Warned {
  /** The same seed gives the same gadgets, unless the search is cut short. The default is 1. */
  readonly seed?: number;
  /** For how many rounds to go on after a gadget last lost a vertex. The default is 2. */
  readonly patience?: number;
  /** In seconds. The default is 120, and none for an exhaustive search. */
  readonly timeLimit?: number;
  readonly onProgress?: (progress: SearchProgress) => void;
}

export interface SearchProgress {
  /** From 1. In an exhaustive search it is the number of cells. */
  readonly round: number;
  readonly shapes: number;
  /** By the name of each gadget that is wanted: the fewest vertices so far, or null. */
  readonly vertices: Readonly<Record<string, number | null>>;
}

export interface SearchResult {
  /** Only an exhaustive search that ran to its end says `none`: no polyomino of that size is of a missing kind. */
  readonly status: 'found' | 'not found' | 'none';
  /** All of them are certified. Unless the status is `found`, they are only a part of what was wanted. */
  readonly gadgets: readonly GadgetFile[];
  /** The kinds that no gadget was found for, or none smaller than `from`. */
  readonly missing: readonly string[];
  /** Whether the time limit or `shouldStop` ended the search. */
  readonly cutShort: boolean;
  /** How many shapes were evaluated. */
  readonly shapes: number;
  /** Of an exhaustive search: all polyominoes with up to this many cells were tried. */
  readonly exhaustedCells?: number;
  /** Why a family that has every kind is still not found. */
  readonly reason?: string;
}

/** Does the jobs of one round, and gives their outcomes in the same order. It calls `onOutcome` as they come. */
export type Crew = (
  jobs: readonly Job[],
  shouldStop: ShouldStop,
  onOutcome: (outcome: Outcome) => void,
) => Promise<Outcome[]>;

const DEFAULT_TIME_LIMIT = 120;

/**
 * Searches for certified gadgets with few vertices: a whole `family` for a `distance`, or one `kind`, or one with any
 * `table`, or a smaller one than `from`. With `exhaustive` and `maxCells` it tries every small polyomino. `seed`,
 * `patience`, `timeLimit`, `shouldStop` and `onProgress` steer the run, which takes place in the caller's thread.
 *
 * @example
 * ```js
 * import { searchGadgets } from 'dispersive-agp';
 * const { status, gadgets } = await searchGadgets({ kind: 'bend', distance: 5, patience: 0 });
 * console.log(status, gadgets[0].distance); // found 5
 * ```
 */
export function searchGadgets(options: SearchOptions = {}): Promise<SearchResult> {
  return searchWith(workAlone, options);
}

const workAlone: Crew = async (jobs, shouldStop, onOutcome) => {
  const outcomes: Outcome[] = [];
  for (const job of jobs) {
    outcomes.push(doJob(job, shouldStop));
    onOutcome(outcomes.at(-1)!);
    await new Promise((resolve) => setTimeout(resolve)); // Lets a page be drawn, and a click be heard.
  }
  return outcomes;
};

export async function searchWith(crew: Crew, options: SearchOptions): Promise<SearchResult> {
  const { seed = 1, patience = 2, maxCells, onProgress } = options;
  checkWholeNumber('seed', seed, 0);
  checkWholeNumber('patience', patience, 0);
  const shouldStop = stopperOf(options);
  const standings = wantedBy(options).map((wanted): Standing => ({
    wanted,
    random: seededRandom(seed),
    idleRounds: 0,
  }));
  const given = await givenFind(standings[0].wanted);
  standings[0].best = given;

  const isKindKnown = ({ wanted }: Standing): boolean =>
    standings.some((other) => other.wanted.kind === wanted.kind && other.best !== undefined);
  const jobsOf = (standing: Standing, round: number): Job[] => {
    if (maxCells !== undefined) return round < maxCells ? exhaustiveRound(standing, round) : [];
    const isSettled = round > 0 && isKindKnown(standing) && standing.idleRounds >= patience;
    return isSettled ? [] : annealingRound(standing, round);
  };

  let shapes = 0;
  let round = 0;
  let cutShort = false;
  const report = (outcome: Outcome): void => {
    shapes += outcome.shapes;
    const vertices = Object.fromEntries(standings.map(({ wanted, best }) => [wanted.name, best?.vertices ?? null]));
    onProgress?.({ round: round + 1, shapes, vertices });
  };
  while (!cutShort) {
    const jobs = standings.flatMap((standing) => jobsOf(standing, round));
    if (jobs.length === 0) break;
    const outcomes = await crew(jobs, shouldStop, report);
    for (const standing of standings.filter(isKindKnown)) standing.idleRounds++;
    for (const standing of standings) {
      const own = outcomes.filter((_, job) => jobs[job].wanted === standing.wanted);
      record(standing, own);
    }
    cutShort = shouldStop();
    if (!cutShort) round++;
  }

  const facts = { cutShort, shapes, ...(maxCells !== undefined && { exhaustedCells: round }) };
  // The gadget to shrink is no find.
  if (standings[0].best?.vertices === given?.vertices) standings[0].best = undefined;
  return conclude(standings, facts);
}

function stopperOf({
  exhaustive,
  timeLimit = exhaustive ? Infinity : DEFAULT_TIME_LIMIT,
  shouldStop,
}: SearchOptions): ShouldStop {
  if (!(timeLimit > 0))
    throw new InputError(`${option('timeLimit')}: expected a positive number of seconds, but found ${timeLimit}`);
  const end = performance.now() + 1000 * timeLimit;
  return () => performance.now() > end || shouldStop?.() === true;
}

function record(standing: Standing, outcomes: readonly Outcome[]): void {
  const before = standing.best?.vertices;
  for (const { best } of outcomes) standing.best = better(standing.best, best);
  if (standing.best?.vertices !== before) standing.idleRounds = 0;
}

async function conclude(
  standings: readonly Standing[],
  facts: Pick<SearchResult, 'cutShort' | 'shapes' | 'exhaustedCells'>,
): Promise<SearchResult> {
  const gadgets: GadgetFile[] = [];
  for (const { wanted, best } of standings) if (best) gadgets.push(await certifiedFileOf(wanted, best));
  const kinds = [...new Set(standings.map(({ wanted }) => wanted.kind))];
  const missing = kinds.filter((kind) => !gadgets.some((gadget) => gadget.kind === kind));
  const findings = { gadgets, missing, ...facts };
  if (missing.length > 0) {
    const isProven = facts.exhaustedCells !== undefined && !facts.cutShort;
    return { status: isProven ? 'none' : 'not found', ...findings };
  }
  const reason = kinds.length > 1 ? await whyNotPlaced(gadgets) : undefined;
  return reason ? { status: 'not found', ...findings, reason } : { status: 'found', ...findings };
}

/** An exhaustive search takes ports on any sides, where the placer may find no room to turn their wires. */
async function whyNotPlaced(gadgets: readonly GadgetFile[]): Promise<string | undefined> {
  try {
    tileSetOf(await certifyLibrary({ gadgets }));
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
