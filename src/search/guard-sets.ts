// Counts the guard sets of a small gadget by backtracking over bit masks.
//
// A *duty* is the set of viewers of one cell: a guard set needs one of them. The count takes the duty with the fewest
// viewers still free and tries each in turn, leaving out those tried before, so that no guard set is met twice. It
// stops adding guards once all duties are met. So it is 0 exactly if there is no guard set, and otherwise lies between
// the number of guard sets with no guard to spare and the number of all.
import type { PortSet } from '../gadgets/file.js';

export const MAX_VERTICES = 64;

/** A list of sets of vertices. Each set is two words: `low` for the vertices 0 to 31, and `high` for the others. */
export class VertexSets {
  length = 0;
  readonly low: Int32Array;
  readonly high: Int32Array;

  constructor(capacity: number) {
    this.low = new Int32Array(capacity);
    this.high = new Int32Array(capacity);
  }

  /** Leaves this many empty sets. */
  clear(length: number): void {
    this.length = length;
    this.low.fill(0, 0, length);
    this.high.fill(0, 0, length);
  }

  add(set: number, vertex: number): void {
    if (vertex < 32) this.low[set] |= 1 << vertex;
    else this.high[set] |= 1 << (vertex - 32);
  }

  push(low: number, high: number): void {
    this.low[this.length] = low;
    this.high[this.length++] = high;
  }

  /** Keeps only the sets that hold no other, since a guard for the smaller duty serves the larger. */
  pushIfMinimal(low: number, high: number): void {
    let kept = 0;
    for (let set = 0; set < this.length; set++) {
      if (((this.low[set] & ~low) | (this.high[set] & ~high)) === 0) return;
      if (((low & ~this.low[set]) | (high & ~this.high[set])) === 0) continue;
      this.low[kept] = this.low[set];
      this.high[kept++] = this.high[set];
    }
    this.length = kept;
    this.push(low, high);
  }
}

/** Cells between the same lines through vertices have the same viewers. */
const MAX_DUTIES = MAX_VERTICES ** 2;

export class GuardSets {
  /** For each vertex, those that are too close to it, itself included. */
  readonly conflicts = new VertexSets(MAX_VERTICES);
  /** For each port, the viewers of its wire. */
  readonly wires = new VertexSets(MAX_DUTIES);
  private readonly allCells = new VertexSets(MAX_DUTIES);
  private readonly hiddenCells = new VertexSets(MAX_DUTIES);
  private duties = this.allCells;

  clear(vertices: number): void {
    this.conflicts.clear(vertices);
    this.wires.length = 0;
    this.allCells.length = 0;
    this.hiddenCells.length = 0;
  }

  addCell(low: number, high: number, exposed: boolean): void {
    this.allCells.pushIfMinimal(low, high);
    if (!exposed) this.hiddenCells.pushIfMinimal(low, high);
  }

  /** Whether some guard set sees the whole gadget and these wires. */
  canCover(ports: PortSet): boolean {
    return this.count(this.allCells, ports, 1) > 0;
  }

  /** How many guard sets see these wires and all that no neighbour could see. It stops counting at `most`. */
  countWithHelp(ports: PortSet, most: number): number {
    return this.count(this.hiddenCells, ports, most);
  }

  private count(cells: VertexSets, ports: PortSet, most: number): number {
    const { wires } = this;
    const { length } = cells;
    for (let port = 0; port < wires.length; port++) {
      if (ports & (1 << port)) cells.push(wires.low[port], wires.high[port]);
    }
    this.duties = cells;
    const count = this.completions(0, 0, -1, -1, most);
    cells.length = length;
    return count;
  }

  /** Each call places a guard, so the recursion is at most `MAX_VERTICES` deep. */
  private completions(placedLow: number, placedHigh: number, freeLow: number, freeHigh: number, most: number): number {
    const { low, high, length } = this.duties;
    let hardest = -1;
    let fewest = MAX_VERTICES + 1;
    for (let duty = 0; duty < length; duty++) {
      if ((low[duty] & placedLow) | (high[duty] & placedHigh)) continue;
      const choices = bitCount(low[duty] & freeLow) + bitCount(high[duty] & freeHigh);
      if (choices === 0) return 0;
      if (choices >= fewest) continue;
      hardest = duty;
      fewest = choices;
    }
    if (hardest < 0) return 1;

    let count = 0;
    for (let tried = 0; tried < fewest && count < most; tried++) {
      const bitLow = lowestBit(low[hardest] & freeLow);
      const bitHigh = bitLow === 0 ? lowestBit(high[hardest] & freeHigh) : 0;
      const guard = bitLow === 0 ? 63 - Math.clz32(bitHigh) : 31 - Math.clz32(bitLow);
      const farLow = freeLow & ~this.conflicts.low[guard];
      const farHigh = freeHigh & ~this.conflicts.high[guard];
      count += this.completions(placedLow | bitLow, placedHigh | bitHigh, farLow, farHigh, most - count);
      freeLow &= ~bitLow;
      freeHigh &= ~bitHigh;
    }
    return count;
  }
}

function lowestBit(word: number): number {
  return word & -word;
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
