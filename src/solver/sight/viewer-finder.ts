// Who sees this spot? The answer costs a logarithm for each viewer, however wide and open the floor is.
//
// In each quadrant the viewers of a spot p form a staircase. A ray up finds the ceiling, and a ray to the right the wall.
// The first vertex to the right that is no higher than the ceiling sees p, and lowers the ceiling to its own level for
// all that lie beyond it. So the viewers a to e follow each other, and each is one query among the vertices:
//
//   ceiling ------a
//      :          |
//      :          b------c
//      :                 |
//      :                 d------e
//      p . . . . . . . . . . . .| wall
import { boundaryOf, nextCorners, type Polygon } from '../../geometry/polygon.js';
import { IntList } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { Axis } from './axis.js';
import { Walls } from './walls.js';
import { NO_VALUE, WaveletMatrix } from './wavelet-matrix.js';

const STEPS = [1, -1] as const;
/** This many vertices are looked at one by one, which is quicker than a query. */
const FEW = 12;

export class ViewerFinder {
  private readonly x: Axis;
  private readonly y: Axis;
  private readonly horizontal: Walls;
  private readonly vertical: Walls;
  /** By place along y: the place along x. */
  private readonly xPlaces: WaveletMatrix;
  private readonly found = new IntList();

  constructor(
    polygon: Polygon,
    private readonly tick: Tick,
  ) {
    this.x = new Axis(polygon.xs);
    this.y = new Axis(polygon.ys);
    const edges = edgesOf(polygon);
    this.horizontal = new Walls(edges, this.x, this.y, tick);
    this.vertical = new Walls(edges, this.y, this.x, tick);
    const xPlaceOf = new Int32Array(polygon.xs.length);
    this.x.vertexAt.forEach((vertex, place) => (xPlaceOf[vertex] = place));
    const xPlaces = this.y.vertexAt.map((vertex) => xPlaceOf[vertex]);
    this.xPlaces = new WaveletMatrix(xPlaces, tick);
  }

  /**
   * The vertices that see the grid square whose lower left corner is at `(x, y)`, ascending, in an array that the next
   * call uses again. There are none if the square is outside the polygon, or if there are more than `most`.
   */
  viewersOf(x: number, y: number, most = Infinity): Int32Array {
    const xBand = this.x.bandAt(x);
    const yBand = this.y.bandAt(y);
    const ceilings = this.horizontal.around(xBand, yBand);
    const walls = this.vertical.around(yBand, xBand);
    this.found.length = 0;
    if (!ceilings || !walls) return this.found.view();
    for (const step of STEPS) {
      const [side, wall] = step > 0 ? [xBand + 1, walls[1]] : [xBand, walls[0]];
      this.climb(side, wall, step, yBand + 1, ceilings[1], most);
      this.climb(side, wall, step, yBand, ceilings[0], most);
    }
    this.tick(this.found.length);
    if (this.found.length > most) this.found.length = 0;
    return this.found.view().sort();
  }

  /** One staircase: along x from the level `side` to `wall`, and along y between the levels `base` and `ceiling`. */
  private climb(side: number, wall: number, step: 1 | -1, base: number, ceiling: number, most: number): void {
    const { x, y, found } = this;
    const last = step > 0 ? x.firstPlace[wall + 1] - 1 : x.firstPlace[wall];
    let place = step > 0 ? x.firstPlace[side] : x.firstPlace[side + 1] - 1;
    // Vertices on one vertical line do not hide each other, so the lowered ceiling counts from the next line on.
    let line = side;
    let lowered = ceiling;
    while (found.length <= most) {
      place = this.nextBetween(place, last, step, Math.min(base, ceiling), Math.max(base, ceiling));
      if (place === NO_VALUE) return;
      const vertex = x.vertexAt[place];
      if (x.levelOf[vertex] !== line) ceiling = lowered;
      line = x.levelOf[vertex];
      const height = Math.abs(y.levelOf[vertex] - base);
      if (height <= Math.abs(ceiling - base)) found.push(vertex);
      if (height < Math.abs(lowered - base)) lowered = y.levelOf[vertex];
      place += step;
    }
  }

  /** The first place along x from `first` to `last` whose vertex is on a level of y from `low` to `high`. */
  private nextBetween(first: number, last: number, step: 1 | -1, low: number, high: number): number {
    const { x, y } = this;
    const places = (last - first) * step + 1;
    for (let i = 0; i < Math.min(places, FEW); i++) {
      const level = y.levelOf[x.vertexAt[first + i * step]];
      if (low <= level && level <= high) return first + i * step;
    }
    if (places <= FEW) return NO_VALUE;
    const place = this.xPlaces.next(y.firstPlace[low], y.firstPlace[high + 1], first, step);
    return (last - place) * step >= 0 ? place : NO_VALUE;
  }
}

/** The two ends of each edge in turn, in the order of the rings. */
function edgesOf(polygon: Polygon): Int32Array {
  const next = nextCorners(boundaryOf(polygon));
  const ends = new Int32Array(2 * next.length);
  for (let corner = 0; corner < next.length; corner++) {
    ends[2 * corner] = polygon.ringVertices?.[corner] ?? corner;
    ends[2 * corner + 1] = polygon.ringVertices?.[next[corner]] ?? next[corner];
  }
  return ends;
}
