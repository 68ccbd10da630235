// The classes that a reduction can promise its polygons to be in. Each test does only the work that it needs.
import { counted } from '../../support/counted.js';
import { describeBox, describeVertex, type Polygon } from '../polygon.js';
import { isPolyomino } from './classify.js';
import { describeDependence, findDependentCorridors } from './independence.js';
import { recoverOffice } from './office.js';
import { findClosePair } from './spacing.js';
import { findThickSpot } from './thin.js';

/** Each says why a polygon is not in its class. */
const FAULTS = {
  integer: ({ xs, ys, scale }: Polygon) =>
    scale > 1 &&
    [xs, ys].some((values) => values.some((value) => value % scale !== 0)) &&
    'it has coordinates that are not integers',
  'office-like': (polygon: Polygon) => {
    const { reason } = recoverOffice(polygon);
    return reason && `it is not office-like: ${reason}`;
  },
  independent: (polygon: Polygon) => {
    const { office, reason } = recoverOffice(polygon);
    if (!office) return `it is not office-like: ${reason}`;
    const pair = findDependentCorridors(office);
    return pair && `its corridors are not independent: ${describeDependence(pair, polygon)}`;
  },
  polyomino: (polygon: Polygon) => !isPolyomino(polygon) && 'it is not a polyomino',
  thin: (polygon: Polygon) => {
    const square = findThickSpot(polygon);
    return square && `it is not thin: it holds the square ${describeBox(square, polygon)}`;
  },
  'unit-spaced': (polygon: Polygon) => {
    const pair = isPolyomino(polygon) ? undefined : findClosePair(polygon);
    const points = pair?.map((vertex) => describeVertex(polygon, vertex));
    return points && `it is not unit-spaced: the vertices ${points.join(' and ')} are closer than 1`;
  },
  'hole-free': ({ ringStarts }: Polygon) => ringStarts.length > 2 && `it has ${counted(ringStarts.length - 2, 'hole')}`,
};

export type PolygonClass = keyof typeof FAULTS;
export const POLYGON_CLASSES = Object.keys(FAULTS) as PolygonClass[];

/** Why the polygon is not in the first of these classes that it is not in. */
export function classFault(polygon: Polygon, classes: readonly PolygonClass[]): string | undefined {
  for (const name of classes) {
    const fault = FAULTS[name](polygon);
    if (fault) return fault;
  }
  return undefined;
}
