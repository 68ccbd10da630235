import Flatbush from 'flatbush';
import { meet } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';

export type Place = [x: number, y: number];

/** The part of a window that is free of obstacles and of the labels placed so far. */
export class FreeSpace {
  private readonly floor: Flatbush;
  /** Earlier labels, under each square cell that they touch. */
  private readonly taken = new Map<number, Box[]>();

  constructor(
    private readonly obstacles: readonly Box[],
    readonly window: Box,
    private readonly cell: number,
  ) {
    this.floor = new Flatbush(obstacles.length);
    for (const box of obstacles) this.floor.add(box[0], box[1], box[2], box[3]);
    this.floor.finish();
  }

  /** Claims the first of the places that has `clearance` all round. */
  take(places: Iterable<Place>, width: number, height: number, clearance: number): Place | undefined {
    const [reachX, reachY] = [width / 2 + clearance, height / 2 + clearance];
    const { window } = this;
    // What blocks one place mostly blocks the next too, and is found faster here than in the index.
    const blockers: Box[] = [];
    for (const place of places) {
      const box: Box = [place[0] - reachX, place[1] - reachY, place[0] + reachX, place[1] + reachY];
      if (box[0] < window[0] || box[1] < window[1] || box[2] > window[2] || box[3] > window[3]) continue;
      if (blockers.some((blocker) => meet(box, blocker))) continue;
      const cells = this.cellsOf(box);
      for (const cell of cells) blockers.push(...(this.taken.get(cell) ?? []));
      for (const index of this.floor.search(box[0], box[1], box[2], box[3])) blockers.push(this.obstacles[index]);
      if (blockers.some((blocker) => meet(box, blocker))) continue;
      for (const cell of cells) this.taken.set(cell, [...(this.taken.get(cell) ?? []), box]);
      return place;
    }
    return undefined;
  }

  /** Cells far apart may share a number, which costs only a needless test. */
  private cellsOf(box: Box): number[] {
    const cells: number[] = [];
    for (let x = Math.floor(box[0] / this.cell); x * this.cell <= box[2]; x++) {
      for (let y = Math.floor(box[1] / this.cell); y * this.cell <= box[3]; y++) cells.push((x * 32_749 + y) | 0);
    }
    return cells;
  }
}
