/**
 * Visits the characters of a picture in rows of text, in reading order. Each is the unit square whose lower left corner
 * is (x, y). The picture stays upright, so the last row has y = 0.
 */
export function eachCell(rows: readonly string[], visit: (character: string, x: number, y: number) => void): void {
  for (const [index, row] of rows.entries()) {
    let x = 0;
    for (const character of row) {
      visit(character, x, rows.length - 1 - index);
      x++;
    }
  }
}
