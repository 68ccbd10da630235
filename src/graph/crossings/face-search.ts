import type { Random } from '../../support/random.js';
import { NONE } from '../graph.js';
import type { Tracks } from './tracks.js';

/** A way through the faces: from beside the dart `start`, across the darts `crossed` in order. */
export interface Route {
  readonly start: number;
  readonly crossed: readonly number[];
}

/** Stamps start again from the beginning before they outgrow 32 bits. */
const LAST_BASE = 2 ** 30;

/**
 * Breadth-first search in the dual graph, with ties broken at random. Faces have no names that last: entering one claims
 * all its darts, so nothing has to be kept up to date while the tracks change. A search numbers them as it enters them.
 */
export class FaceSearch {
  /** The number of darts claimed by all searches so far. */
  work = 0;
  /** The darts that the last search reached. Those of face `f` are from `starts[f]` up to `starts[f + 1]`. */
  reached = new Int32Array(0);
  starts = new Int32Array(0);
  /** By face: its number in the search before, if the tracks have not changed since; negative if that did not reach it. */
  earlier = new Int32Array(0);
  /** The faces `d` crossings away end before `levelEnds[d]`, for each `d` below `levels`. */
  levelEnds = new Int32Array(0);
  levels = 0;

  /** By dart: `base` plus its face if it is claimed, and `-base` if it is an unclaimed target. */
  private stamps = new Int32Array(0);
  /** By face: the dart through which it was entered, or the complement of the source that it started from. */
  private entry = new Int32Array(0);
  private base = 1;
  private earlierBase = 1;
  private faces = 0;

  constructor(
    private readonly tracks: Tracks,
    private readonly random: Random,
  ) {}

  /** The target nearest to a source, or NONE if there is none within `radius` crossings. */
  run(sources: readonly number[], targets: readonly number[], radius = LAST_BASE): number {
    if (this.stamps.length <= this.tracks.darts) {
      const arrays = Array.from({ length: 6 }, () => new Int32Array(this.tracks.tail.length + 1));
      [this.stamps, this.entry, this.reached, this.starts, this.earlier, this.levelEnds] = arrays;
    }
    if (this.base > LAST_BASE) {
      const lowered = this.base - 1;
      this.stamps = this.stamps.map((stamp) => Math.max(stamp - lowered, 0));
      this.base -= lowered;
    }
    this.earlierBase = this.base;
    this.base += this.faces + 1;
    this.faces = 0;
    this.levels = 0;
    for (let i = 0; i < targets.length; i++) this.stamps[targets[i]] = -this.base;
    const found = this.spread(sources, radius);
    this.work += this.starts[this.faces];
    return found;
  }

  /** The route by which the last search came to a dart. */
  routeTo(dart: number): Route {
    const entryTo = (claimed: number): number => this.entry[this.stamps[claimed] - this.base];
    const crossed: number[] = [];
    let entered = entryTo(dart);
    for (; entered >= 0; entered = entryTo(entered ^ 1)) crossed.push(entered ^ 1);
    return { start: ~entered, crossed: crossed.reverse() };
  }

  private spread(sources: readonly number[], radius: number): number {
    const { stamps, reached, starts, base } = this;
    const offset = this.random.below(sources.length);
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i + offset < sources.length ? i + offset : i + offset - sources.length];
      const found = stamps[source] >= base ? NONE : this.claimFace(source, ~source);
      if (found !== NONE) return found;
    }
    for (let from = 0, to = starts[this.faces]; from < to; from = to, to = starts[this.faces]) {
      this.levelEnds[this.levels++] = this.faces;
      if (this.levels > radius) break;
      for (let left = to - from, at = from + this.random.below(left); left > 0; left--) {
        const beyond = reached[at] ^ 1;
        if (++at === to) at = from;
        const found = stamps[beyond] >= base ? NONE : this.claimFace(beyond, beyond);
        if (found !== NONE) return found;
      }
    }
    return NONE;
  }

  private claimFace(first: number, enteredBy: number): number {
    const { stamps, reached, base } = this;
    const { next } = this.tracks;
    const face = this.faces++;
    this.entry[face] = enteredBy;
    this.earlier[face] = stamps[first] - this.earlierBase;
    let count = this.starts[face];
    let dart = first;
    let found = NONE;
    do {
      const isTarget = stamps[dart] === -base;
      stamps[dart] = base + face;
      if (isTarget) {
        found = dart;
        break;
      }
      reached[count++] = dart;
      dart = next[dart ^ 1];
    } while (dart !== first);
    this.starts[face + 1] = count;
    return found;
  }
}
