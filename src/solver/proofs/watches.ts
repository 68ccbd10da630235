/** Many growing lists of pairs in one array. A list that is full moves to the end, with twice the room. */
export class Watches {
  pool = new Int32Array(1024);
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  private used = 0;

  constructor(lists: number) {
    this.start = new Int32Array(lists);
    this.end = new Int32Array(lists);
    this.limit = new Int32Array(lists);
  }

  /** This may replace `pool`. */
  push(list: number, first: number, second: number): void {
    if (this.end[list] === this.limit[list]) this.enlarge(list);
    const at = this.end[list];
    this.pool[at] = first;
    this.pool[at + 1] = second;
    this.end[list] = at + 2;
  }

  clear(): void {
    const { start, end } = this;
    // Memory that is never written costs nothing, which matters if a proof has a few huge variables.
    for (let list = 0; list < end.length; list++) if (end[list] !== start[list]) end[list] = start[list];
  }

  private enlarge(list: number): void {
    const size = this.end[list] - this.start[list];
    const room = Math.max(2 * size, 8);
    if (this.used + room > this.pool.length) {
      const larger = new Int32Array(2 * (this.used + room));
      larger.set(this.pool);
      this.pool = larger;
    }
    this.pool.copyWithin(this.used, this.start[list], this.end[list]);
    this.start[list] = this.used;
    this.end[list] = this.used + size;
    this.used += room;
    this.limit[list] = this.used;
  }
}
