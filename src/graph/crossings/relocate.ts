// Moves a junction to another face. Once its tracks are lifted, each leaves a tree behind that has to be joined again.
// A search from each tree counts the crossings to every face nearby, and their sum is what the face would cost.
import type { Random } from '../../support/random.js';
import { NONE } from '../graph.js';
import type { Landings, Router, Terminal } from './router.js';

/** A face that costs this many crossings more than the best is still a candidate. */
const MAX_DETOUR = 3;
/** The cost of a face that some tree's search did not reach. */
const FAR = 2 ** 29;
const LOTS = 2 ** 30;
const NO_TARGETS: readonly number[] = [];

export class Relocator {
  /** By face of the last search, and of the one before: its summed cost for the trees so far. */
  private costs = new Int32Array(0);
  private earlierCosts = new Int32Array(0);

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
    const place = this.draw(this.priceFaces(trees, radius), odds);
    // The search still holds the last tree's routes, so that tree's track carries the junction to its place.
    if (place !== NONE) router.extend(trees.at(-1)!, router.search.routeTo(place), lifted.at(-1)!.near);
    for (const { near, far } of place === NONE ? lifted : lifted.slice(0, -1)) router.connect(near, far);

    for (const { far } of lifted) router.tidy(far.node);
    router.tidy(junction);
  }

  /** Finds the costs of the faces within `radius` of every tree. Gives the number of faces in the last search. */
  private priceFaces(trees: readonly Landings[], radius: number): number {
    const { search, tracks } = this.router;
    if (this.costs.length < tracks.darts) {
      this.costs = new Int32Array(tracks.tail.length);
      this.earlierCosts = new Int32Array(tracks.tail.length);
    }
    let face = 0;
    for (let index = 0; index < trees.length; index++) {
      search.run(trees[index].darts, NO_TARGETS, radius);
      const { earlier, levelEnds, levels } = search;
      const { costs: earlierCosts, earlierCosts: costs } = this;
      this.costs = costs;
      this.earlierCosts = earlierCosts;
      face = 0;
      for (let level = 0; level < levels; level++) {
        for (const end = levelEnds[level]; face < end; face++) {
          costs[face] = level + (index === 0 ? 0 : earlier[face] < 0 ? FAR : earlierCosts[earlier[face]]);
        }
      }
    }
    return face;
  }

  /** A dart at random, by the weight of its face's cost, or NONE if no face is near every tree. */
  private draw(faces: number, odds: number): number {
    const { costs } = this;
    const { reached, starts } = this.router.search;
    let least = FAR - MAX_DETOUR - 1;
    for (let face = 0; face < faces; face++) least = Math.min(least, costs[face]);
    const weights = [1, odds, odds * odds, odds * odds * odds];
    const candidates: number[] = [];
    let total = 0;
    for (let face = 0; face < faces; face++) {
      if (costs[face] > least + MAX_DETOUR) continue;
      candidates.push(face);
      for (let at = starts[face]; at < starts[face + 1]; at++) total += weights[costs[face] - least];
    }
    let lot = (total * this.random.below(LOTS)) / LOTS;
    for (const face of candidates) {
      for (let at = starts[face]; at < starts[face + 1]; at++) {
        lot -= weights[costs[face] - least];
        if (lot < 0) return reached[at];
      }
    }
    return NONE;
  }
}
