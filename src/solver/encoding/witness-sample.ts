// Some of the witnesses of an open floor, where there are too many cells to look at them all.
//
// The sample starts with the nooks: the squares in convex corners, and in an office's corridors, that few vertices see.
// It grows by squares that some guard set has left unseen. Whichever squares it has, a guard set must see them, so what
// they rule out is ruled out.
import { recoverOffice } from '../../geometry/classes/office.js';
import { boundaryOf, nextCorners, type Polygon } from '../../geometry/polygon.js';
import { columnsOf } from '../../geometry/sight/columns.js';
import { sweepUnseen } from '../../geometry/sight/coverage-sweep.js';
import { ListsBuilder } from '../../support/lists.js';
import { seededRandom } from '../../support/random.js';
import type { Tick } from '../../support/stop.js';
import { coveringOf, type Covering } from './clauses.js';
import { ViewerFinder } from '../sight/viewer-finder.js';
import { limitLiterals } from './witnesses.js';

/** A corner with no more viewers than this is always a nook. */
const NOOK_VIEWERS = 64;

export class WitnessSample {
  private readonly finder: ViewerFinder;
  private readonly viewers = new ListsBuilder();
  private readonly squares: number[] = [];
  private readonly random = seededRandom(1);

  constructor(
    private readonly polygon: Polygon,
    private readonly tick: Tick,
  ) {
    this.finder = new ViewerFinder(polygon, tick);
    const open = this.addNooks(squaresInCorners(polygon), NOOK_VIEWERS);
    // If few corners are left, they may have more viewers each: as many as keep the sample linear in size.
    const share = polygon.xs.length / (open.length / 2);
    if (share > NOOK_VIEWERS) this.addNooks(open, share);
    this.addNooks(squaresInCorridors(polygon), NOOK_VIEWERS);
  }

  covering(): Covering {
    return { ...coveringOf(this.polygon, this.viewers.build()), witnesses: Float64Array.from(this.squares) };
  }

  /** Adds squares that the guards do not see. Returns false if there are none. */
  addUnseen(guards: readonly number[]): boolean {
    const { length: vertices } = this.polygon.xs;
    const boxes = [];
    for (const box of sweepUnseen(columnsOf(this.polygon, this.tick), guards, this.tick)) {
      boxes.push(box);
      if (boxes.length === vertices) break;
    }
    const isGuard = new Set(boxes.length > 0 ? guards : []);
    // One more guard often sees many of the boxes, so a random few say nearly as much as all.
    const enough = this.viewers.length + vertices;
    for (const [x0, y0, x1, y1] of this.random.shuffle(boxes)) {
      const x = x0 + Math.floor((x1 - x0) / 2);
      const y = y0 + Math.floor((y1 - y0) / 2);
      const viewers = this.finder.viewersOf(x, y);
      if (viewers.length === 0 || viewers.some((viewer) => isGuard.has(viewer))) {
        throw new Error(`the sweep and the staircases disagree on who sees the grid square at ${x}, ${y}`);
      }
      this.add(x, y, viewers);
      if (this.viewers.length > enough) break;
    }
    return boxes.length > 0;
  }

  /** Adds the squares that have at most `most` viewers, and returns the others. */
  private addNooks(squares: readonly number[], most: number): number[] {
    const others = [];
    let last = new Int32Array(0);
    for (let i = 0; i < squares.length; i += 2) {
      const viewers = this.finder.viewersOf(squares[i], squares[i + 1], most);
      if (viewers.length === 0) others.push(squares[i], squares[i + 1]);
      // The corners of one nook follow each other, and one witness does for them all.
      else if (viewers.length !== last.length || viewers.some((viewer, k) => viewer !== last[k])) {
        last = viewers.slice();
        this.add(squares[i], squares[i + 1], viewers);
      }
    }
    return others;
  }

  private add(x: number, y: number, viewers: Int32Array): void {
    this.squares.push(x, y);
    for (const viewer of viewers) this.viewers.push(viewer);
    this.viewers.close();
    limitLiterals(this.viewers.length);
  }
}

/** The x and y of the grid square in each convex corner, along the rings. */
function squaresInCorners(polygon: Polygon): number[] {
  const boundary = boundaryOf(polygon);
  const { xs, ys } = boundary;
  const next = nextCorners(boundary);
  const squares = [];
  for (let before = 0; before < xs.length; before++) {
    const corner = next[before];
    const after = next[corner];
    const [inX, inY] = [Math.sign(xs[corner] - xs[before]), Math.sign(ys[corner] - ys[before])];
    const [outX, outY] = [Math.sign(xs[after] - xs[corner]), Math.sign(ys[after] - ys[corner])];
    const isConvex = inX * outY - inY * outX > 0;
    if (isConvex) squares.push(xs[corner] + Math.min(0, outX - inX), ys[corner] + Math.min(0, outY - inY));
  }
  return squares;
}

/** A corridor has no convex corner, and few guard sets see it by chance. */
function squaresInCorridors(polygon: Polygon): number[] {
  const corridors = recoverOffice(polygon).office?.corridors ?? [];
  return Array.from(corridors).filter((_, index) => index % 4 < 2);
}
