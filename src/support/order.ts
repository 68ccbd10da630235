/**
 * The indices of `keys` in ascending order of key. The keys are integers that differ by a safe integer.
 * The sort is stable and starts from `initial`, so `orderBy(xs, orderBy(ys))` sorts by x, then y.
 * It is a radix sort, as a comparison sort with a callback is too slow for millions of keys.
 */
export function orderBy(keys: ArrayLike<number>, initial?: Int32Array): Int32Array {
  const count = initial?.length ?? keys.length;
  let order = new Int32Array(count);
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < count; i++) {
    order[i] = initial ? initial[i] : i;
    least = Math.min(least, keys[order[i]]);
    most = Math.max(most, keys[order[i]]);
  }

  const radix = count < 4096 ? 256 : 65_536;
  const digits = new Uint16Array(count);
  const starts = new Int32Array(radix + 1);
  let sorted = new Int32Array(count);
  for (let place = 1; place <= most - least; place *= radix) {
    starts.fill(0);
    for (let i = 0; i < count; i++) {
      // Dividing by a power of two is exact, and `&` truncates.
      digits[i] = ((keys[order[i]] - least) / place) & (radix - 1);
      starts[digits[i] + 1]++;
    }
    for (let digit = 1; digit < radix; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < count; i++) sorted[starts[digits[i]]++] = order[i];
    [order, sorted] = [sorted, order];
  }
  return order;
}
