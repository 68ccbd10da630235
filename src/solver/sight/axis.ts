import { orderBy } from '../../support/order.js';
import { IntList } from '../../support/lists.js';

/** The vertices in the order of one coordinate. Its distinct values are levels; band `b` lies between `b` and `b + 1`. */
export class Axis {
  /** By place in that order. */
  readonly vertexAt: Int32Array;
  /** By vertex. */
  readonly levelOf: Int32Array;
  /** By level: the first place on it. One more entry marks the end. */
  readonly firstPlace: Int32Array;
  /** By level. */
  readonly coordinates: Float64Array;

  constructor(values: Float64Array) {
    this.vertexAt = orderBy(values);
    this.levelOf = new Int32Array(values.length);
    const firstPlace = new IntList();
    for (let place = 0; place < values.length; place++) {
      const vertex = this.vertexAt[place];
      if (place === 0 || values[vertex] !== values[this.vertexAt[place - 1]]) firstPlace.push(place);
      this.levelOf[vertex] = firstPlace.length - 1;
    }
    this.coordinates = Float64Array.from(firstPlace.view(), (place) => values[this.vertexAt[place]]);
    firstPlace.push(values.length);
    this.firstPlace = firstPlace.view();
  }

  /** The band that starts at or before a coordinate, which is -1 before the first level. */
  bandAt(coordinate: number): number {
    return countUpTo(this.coordinates, 0, this.coordinates.length, coordinate) - 1;
  }
}

/** How many of the ascending values from `start` up to, not including, `end` are at most `limit`. */
export function countUpTo(values: Int32Array | Float64Array, start: number, end: number, limit: number): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - start;
}
