// Finds what the user names on the command line.
import type { Assignment } from '../../formula/cnf.js';
import { counted } from '../../support/counted.js';
import { quote } from '../../support/quote.js';
import { InputError } from '../../support/errors.js';
import { parseExact, toGrid } from '../../geometry/exact.js';
import { describeVertex, type Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { standsFor, type PlacedGadget, type Provenance } from '../../reduction/instance.js';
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

/** In lower case, with ordinary digits. */
export function plainName(text: string): string {
  return runsOf(text.trim()).join('').toLowerCase();
}

/** `text` is a label such as `x3` or `C2`, a name in the P3SAT form, a kind such as `bend`, or an index. */
export function findGadget(provenance: Provenance, text: string, what: string): number {
  const wanted = plainName(text);
  if (/^\d+$/.test(wanted)) return Number(wanted);
  const names = (gadget: PlacedGadget): string[] => [
    plainName(gadgetName(provenance, gadget) ?? ''),
    ...standsFor(provenance, gadget, 'variable').map((variable) => `y${variable}`),
    ...standsFor(provenance, gadget, 'clause').map((clause) => `d${clause}`),
    provenance.shapes[gadget.shape].kind,
  ];
  const index = wanted === '' ? -1 : provenance.gadgets.findIndex((gadget) => names(gadget).includes(wanted));
  if (index >= 0) return index;
  // A clause with no gadget of its own is a wire at a crossover.
  const wire = provenance.wires.findLast(({ clause }) => clause > 0 && `d${clause}` === wanted);
  if (wire) return wire.to;
  if (provenance.gadgets.length === 0) throw new InputError(`${what}: the empty formula has no gadgets`);
  throw new InputError(
    `${what}: no gadget is called "${text}"; give a label such as x1 or C1, a kind such as variable, ` +
      `or an index from 0 to ${provenance.gadgets.length - 1}`,
  );
}

/** `text` lists the true literals, as in `1 -2 3` or as a SAT solver prints them. Variables that it leaves out are false. */
export function findAssignment(
  text: string,
  variables: number,
  what: string,
): { assignment: Assignment; missing: number } {
  const words = text.replace(/^\s*([cs]\s.*|c|SAT(ISFIABLE)?\s*)$|^\s*v\b/gm, '').match(/[^\s,[\]]+/g) ?? [];
  if (words.at(-1) === '0') words.pop();
  const values = new Map<number, boolean>();
  for (const word of words) {
    const [, sign, digits] = /^([-+¬−]?)x?0*([1-9]\d*)$/.exec(plainName(word)) ?? [];
    if (!digits) throw new InputError(`${what}: expected literals such as '1 -2 3', but found ${quote(word)}`);
    const [variable, value] = [Number(digits), sign === '' || sign === '+'];
    if (variable > variables) {
      throw new InputError(
        `${what}: there is no variable ${digits}; the formula has ${counted(variables, 'variable')}`,
      );
    }
    if (values.get(variable) === !value) throw new InputError(`${what}: variable ${variable} is both true and false`);
    values.set(variable, value);
  }
  if (values.size === 0 && variables > 0)
    throw new InputError(`${what}: expected literals such as '1 -2 3', but found none`);
  const assignment = Array.from({ length: variables }, (_, index) => values.get(index + 1) ?? false);
  return { assignment, missing: variables - values.size };
}
