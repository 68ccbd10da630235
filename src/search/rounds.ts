// Which jobs make up each round of a search. A round depends only on the seed and on the outcome of those before it.
import type { Random } from '../support/random.js';
import type { AnnealingRun } from './anneal.js';
import { MAX_VERTICES } from './guard-sets.js';
import type { Job } from './job.js';
import { mirrorsOf } from './mirror.js';
import { sketchOf } from './sketch.js';
import type { Find, Wanted } from './wanted.js';

/** How the search for one gadget stands. */
export interface Standing {
  readonly wanted: Wanted;
  /** Its own, so that a gadget comes out the same alone as within its family. */
  readonly random: Random;
  best?: Find;
  /** The rounds since it last got fewer vertices, not counting those in which no gadget of its kind was known. */
  idleRounds: number;
}

const JOBS_PER_ROUND = 16;
const FIRST_STEPS = { office: 12_000, polyomino: 2500 };
/** Runs get longer with each round, since what short ones have missed is likely to be hard. */
const MOST_GROWTH = 12;
const SHRINKING_PRICE = 0.05;
const GROWING_PRICES = [-0.05, -0.1, -0.15, -0.2];

/** Round `n` tries the polyominoes with `n` + 1 cells. */
export function exhaustiveRound({ wanted }: Standing, round: number): Job[] {
  const parts = round < 8 ? 1 : 4 * JOBS_PER_ROUND;
  return Array.from({ length: parts }, (_, part) => ({ wanted, share: { cells: round + 1, part, parts } }));
}

export function annealingRound(standing: Standing, round: number): Job[] {
  return Array.from({ length: JOBS_PER_ROUND }, (_, index) => ({
    wanted: standing.wanted,
    run: runOf(standing, round, index % 4 === 0),
  }));
}

/** Some runs go on from the best shape so far. The others start afresh, and look for one with fewer vertices. */
function runOf({ wanted, random, best }: Standing, round: number, resumes: boolean): AnnealingRun {
  const seed = random.below(2 ** 32);
  const steps = FIRST_STEPS[wanted.office ? 'office' : 'polyomino'] * Math.min(round + 1, MOST_GROWTH);
  const start = best?.outline ?? wanted.given;
  if (start && resumes) {
    const mostVertices = best ? best.vertices + 4 * random.below(3) : MAX_VERTICES;
    return { seed, steps, mostVertices, vertexPrice: SHRINKING_PRICE, start: sketchOf(start) };
  }

  const least = 2 * wanted.ports.length + (wanted.office ? 12 : 4);
  const ceiling = best ? best.vertices - 1 : Math.min(least + 16 + 4 * round, MAX_VERTICES);
  const mostVertices = Math.min(random.between(least, Math.max(least, ceiling) + 8), ceiling);
  const grows = wanted.office || random.below(2) === 0;
  const vertexPrice = grows ? GROWING_PRICES[random.below(GROWING_PRICES.length)] : SHRINKING_PRICE;
  // With three ports or fewer, free walks do well enough.
  const mirrors = wanted.office || wanted.ports.length <= 3 ? [] : mirrorsOf(wanted);
  const mirror = mirrors.length > 0 && random.below(3) > 0 ? mirrors[random.below(mirrors.length)] : undefined;
  return { seed, steps, mostVertices, vertexPrice, mirror };
}
