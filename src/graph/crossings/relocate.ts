// Moves a junction to another face. Once its tracks are lifted, each leaves a tree behind that has to be joined again.
// A search from each tree counts the crossings to every face nearby, and their sum is what the face would cost.
import type { Random } from '../../support/random.js';
import { NONE } from '../graph.js';
import type { Landings, Router, Terminal } from './router.js';

/** A face that costs this many crossings more than the best is still a candidate. */
const MAX_DETOUR = 3;
const LOTS = 2 ** 30;

export class Relocator {
  /** By dart: the summed cost of its face for the trees searched so far, valid if all of those searches reached it. */
  private costs = new Int32Array(0);
  /** By dart: the number of the last search of an unbroken run that reached it. */
  private reachedIn = new Int32Array(0);
  private searches = 0;

  constructor(
    private readonly router: Router,
    private readonly random: Random,
  ) {}

  /** Each further crossing makes a face less likely by the factor `odds`. */
  relocate(junction: number, odds: number): void {
    const { router } = this;
    const { tracks } = router;
    const crossingsBefore = tracks.crossings;
    const lifted: { near: Terminal; far: Terminal }[] = [];
    while (tracks.someDart[junction] !== NONE) lifted.push(router.lift(tracks.someDart[junction]));
    this.random.shuffle(lifted);

    const trees = lifted.map(({ far }) => router.landings(far));
    const radius = crossingsBefore - tracks.crossings + (odds > 0 ? 1 : 0);
    const place = this.draw(this.facesNear(trees, radius), odds);
    // The search still holds the last tree's routes, so that tree's track carries the junction to its place.
    if (place !== NONE) router.extend(trees.at(-1)!, router.search.routeTo(place), lifted.at(-1)!.near);
    for (const { near, far } of place === NONE ? lifted : lifted.slice(0, -1)) router.connect(near, far);

    for (const { far } of lifted) router.tidy(far.node);
    router.tidy(junction);
  }

  /** The darts whose faces are within `radius` of every tree, without most of those that cost too much. */
  private facesNear(trees: readonly Landings[], radius: number): number[] {
    const { search, tracks } = this.router;
    if (this.costs.length < tracks.darts) {
      this.costs = new Int32Array(tracks.tail.length);
      this.reachedIn = new Int32Array(tracks.tail.length);
    }
    const { costs, reachedIn } = this;
    const candidates: number[] = [];
    let least = Infinity;
    for (const [index, tree] of trees.entries()) {
      search.run(tree.darts, [], radius);
      this.searches++;
      const { reached, levelEnds } = search;
      const { searches } = this;
      const isLast = index === trees.length - 1;
      for (let level = 0, at = 0; level < levelEnds.length; level++) {
        for (; at < levelEnds[level]; at++) {
          const dart = reached[at];
          if (index > 0 && reachedIn[dart] !== searches - 1) continue;
          reachedIn[dart] = searches;
          costs[dart] = index > 0 ? costs[dart] + level : level;
          if (!isLast || costs[dart] > least + MAX_DETOUR) continue;
          least = Math.min(least, costs[dart]);
          candidates.push(dart);
        }
      }
    }
    return candidates;
  }

  /** One of the candidates at random, by the weight of its cost, or NONE if there are none. */
  private draw(candidates: readonly number[], odds: number): number {
    const { costs } = this;
    const least = candidates.reduce((best, dart) => Math.min(best, costs[dart]), Infinity);
    const weights = [1, odds, odds * odds, odds * odds * odds];
    const weightOf = (dart: number): number => weights[costs[dart] - least] ?? 0;
    const total = candidates.reduce((sum, dart) => sum + weightOf(dart), 0);
    let lot = (total * this.random.below(LOTS)) / LOTS;
    for (const dart of candidates) {
      lot -= weightOf(dart);
      if (lot < 0) return dart;
    }
    return NONE;
  }
}
