/** Items grouped by key: those of key `k` are `items[start[k]]` up to, not including, `items[start[k + 1]]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** A stable counting sort by a key below `keys`. */
export function groupBy(items: Int32Array, keys: number, keyOf: (item: number) => number): Groups {
  const start = new Int32Array(keys + 2);
  for (let i = 0; i < items.length; i++) start[keyOf(items[i]) + 2]++;
  for (let key = 2; key < start.length; key++) start[key] += start[key - 1];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[start[keyOf(items[i]) + 1]++] = items[i];
  return { start: start.subarray(0, keys + 1), items: sorted };
}

/** The numbers from 0 up to, not including, `count`. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}
