// Removes crossings by lifting tracks and laying them again.
//
// The search sweeps over the crossings in random order. At each, it follows one of the tracks to a junction, and makes
// one of two moves there. *Rerouting* lifts one track and lays it again the best way, which is never worse.
// *Relocating* lifts all tracks of the junction, sets it down in a new face, and joins it to its neighbours again.
//
// A face is usually one of those nearest to all the neighbours. While the search is warm, it is now and then a worse
// one, which shakes the drawing out of local optima; the odds of that fall to nothing before the end. This is
// simulated annealing in which a move is drawn by its cost, so that none ever has to be undone.
import type { Random } from '../../support/random.js';
import { Relocator } from './relocate.js';
import type { Router } from './router.js';
import { CROSSING } from './tracks.js';

/** Effort is counted in darts searched and in moves, never in time, so the result is the same on every machine. */
const WORK = 2e8;
const WORK_PER_MOVE = 1000;
const MOVES_PER_CROSSING = 200;
/** A face with one more crossing is at first this much less likely, and evenly less so until the cold end. */
const FIRST_ODDS = 0.15;
const COLD_SHARE = 0.15;
/** Of the moves at a junction with at most this many tracks, this percentage relocates it. */
const MAX_RELOCATED_DEGREE = 5;
const RELOCATION_PERCENT = 80;
/** The heat is turned down in proportion if the work allows fewer sweeps than this. */
const FULL_SWEEPS = 100;
const MOVES_PER_REPORT = 64;

/** `onShare` hears how much of the effort has been spent, from 0 to 1. */
export function reduceCrossings(router: Router, random: Random, onShare?: (share: number) => void): void {
  new Annealer(router, random, onShare).run();
}

class Annealer {
  private readonly relocator: Relocator;
  private readonly workBefore: number;
  private moves = 0;
  private maxMoves = Infinity;

  constructor(
    private readonly router: Router,
    private readonly random: Random,
    private readonly onShare?: (share: number) => void,
  ) {
    this.relocator = new Relocator(router, random);
    this.workBefore = router.search.work;
  }

  run(): void {
    const { tracks } = this.router;
    // A cold sweep shows what one costs. A drawing that is too large to cool down again is not heated.
    this.sweep(0);
    this.maxMoves = MOVES_PER_CROSSING * tracks.crossings;
    const firstOdds = FIRST_ODDS * Math.min(1, WORK / this.workDone() / FULL_SWEEPS);
    for (let share = 0; share < 1 && tracks.crossings > 1; share = this.shareDone()) {
      this.sweep(firstOdds * Math.max(0, 1 - share / (1 - COLD_SHARE)));
    }
  }

  private workDone(): number {
    return this.router.search.work - this.workBefore;
  }

  private shareDone(): number {
    return Math.min(1, Math.max(this.workDone() / WORK, this.moves / this.maxMoves));
  }

  private sweep(odds: number): void {
    const { tracks, search } = this.router;
    const crossings: number[] = [];
    for (let node = 0; node < tracks.nodes; node++) if (tracks.net[node] === CROSSING) crossings.push(node);
    search.work += tracks.nodes;

    for (const node of this.random.shuffle(crossings)) {
      if (this.workDone() > WORK) return;
      // An earlier move of this sweep may have removed it.
      if (tracks.net[node] !== CROSSING) continue;
      const arm = tracks.around(node)[this.random.below(4)];
      this.moveAt(tracks.tail[tracks.farEnd(arm)], odds);
      search.work += WORK_PER_MOVE;
      this.moves++;
      if (this.moves % MOVES_PER_REPORT === 0) this.onShare?.(this.shareDone());
    }
  }

  private moveAt(junction: number, odds: number): void {
    const { router, random } = this;
    const darts = router.tracks.around(junction);
    // Only a junction of three unsigned tracks is sure to find a face that is no worse.
    const isSafe = darts.length <= 3 && router.tracks.sign[darts[0]] === 0;
    const mayRelocate = isSafe || (odds > 0 && darts.length <= MAX_RELOCATED_DEGREE);
    if (mayRelocate && random.below(100) < RELOCATION_PERCENT) this.relocator.relocate(junction, odds);
    else this.reroute(darts[random.below(darts.length)]);
  }

  private reroute(dart: number): void {
    const { router } = this;
    const { near, far } = router.lift(dart);
    const rest = router.prune(near);
    router.connect(rest, far);
    router.tidy(rest.node);
    router.tidy(far.node);
  }
}
