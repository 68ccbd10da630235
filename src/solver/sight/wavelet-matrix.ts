// Finds, within any stretch of a sequence of integers, the value that comes next after or before a given one.
//
// The sequence is sorted stably by its highest bit, the result by the next bit, and so on. Each layer stores only that
// one bit of each value. Counting the ones before a position tells where it lands in the next layer, so a stretch can be
// followed down, bit by bit, to the values in it that share a prefix (Claude, Navarro and Ordóñez's wavelet matrix).
import type { Tick } from '../../support/stop.js';

export const NO_VALUE = -1;

export class WaveletMatrix {
  /** By bit: two words for every 32 positions, which are the ones before them and their own bits. */
  private readonly layers: Int32Array[] = [];
  /** By bit: how many values have a zero there. They come first in the next layer. */
  private readonly zeros: number[] = [];

  /** The values are below their number, which is at least 2. */
  constructor(sequence: Int32Array, tick: Tick) {
    const { length } = sequence;
    const values = sequence.slice();
    const withOne = new Int32Array(length);
    for (let bit = 31 - Math.clz32(length - 1); bit >= 0; bit--) {
      tick(length);
      const layer = new Int32Array(2 * (length >> 5) + 4);
      let ones = 0;
      for (let i = 0; i < length; i++) {
        // Writing to both halves spares a branch that cannot be predicted.
        const value = values[i];
        const one = (value >> bit) & 1;
        values[i - ones] = value;
        withOne[ones] = value;
        ones += one;
        layer[2 * (i >> 5) + 1] |= one << i;
        layer[2 * (i >> 5) + 2] = ones;
      }
      values.set(withOne.subarray(0, ones), length - ones);
      this.layers[bit] = layer;
      this.zeros[bit] = length - ones;
    }
  }

  /**
   * Among the positions from `start` up to, not including, `end`: the least value from `target` up if `step` is 1, or
   * the greatest from `target` down if it is -1. The target is below the length.
   */
  next(start: number, end: number, target: number, step: 1 | -1): number {
    const onward = step > 0 ? 1 : 0;
    // Follow the target's own bits, and remember the last chance to turn off towards the values beyond it.
    let turnBit = -1;
    let turnStart = 0;
    let turnEnd = 0;
    for (let bit = this.layers.length - 1; bit >= 0 && start < end; bit--) {
      const own = (target >> bit) & 1;
      const ownStart = this.descend(bit, start, own);
      const ownEnd = this.descend(bit, end, own);
      if (own !== onward && ownEnd - ownStart < end - start) {
        turnBit = bit;
        turnStart = start;
        turnEnd = end;
      }
      start = ownStart;
      end = ownEnd;
    }
    if (start < end) return target;
    if (turnBit < 0) return NO_VALUE;

    // After the turn, keep as near to the target as the stretch allows.
    let value = (target >> turnBit) ^ 1;
    start = this.descend(turnBit, turnStart, onward);
    end = this.descend(turnBit, turnEnd, onward);
    for (let bit = turnBit - 1; bit >= 0; bit--) {
      const nearStart = this.descend(bit, start, 1 - onward);
      const nearEnd = this.descend(bit, end, 1 - onward);
      const isNear = nearStart < nearEnd;
      start = isNear ? nearStart : this.descend(bit, start, onward);
      end = isNear ? nearEnd : this.descend(bit, end, onward);
      value = 2 * value + (isNear ? 1 - onward : onward);
    }
    return value;
  }

  /** Where a position lands in the next layer, among the values that have `digit` at this bit. */
  private descend(bit: number, position: number, digit: number): number {
    const layer = this.layers[bit];
    const word = 2 * (position >> 5);
    const ones = layer[word] + countOnes(layer[word + 1] & ~(-1 << position));
    return digit === 1 ? this.zeros[bit] + ones : position - ones;
  }
}

function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
