// Lists thin polyominoes, each once up to turning and mirroring.
//
// Redelmeier's method grows every polyomino from the leftmost cell of its lowest row. It keeps a list of untried cells
// beside the shape; it adds the last one, goes on from there, and then leaves that cell out for good. So no shape is
// met twice in one position. Of a shape's eight images, only the one that comes first in a fixed order is listed.
import type { UnitCell } from '../gadgets/cells.js';
import { ORIENTATIONS, posePoint } from '../gadgets/pose.js';

/** Calls `visit` for one of `parts` disjoint parts of the list, until it returns false. Holes are allowed. */
export function eachThinPolyomino(
  size: number,
  { part, parts }: { part: number; parts: number },
  visit: (cells: readonly UnitCell[]) => boolean,
): void {
  const stride = 2 * size + 1;
  const first = stride + size;
  const floor = new Uint8Array(stride * (size + 2));
  const offered = new Uint8Array(floor.length).fill(1, 0, first + 1);
  const shape: number[] = [];
  const fillsSquare = (cell: number): boolean =>
    [-stride, stride].some((up) =>
      [-1, 1].some((right) => floor[cell + up] & floor[cell + right] & floor[cell + up + right]),
    );

  let count = 0;
  const finish = (): boolean => {
    count++;
    if (count % parts !== part) return true;
    const cells = shape.map((cell): UnitCell => [cell % stride, Math.floor(cell / stride)]);
    return !comesFirst(cells) || visit(cells);
  };

  // The recursion is as deep as a shape has cells.
  const grow = (untried: readonly number[]): boolean => {
    if (shape.length === size) return finish();
    for (let last = untried.length - 1; last >= 0; last--) {
      const cell = untried[last];
      if (fillsSquare(cell)) continue;
      const fresh = [cell + 1, cell + stride, cell - 1, cell - stride].filter((next) => !offered[next]);
      for (const next of fresh) offered[next] = 1;
      floor[cell] = 1;
      shape.push(cell);
      if (!grow([...untried.slice(0, last), ...fresh])) return false;
      shape.pop();
      floor[cell] = 0;
      for (const next of fresh) offered[next] = 0;
    }
    return true;
  };
  grow([first]);
}

function comesFirst(cells: readonly UnitCell[]): boolean {
  const own = codeOf(cells, 0);
  return ORIENTATIONS.every((orientation) => {
    const other = codeOf(cells, orientation);
    const differing = own.findIndex((value, index) => value !== other[index]);
    return differing < 0 || own[differing] < other[differing];
  });
}

/** An image's cells as sorted numbers, which do not depend on where it lies. */
function codeOf(cells: readonly UnitCell[], orientation: number): Int32Array {
  const numbers = Int32Array.from(cells, ([x, y]) => {
    const [across, up] = posePoint({ x: 0, y: 0, orientation }, x, y);
    return across + 2 * cells.length * up;
  }).sort();
  return numbers.map((value) => value - numbers[0]);
}
