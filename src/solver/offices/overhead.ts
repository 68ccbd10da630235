/**
 * What hangs lowest over each place of a line, while a sweep goes down a plan: a guard or a ceiling.
 * Places are numbered from left to right. It is a segment tree whose values only ever fall.
 */
export class Overhead {
  /** Twice the height, plus 1 for a ceiling: the least of what covers all of a node, and of what starts in it. */
  private readonly covering: Float64Array;
  private readonly starting: Float64Array;

  constructor(private readonly places: number) {
    this.covering = new Float64Array(2 * places).fill(Infinity);
    this.starting = new Float64Array(2 * places).fill(Infinity);
  }

  addGuard(place: number, height: number): void {
    this.add(place, place, 2 * height);
  }

  addCeiling(first: number, last: number, height: number): void {
    this.add(first, last, 2 * height + 1);
  }

  /** Whether some guard over these places is no higher than every ceiling over them. */
  isGuardLowest(first: number, last: number): boolean {
    const { covering, starting, places } = this;
    // Whatever meets the range either covers its first place or starts inside it.
    let least = Infinity;
    for (let node = first + places; node > 0; node >>= 1) least = Math.min(least, covering[node]);
    for (let low = first + places, high = last + places + 1; low < high; low = (low + 1) >> 1, high >>= 1) {
      if (low & 1) least = Math.min(least, starting[low]);
      if (high & 1) least = Math.min(least, starting[high - 1]);
    }
    return least % 2 === 0;
  }

  private add(first: number, last: number, value: number): void {
    const { covering, starting, places } = this;
    for (let node = first + places; node > 0; node >>= 1) starting[node] = Math.min(starting[node], value);
    for (let low = first + places, high = last + places + 1; low < high; low = (low + 1) >> 1, high >>= 1) {
      if (low & 1) covering[low] = Math.min(covering[low], value);
      if (high & 1) covering[high - 1] = Math.min(covering[high - 1], value);
    }
  }
}
