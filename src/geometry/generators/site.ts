import { boxAt } from '../box.js';
import type { Box } from '../polygon.js';

/** A growing list of boxes in a hashed grid. The packed trees of flatbush cannot take boxes one at a time. */
export class Site {
  private boxes = new Float64Array(64);
  private count = 0;
  private readonly buckets = new Map<number, number[]>();

  constructor(private readonly cellSize: number) {}

  box(index: number): Box {
    return boxAt(this.boxes, index);
  }

  /** Returns the index of the new box. */
  add(box: Box): number {
    if (4 * this.count === this.boxes.length) {
      const larger = new Float64Array(2 * this.boxes.length);
      larger.set(this.boxes);
      this.boxes = larger;
    }
    this.boxes.set(box, 4 * this.count);
    for (const key of this.keys(box, 0)) {
      const bucket = this.buckets.get(key);
      if (bucket) bucket.push(this.count);
      else this.buckets.set(key, [this.count]);
    }
    return this.count++;
  }

  /** The boxes that come closer than `margin` in both directions. One may be listed more than once. */
  near(box: Box, margin: number): number[] {
    const { boxes } = this;
    const found: number[] = [];
    for (const key of this.keys(box, margin)) {
      for (const index of this.buckets.get(key) ?? []) {
        const at = 4 * index;
        const gap = Math.max(
          boxes[at] - box[2],
          box[0] - boxes[at + 2],
          boxes[at + 1] - box[3],
          box[1] - boxes[at + 3],
        );
        if (gap < margin) found.push(index);
      }
    }
    return found;
  }

  private keys(box: Box, margin: number): number[] {
    const cell = (coordinate: number): number => Math.floor(coordinate / this.cellSize);
    const keys: number[] = [];
    for (let x = cell(box[0] - margin); x <= cell(box[2] + margin); x++) {
      for (let y = cell(box[1] - margin); y <= cell(box[3] + margin); y++)
        keys.push(((x & 0x7fff) << 15) | (y & 0x7fff));
    }
    return keys;
  }
}
