import type { Random } from '../../support/random.js';
import { NONE } from '../graph.js';
import type { Tracks } from './tracks.js';

/** A way through the faces: from beside the dart `start`, across the darts `crossed` in order. */
export interface Route {
  readonly start: number;
  readonly crossed: readonly number[];
}

/**
 * Breadth-first search in the dual graph, with ties broken at random. Faces have no names: entering one claims all
 * its darts, so nothing has to be kept up to date while the tracks change.
 */
export class FaceSearch {
  /** The number of darts claimed by all searches so far. */
  work = 0;
  /** The darts that the last search reached. Those `d` crossings away end before index `levelEnds[d]`. */
  reached = new Int32Array(0);
  readonly levelEnds: number[] = [];

  /** By dart: `round` if it is claimed, `-round` if it is an unclaimed target. */
  private mark = new Int32Array(0);
  /** By dart: the dart through which its face was entered, or the complement of the source that it started from. */
  private entry = new Int32Array(0);
  private round = 0;
  private count = 0;

  constructor(
    private readonly tracks: Tracks,
    private readonly random: Random,
  ) {}

  /** The target nearest to a source, or NONE if there is none within `radius` crossings. */
  run(sources: readonly number[], targets: readonly number[], radius = Infinity): number {
    if (this.mark.length < this.tracks.darts) {
      const { length } = this.tracks.tail;
      [this.mark, this.entry, this.reached] = [0, 1, 2].map(() => new Int32Array(length));
    }
    this.round++;
    this.count = 0;
    this.levelEnds.length = 0;
    for (const dart of targets) this.mark[dart] = -this.round;
    const found = this.spread(sources, radius);
    this.work += this.count;
    return found;
  }

  /** The route by which the last search came to a dart. */
  routeTo(dart: number): Route {
    const crossed: number[] = [];
    for (; this.entry[dart] >= 0; dart = this.entry[dart] ^ 1) crossed.push(this.entry[dart] ^ 1);
    return { start: ~this.entry[dart], crossed: crossed.reverse() };
  }

  private spread(sources: readonly number[], radius: number): number {
    const { mark, reached, round, levelEnds } = this;
    const offset = this.random.below(sources.length);
    for (let i = 0; i < sources.length; i++) {
      const source = sources[(i + offset) % sources.length];
      const found = mark[source] === round ? NONE : this.claimFace(source, ~source);
      if (found !== NONE) return found;
    }
    for (let from = 0; from < this.count;) {
      const to = this.count;
      if (levelEnds.push(to) > radius) break;
      for (let left = to - from, at = from + this.random.below(left); left > 0; left--) {
        const beyond = reached[at] ^ 1;
        if (++at === to) at = from;
        const found = mark[beyond] === round ? NONE : this.claimFace(beyond, beyond);
        if (found !== NONE) return found;
      }
      from = to;
    }
    return NONE;
  }

  private claimFace(first: number, enteredBy: number): number {
    const { mark, entry, reached, round } = this;
    const { next } = this.tracks;
    let { count } = this;
    let dart = first;
    do {
      entry[dart] = enteredBy;
      if (mark[dart] === -round) break;
      mark[dart] = round;
      reached[count++] = dart;
      dart = next[dart ^ 1];
    } while (dart !== first);
    this.count = count;
    return mark[dart] === -round ? dart : NONE;
  }
}
