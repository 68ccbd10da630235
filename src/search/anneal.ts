// One run of simulated annealing. It walks over valid shapes, right or wrong, and keeps the smallest right one.
//
// The energy of a shape is a price for its size, plus a penalty for each claim of the table that it fails. A set of
// ports that should be covered, and is not, has a fixed penalty. A set that should not be covered costs the logarithm
// of the number of guard sets that cover it, which leads the walk towards shapes that leave the guards less freedom.
//
// Every new room multiplies those numbers, so left alone the walk would never build the rooms that a hard table needs.
// Most runs therefore give vertices a negative price, and have a ceiling on them instead.
import { claimsOf, type PortSet } from '../gadgets/file.js';
import { areInOrder } from '../gadgets/ports.js';
import { seededRandom } from '../support/random.js';
import type { ShouldStop } from '../support/stop.js';
import { Board } from './board.js';
import { mirrored, type Mirror } from './mirror.js';
import { Moves } from './moves.js';
import { outlineOf, type Sketch } from './sketch.js';
import { better, type Find, type Outcome, type Wanted } from './wanted.js';

export interface AnnealingRun {
  readonly seed: number;
  readonly steps: number;
  readonly mostVertices: number;
  readonly vertexPrice: number;
  readonly start?: Sketch;
  /** If given, the walk is over one half of a symmetric polyomino. */
  readonly mirror?: Mirror;
}

const HOT = 0.2;
const COLD = 0.08;
/** For all the cells of a corridor that is as long as the distance. */
const LENGTH_PRICE = 0.04;
/** Keeps bars from piling up on each other. */
const ROOM_PRICE = 0.02;
const UNCOVERED_PENALTY = 1.5;
const COVERED_PENALTY = 0.25;
const FREEDOM_PENALTY = 0.5;
const MOST_GUARD_SETS = 2000;
const STEPS_BETWEEN_POLLS = 256;

export function anneal(wanted: Wanted, run: AnnealingRun, shouldStop: ShouldStop): Outcome {
  const random = seededRandom(run.seed);
  const moves = new Moves(wanted, random);
  const judge = new Judge(wanted, run);
  const afresh = (): Sketch => (run.mirror ? moves.firstHalf() : moves.first());
  let current = run.start ?? afresh();
  let energy = judge.energyOf(current, Infinity);
  for (let step = 0; step < run.steps; step++) {
    if (step % STEPS_BETWEEN_POLLS === 0 && shouldStop()) break;
    const next = energy < Infinity ? moves.next(current) : afresh();
    if (next === current) continue;
    // Metropolis's rule, with the dice thrown first, so that the counting can stop once the move is lost.
    const temperature = HOT + ((COLD - HOT) * step) / run.steps;
    const limit = energy - temperature * Math.log(random.between(1, 2 ** 30) / 2 ** 30);
    const proposed = judge.energyOf(next, limit);
    if (proposed > limit) continue;
    current = next;
    energy = proposed;
  }
  return { best: judge.best, shapes: judge.shapes };
}

class Judge {
  best: Find | undefined;
  shapes = 0;
  private readonly board: Board;
  private readonly claims: { allowed: PortSet[]; forbidden: PortSet[] };

  constructor(
    private readonly wanted: Wanted,
    private readonly run: AnnealingRun,
  ) {
    this.board = new Board(wanted.distance, !wanted.office);
    this.claims = claimsOf(wanted.table, wanted.ports.length);
  }

  /** Infinite for a sketch that is not valid. Above `limit`, it may be less than the whole. */
  energyOf(sketch: Sketch, limit: number): number {
    const { board, wanted, run } = this;
    const outline = outlineOf(run.mirror ? mirrored(sketch, run.mirror) : sketch, wanted.office);
    if (!outline || !areInOrder(outline.ports) || !board.load(outline)) return Infinity;
    const { vertices, cells } = board;
    if (vertices > run.mostVertices) return Infinity;
    const share = run.mirror ? 0.5 : 1;
    const price =
      share * (run.vertexPrice * vertices + (LENGTH_PRICE * cells) / wanted.distance) +
      ROOM_PRICE * sketch.rooms.length;
    if (price > limit) return price;

    board.survey();
    this.shapes++;
    const penalty = this.penaltyUpTo(limit - price);
    if (penalty === 0) this.best = better(this.best, { outline, bends: 0, vertices, cells });
    return price + penalty;
  }

  private penaltyUpTo(limit: number): number {
    const { guardSets } = this.board;
    let penalty = 0;
    for (const ports of this.claims.allowed) {
      if (!guardSets.canCover(ports)) penalty += UNCOVERED_PENALTY;
      if (penalty > limit) return penalty;
    }
    for (const ports of this.claims.forbidden) {
      const affordable = Math.ceil(Math.exp((limit - penalty) / FREEDOM_PENALTY));
      const count = guardSets.countWithHelp(ports, Math.min(affordable, MOST_GUARD_SETS));
      if (count > 0) penalty += COVERED_PENALTY + FREEDOM_PENALTY * Math.log(1 + count);
      if (penalty > limit) return penalty;
    }
    return penalty;
  }
}
