// Finds what the user names on the command line.
import { InputError } from '../../support/errors.js';
import { parseExact, toGrid } from '../../geometry/exact.js';
import { describeVertex, type Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import type { PlacedGadget, Provenance } from '../../reduction/instance.js';
import { gadgetName } from './names.js';
import { runsOf } from './text.js';

/** `text` is `x,y`, in brackets or not. */
export function findVertex(polygon: Polygon, text: string, what: string): number {
  const parts = text.replace(/^\s*[([]|[)\]]\s*$|"/g, '').split(',');
  if (parts.length !== 2) throw new InputError(`${what}: expected a point such as 3,1/2, but found "${text}"`);
  const point = parts.map((part) => parseExact(part, what));
  const [x, y] = point.map((value) => toGrid(value, polygon.scale));
  const vertex = x === undefined || y === undefined ? -1 : vertexFinder(polygon)(x, y);
  if (vertex >= 0) return vertex;
  const { scale } = polygon;
  const nearest = nearestVertex(polygon, Number(point[0]) * scale, Number(point[1]) * scale);
  const hint = describeVertex(polygon, nearest);
  throw new InputError(
    `${what}: (${parts.map((part) => part.trim()).join(', ')}) is not a vertex; the nearest is ${hint}`,
  );
}

export function nearestVertex({ xs, ys }: Polygon, x: number, y: number): number {
  let [nearest, least] = [0, Infinity];
  for (let vertex = 0; vertex < xs.length; vertex++) {
    const squared = (xs[vertex] - x) ** 2 + (ys[vertex] - y) ** 2;
    if (squared < least) [nearest, least] = [vertex, squared];
  }
  return nearest;
}

/** `text` is a label such as `x3` or `C2`, a name in the P3SAT form, a kind such as `bend`, or an index. */
export function findGadget(provenance: Provenance, text: string, what: string): number {
  const wanted = runsOf(text.trim()).join('').toLowerCase();
  if (/^\d+$/.test(wanted)) return Number(wanted);
  const names = (gadget: PlacedGadget): string[] => [
    runsOf(gadgetName(provenance, gadget) ?? '')
      .join('')
      .toLowerCase(),
    gadget.variable > 0 ? `y${gadget.variable}` : gadget.clause > 0 ? `d${gadget.clause}` : '',
    provenance.shapes[gadget.shape].kind,
  ];
  const index = wanted === '' ? -1 : provenance.gadgets.findIndex((gadget) => names(gadget).includes(wanted));
  if (index >= 0) return index;
  if (provenance.gadgets.length === 0) throw new InputError(`${what}: the empty formula has no gadgets`);
  throw new InputError(
    `${what}: no gadget is called "${text}"; give a label such as x1 or C1, a kind such as variable, ` +
      `or an index from 0 to ${provenance.gadgets.length - 1}`,
  );
}
