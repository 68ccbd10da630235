import type { Random } from '../../support/random.js';
import { NONE } from '../graph.js';
import type { Tracks } from './tracks.js';

/** A way through the faces: from beside the dart `start`, across the darts `crossed` in order. */
export interface Route {
  readonly start: number;
  readonly crossed: readonly number[];
}

/** Stamps start again from the beginning before they outgrow 32 bits. */
const LAST_BASE = 2 ** 29;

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
  /** The darts through which the next level's faces may be entered. */
  private doors = new Int32Array(0);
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
    const mostDoors = Math.max(sources.length, this.stamps.length);
    if (this.doors.length < mostDoors) this.doors = new Int32Array(mostDoors);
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

  /** Most of a compilation's time is spent here, so it is one loop with its state in variables. */
  private spread(sources: readonly number[], radius: number): number {
    const { stamps, entry, earlier, reached, starts, doors, base, earlierBase, random } = this;
    const { next } = this.tracks;
    const target = -base;
    let faces = 0;
    let count = 0;
    let open = sources.length;
    for (let i = 0, at = random.below(open); i < open; i++, at = at + 1 === open ? 0 : at + 1) doors[i] = sources[at];
    for (let from = 0, end = 0; ; from = end) {
      for (let i = 0; i < open; i++) {
        const first = doors[i];
        if (stamps[first] >= base) continue;
        entry[faces] = from === 0 ? ~first : first;
        earlier[faces] = stamps[first] - earlierBase;
        const stamp = base + faces++;
        let dart = first;
        do {
          const isTarget = stamps[dart] === target;
          stamps[dart] = stamp;
          if (isTarget) {
            starts[faces] = count;
            this.faces = faces;
            return dart;
          }
          reached[count++] = dart;
          dart = next[dart ^ 1];
        } while (dart !== first);
        starts[faces] = count;
      }
      this.faces = faces;
      if (count === from) return NONE;
      this.levelEnds[this.levels++] = faces;
      if (this.levels > radius) return NONE;

      // A door is kept by adding a sign bit, since a branch here would be mispredicted half of the time.
      end = count;
      const middle = from + random.below(count - from);
      open = 0;
      for (let at = middle; at < count; at++) {
        doors[open] = reached[at] ^ 1;
        open += (stamps[reached[at] ^ 1] - base) >>> 31;
      }
      for (let at = from; at < middle; at++) {
        doors[open] = reached[at] ^ 1;
        open += (stamps[reached[at] ^ 1] - base) >>> 31;
      }
    }
  }
}
