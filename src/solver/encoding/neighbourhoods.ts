import { Wavefront } from '../../geometry/paths/wavefront.js';
import type { Polygon } from '../../geometry/polygon.js';
import { NONE } from '../../geometry/sight/columns.js';
import type { Tick } from '../../support/stop.js';
import { countUpTo } from '../sight/axis.js';

/** A search goes this much further than it is asked to, since the next question is often for a little more. */
const FORESIGHT = 1.15;
/** Once more neighbours than this are kept, they are all forgotten. */
const MAX_KEPT = 30_000_000;

interface Neighbourhood {
  readonly radius: number;
  readonly vertices: Int32Array;
  readonly distances: Float64Array;
}

/** The vertices near each vertex, found only when they are asked for. Where they are many, most never are. */
export class Neighbourhoods {
  private readonly known = new Map<number, Neighbourhood>();
  private kept = 0;
  private wavefront?: Wavefront;
  private readonly reached: Int32Array;

  constructor(
    private readonly polygon: Polygon,
    private readonly tick: Tick,
  ) {
    this.reached = new Int32Array(polygon.xs.length);
  }

  /** The other vertices that are closer than `radius`, nearest first. */
  closerThan(vertex: number, radius: number): Int32Array {
    let near = this.known.get(vertex);
    if (!near || near.radius < radius) near = this.search(vertex, Math.ceil(FORESIGHT * radius));
    return near.vertices.subarray(0, countUpTo(near.distances, 0, near.distances.length, radius - 1));
  }

  private search(source: number, radius: number): Neighbourhood {
    if (!this.wavefront || this.wavefront.maxRadius < radius) {
      this.wavefront = new Wavefront(this.polygon, 2 * radius, this.tick);
    }
    const { wavefront, reached } = this;
    wavefront.start(source, radius);
    wavefront.next();
    let count = 0;
    for (let vertex = wavefront.next(); vertex !== NONE; vertex = wavefront.next()) {
      reached[count] = vertex;
      count++;
    }
    const distances = new Float64Array(count);
    for (let i = 0; i < count; i++) distances[i] = wavefront.distance[reached[i]];
    const near = { radius, vertices: reached.slice(0, count), distances };

    if (this.kept > MAX_KEPT) {
      this.known.clear();
      this.kept = 0;
    }
    this.known.set(source, near);
    this.kept += count;
    return near;
  }
}
