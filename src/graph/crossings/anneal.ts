// Removes crossings by lifting wires and laying them again. One move re-routes a single wire, which is never worse.
// The other lifts all wires of a junction and sets it down in a new face. Faces far from the junction's neighbours
// are chosen now and then at first, and never in the end: simulated annealing, with no move ever to be undone.
import type { Random } from '../../support/random.js';
import { NONE } from '../graph.js';
import type { Router, Taps, Terminal } from './router.js';
import { CROSSING } from './tracks.js';

/** Effort is counted in darts searched and in moves, never in time, so the result is the same on every machine. */
const WORK = 2e8;
const WORK_PER_MOVE = 1000;
const MOVES_PER_CROSSING = 200;
/** A face with one more crossing is at first this much less likely, and evenly less so until the cold end. */
const FIRST_ODDS = 0.15;
const COLD_SHARE = 0.15;
const MAX_DETOUR = 3;
/** Of the moves at a junction with at most this many wires, this percentage relocates it. */
const MAX_RELOCATED_DEGREE = 5;
const RELOCATION_PERCENT = 80;
/** The heat is turned down in proportion if the work allows fewer sweeps than this. */
const FULL_SWEEPS = 100;

export function reduceCrossings(router: Router, random: Random, onShare?: (share: number) => void): void {
  const { wiring, search } = router;
  const mover = new Mover(router, random);
  const workBefore = search.work;
  let moves = 0;
  let progress = 0;

  const sweep = (odds: number): void => {
    const crossings: number[] = [];
    for (let node = 0; node < wiring.nodes; node++) if (wiring.net[node] === CROSSING) crossings.push(node);
    search.work += wiring.nodes;
    for (const node of random.shuffle(crossings)) {
      if (search.work - workBefore > WORK) break;
      if (wiring.net[node] !== CROSSING) continue;
      const junction = wiring.tail[wiring.farEnd(wiring.around(node)[random.below(4)])];
      const darts = wiring.around(junction);
      // Only a junction of three unsigned wires is sure to find a face that is no worse.
      const isSafe = darts.length <= 3 && wiring.sign[darts[0]] === 0;
      const mayRelocate = isSafe || (odds > 0 && darts.length <= MAX_RELOCATED_DEGREE);
      if (mayRelocate && random.below(100) < RELOCATION_PERCENT) mover.relocate(junction, odds);
      else mover.reroute(darts[random.below(darts.length)]);
      search.work += WORK_PER_MOVE;
      moves++;
      if (moves % 64 === 0) onShare?.(Math.min(1, Math.max(progress, (search.work - workBefore) / WORK)));
    }
  };

  // A drawing that is too large to cool down again is not heated.
  sweep(0);
  const maxMoves = MOVES_PER_CROSSING * wiring.crossings;
  const firstOdds = FIRST_ODDS * Math.min(1, WORK / (search.work - workBefore) / FULL_SWEEPS);
  while (progress < 1 && wiring.crossings > 1) {
    sweep(firstOdds * Math.max(0, 1 - progress / (1 - COLD_SHARE)));
    progress = Math.max((search.work - workBefore) / WORK, moves / maxMoves);
  }
}

class Mover {
  /** By dart: the summed distance to the trees searched so far, valid if `votes` has counted all of them. */
  private total = new Int32Array(0);
  private votes = new Int32Array(0);
  private ballot = 0;

  constructor(
    private readonly router: Router,
    private readonly random: Random,
  ) {}

  reroute(dart: number): void {
    const { router } = this;
    const { near, far } = router.lift(dart);
    const rest = router.prune(near);
    router.connect(rest, far);
    router.tidy(rest.node);
    router.tidy(far.node);
  }

  relocate(junction: number, odds: number): void {
    const { router } = this;
    const { wiring } = router;
    const before = wiring.crossings;
    const wires: { near: Terminal; far: Terminal }[] = [];
    while (wiring.someDart[junction] !== NONE) wires.push(router.lift(wiring.someDart[junction]));
    this.random.shuffle(wires);
    const trees = wires.map(({ far }) => router.taps(far));
    const place = this.chooseFace(trees, before - wiring.crossings + (odds > 0 ? 1 : 0), odds);
    const pending = wires.slice();
    if (place !== NONE) router.extend(trees[trees.length - 1], router.search.routeTo(place), pending.pop()!.near);
    for (const { near, far } of pending) router.connect(near, far);
    for (const { far } of wires) router.tidy(far.node);
    router.tidy(junction);
  }

  /** A dart in a face that is near all the trees, or NONE. The search is left as it came from the last tree. */
  private chooseFace(trees: readonly Taps[], radius: number, odds: number): number {
    const { search, wiring } = this.router;
    if (this.total.length < wiring.darts)
      [this.total, this.votes] = [0, 1].map(() => new Int32Array(wiring.tail.length));
    const { total, votes } = this;
    let common: number[] = [];
    for (const [index, { darts }] of trees.entries()) {
      search.run(darts, [], radius);
      const ballot = ++this.ballot;
      const { reached, levelEnds } = search;
      common = [];
      let least = Infinity;
      for (let level = 0, at = 0; level < levelEnds.length; level++) {
        for (; at < levelEnds[level]; at++) {
          const dart = reached[at];
          if (index > 0 && votes[dart] !== ballot - 1) continue;
          votes[dart] = ballot;
          total[dart] = index > 0 ? total[dart] + level : level;
          if (index < trees.length - 1 || total[dart] > least + MAX_DETOUR) continue;
          least = Math.min(least, total[dart]);
          common.push(dart);
        }
      }
      if (index < trees.length - 1) continue;
      const weights = [1, odds, odds * odds, odds * odds * odds];
      let sum = 0;
      for (const dart of common) sum += weights[total[dart] - least] ?? 0;
      let lot = (sum * this.random.below(2 ** 30)) / 2 ** 30;
      for (const dart of common) if ((lot -= weights[total[dart] - least] ?? 0) < 0) return dart;
    }
    return NONE;
  }
}
