// Lists of integers in flat arrays, which stay outside the garbage collector's heap.

/** List `i` is `items` from `starts[i]` up to, not including, `starts[i + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export const listCount = ({ starts }: Lists): number => starts.length - 1;

export const listAt = ({ starts, items }: Lists, index: number): Int32Array =>
  items.subarray(starts[index], starts[index + 1]);

export function* eachList(lists: Lists): Generator<Int32Array> {
  for (let index = 0; index < listCount(lists); index++) yield listAt(lists, index);
}

/** An array of 32-bit integers that grows. `items` is replaced when it does. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** Builds `Lists`: push a list's items, then close it. */
export class ListsBuilder extends IntList {
  private readonly starts = new IntList();

  constructor() {
    super();
    this.close();
  }

  close(): void {
    this.starts.push(this.length);
  }

  build(): Lists {
    return { starts: this.starts.view(), items: this.view() };
  }
}

export function listsOf(arrays: Iterable<Iterable<number>>): Lists {
  const builder = new ListsBuilder();
  for (const array of arrays) {
    for (const item of array) builder.push(item);
    builder.close();
  }
  return builder.build();
}

/** The lists of `first`, and then those of `second`. */
export function joined(first: Lists, second: Lists): Lists {
  const starts = new Int32Array(first.starts.length + listCount(second));
  const items = new Int32Array(first.items.length + second.items.length);
  starts.set(first.starts);
  starts.set(
    second.starts.map((start) => first.items.length + start),
    listCount(first),
  );
  items.set(first.items);
  items.set(second.items, first.items.length);
  return { starts, items };
}

/** For each item below `range`, the indices of the lists that hold it. */
export function transpose(lists: Lists, range: number): Lists {
  const starts = new Int32Array(range + 1);
  for (let i = 0; i < lists.items.length; i++) starts[lists.items[i]]++;
  for (let item = 0; item < range; item++) starts[item + 1] += starts[item];
  const items = new Int32Array(lists.items.length);
  for (let list = listCount(lists) - 1; list >= 0; list--) {
    for (let i = lists.starts[list]; i < lists.starts[list + 1]; i++) items[--starts[lists.items[i]]] = list;
  }
  return { starts, items };
}

/** A stable counting sort by a key below `keys`. */
export function groupBy(items: Int32Array, keys: number, keyOf: (item: number) => number): Lists {
  const starts = new Int32Array(keys + 2);
  for (let i = 0; i < items.length; i++) starts[keyOf(items[i]) + 2]++;
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[starts[keyOf(items[i]) + 1]++] = items[i];
  return { starts: starts.subarray(0, keys + 1), items: sorted };
}

/** The numbers from 0 up to, not including, `count`. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}
