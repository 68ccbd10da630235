import { IntList } from '../support/lists.js';

/**
 * The floor cells in rows of text, as a flat list of boxes: one for each run of cells in a row. A character is a unit
 * square, and the picture stays upright, so the last row lies between y = 0 and y = 1.
 */
export function boxesOfRows(rows: readonly string[], isFloor: (character: string) => boolean): Int32Array {
  const boxes = new IntList();
  for (const [index, row] of rows.entries()) {
    const y = rows.length - 1 - index;
    let x = 0;
    let inRun = false;
    for (const character of row) {
      const floor = isFloor(character);
      if (floor && inRun) boxes.items[boxes.length - 2]++;
      else if (floor) for (const side of [x, y, x + 1, y + 1]) boxes.push(side);
      inRun = floor;
      x++;
    }
  }
  return boxes.view();
}
