/** A set of integers below a bound, as a tree of 32-bit words: a bit is set if the word under it is not zero. */
export class SortedSet {
  private readonly layers: Int32Array[] = [];

  constructor(bound: number) {
    do {
      bound = (bound + 31) >> 5;
      this.layers.push(new Int32Array(bound));
    } while (bound > 1);
  }

  /** Adds the member if it is absent, and removes it otherwise. */
  toggle(member: number): void {
    for (let depth = 0; depth < this.layers.length; depth++, member >>= 5) {
      const before = this.layers[depth][member >> 5];
      const after = before ^ (1 << member);
      this.layers[depth][member >> 5] = after;
      if (before !== 0 && after !== 0) return;
    }
  }

  /** The largest member below `value`, or -1. */
  below(value: number): number {
    for (let depth = 0; depth < this.layers.length; depth++, value >>= 5) {
      const word = this.layers[depth][value >> 5] & ~(-1 << value);
      if (word === 0) continue;
      value = (value & ~31) | highestBit(word);
      while (depth-- > 0) value = (value << 5) | highestBit(this.layers[depth][value]);
      return value;
    }
    return -1;
  }

  /** The smallest member above `value`, or -1. */
  above(value: number): number {
    for (let depth = 0; depth < this.layers.length; depth++, value >>= 5) {
      const word = this.layers[depth][value >> 5] & (-2 << value);
      if (word === 0) continue;
      value = (value & ~31) | lowestBit(word);
      while (depth-- > 0) value = (value << 5) | lowestBit(this.layers[depth][value]);
      return value;
    }
    return -1;
  }
}

const highestBit = (word: number): number => 31 - Math.clz32(word);
const lowestBit = (word: number): number => highestBit(word & -word);
