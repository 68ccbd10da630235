import { indices } from './lists.js';

/** A digit may have about as many values as there are keys, within these numbers of bits. */
const LEAST_BITS = 8;
const MOST_BITS = 20;

/**
 * The indices of `keys` in ascending order of key. The keys are integers that differ by a safe integer.
 * The sort is stable and starts from `initial`, so `orderBy(xs, orderBy(ys))` sorts by x, then y.
 * It is a radix sort, as a comparison sort with a callback is too slow for millions of keys.
 */
export function orderBy(keys: ArrayLike<number>, initial?: Int32Array): Int32Array {
  let order = initial ? initial.slice() : indices(keys.length);
  const count = order.length;
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < count; i++) {
    const key = keys[count === keys.length ? i : order[i]];
    if (key < least) least = key;
    if (key > most) most = key;
  }

  const radix = radixFor(most - least, count);
  const digits = new Int32Array(count);
  let sorted: Int32Array = new Int32Array(count);
  for (let place = 1; place <= most - least; place *= radix) {
    const starts = new Int32Array(radix + 1);
    // Scaling by a power of two is exact, and `&` truncates.
    const factor = 1 / place;
    for (let i = 0; i < count; i++) digits[i] = ((keys[order[i]] - least) * factor) & (radix - 1);
    for (let i = 0; i < count; i++) starts[digits[i] + 1]++;
    for (let digit = 1; digit < radix; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < count; i++) sorted[starts[digits[i]]++] = order[i];
    [order, sorted] = [sorted, order];
  }
  return order;
}

/** As few passes as possible, and then as small a digit as will do, since its counters should fit in the cache. */
function radixFor(range: number, count: number): number {
  const widest = Math.max(LEAST_BITS, Math.min(MOST_BITS, 32 - Math.clz32(count)));
  let bits = 1;
  while (2 ** bits <= range) bits++;
  return 2 ** Math.ceil(bits / Math.ceil(bits / widest));
}
