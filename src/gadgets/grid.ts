// Evaluates the coordinates of gadget files exactly, and puts them all on one integer grid.
import { Fraction } from 'fraction.js';
import { InputError, LimitError, within } from '../support/errors.js';
import { formatExact, parseExact, toGrid } from '../geometry/exact.js';
import type { Box } from '../geometry/polygon.js';
import type { FamilyRules } from './family.js';
import type { Coordinate, GadgetFile, PortFile } from './file.js';
import { closeGadget, type Outline } from './geometry.js';
import { SIDES, type Port } from './gadget.js';
import type { Measures } from './library.js';
import { clearance, wallOf } from '../geometry/box.js';
import { lane } from './ports.js';
import { axisAcross } from '../support/direction.js';

const MAX_SCALE = 2 ** 40;
/** In units, so that a drawing's size is set by the formula and not by one gadget. */
const MAX_EXTENT = 10_000;
const TERM = /[+-]?[^+-]+/g;
const TAU = /\*?(τ|tau)/;

export function putOnGrid(
  files: readonly GadgetFile[],
  rules: FamilyRules,
): { measures: Measures; outlines: Outline[] } {
  let denominator = new Fraction(rules.unit.d);
  for (const file of files) {
    within(`gadget ${file.name}`, () => {
      for (const [place, value] of coordinatesOf(file)) denominator = denominator.lcm(evaluate(value, rules, place).d);
    });
  }
  if (denominator.gt(MAX_SCALE)) throw new LimitError("the gadgets' coordinates need a common denominator above 2^40");
  const scale = Number(denominator.n);
  const unit = toGrid(rules.unit, scale)!;
  const wire = unit * Number(rules.distance.div(rules.unit).ceil().n);
  const measures = { family: rules.family, distance: formatExact(rules.distance), scale, unit, wire };

  const steps = (value: Coordinate): number => {
    const result = toGrid(evaluate(value, rules, 'coordinate'), scale);
    if (result !== undefined && Math.abs(result) <= MAX_EXTENT * unit) return result;
    throw new LimitError(`the coordinate ${value} is beyond the limit of ${MAX_EXTENT}, or too fine for its size`);
  };
  const outlines = files.map((file) => within(`gadget ${file.name}`, () => outlineOf(file, steps, measures)));
  return { measures, outlines };
}

function* coordinatesOf(file: GadgetFile): Generator<[place: string, value: Coordinate]> {
  for (const part of ['rooms', 'corridors'] as const) {
    for (const [index, box] of (file[part] ?? []).entries())
      for (const value of box) yield [`${part}[${index}]`, value];
  }
  for (const [index, port] of (file.ports ?? []).entries()) yield [`ports[${index}].at`, port.at];
}

function evaluate(coordinate: Coordinate, { family, unit, tau }: FamilyRules, place: string): Fraction {
  const text = String(coordinate).replaceAll(/\s/g, '').replaceAll('−', '-');
  if (!tau) {
    const value = parseExact(text, place);
    if (value.d === 1n) return value;
    throw new InputError(`${place}: the ${family} family needs integers, but found ${coordinate}`);
  }
  const terms = TAU.test(text) ? (text.match(TERM) ?? []) : [text];
  if (terms.join('') !== text)
    throw new InputError(`${place}: expected a sum such as "3+2τ", but found "${coordinate}"`);
  const values = terms.map((term) => {
    // Without its τ, `-τ/2` must read `-1/2`.
    const factor = term.replace(TAU, (_, __, at: number) => (/\d/.test(term.slice(0, at)) ? '' : '1'));
    if (/(τ|tau)[^/]|\/(τ|tau)/.test(term))
      throw new InputError(`${place}: expected a sum such as "3+2τ", but found "${coordinate}"`);
    return parseExact(factor, place).mul(factor === term ? 1 : tau);
  });
  return values.reduce((sum, value) => sum.add(value)).mul(unit);
}

function outlineOf(file: GadgetFile, steps: (value: Coordinate) => number, { unit, scale }: Measures): Outline {
  const named: [place: string, box: Box][] = [];
  const [rooms, corridors] = (['rooms', 'corridors'] as const).map((part) =>
    (file[part] ?? []).map((corners, index): Box => {
      const place = `${part}[${index}]`;
      const [x0, y0, x1, y1] = corners.map(steps);
      if (x0 >= x1 || y0 >= y1) throw new InputError(`${place}: expected x0 < x1 and y0 < y1`);
      const overlapped = named.find(([, other]) => clearance([x0, y0, x1, y1], other) < 0);
      if (overlapped) throw new InputError(`${place} overlaps ${overlapped[0]}; rectangles may only touch`);
      named.push([place, [x0, y0, x1, y1]]);
      return [x0, y0, x1, y1];
    }),
  );

  const ports = (file.ports ?? []).map((entry) => {
    const port = portOf(entry, rooms[entry.room ?? 0], steps(entry.at), unit);
    const blocker = named.find(([, box]) => clearance(lane(port, 1, Infinity), box) <= 0);
    if (blocker) throw new InputError(`the wire of port ${port.name} runs into ${blocker[0]}`);
    named.push([`the wire of port ${port.name}`, lane(port, 0, Infinity)]);
    return port;
  });
  const outline = { rooms, corridors, ports };
  closeGadget(outline, scale); // Refuses a gadget that is in pieces or touches itself.
  return outline;
}

function portOf({ name, side: sideName, room = 0 }: PortFile, box: Box, at: number, unit: number): Port {
  const side = SIDES.indexOf(sideName);
  const along = axisAcross(side);
  if (at < box[along] || at + unit > box[along + 2])
    throw new InputError(`port ${name} is not on a wall of rooms[${room}]`);
  const wall = wallOf(box, side);
  return { name, side, mouth: along === 0 ? [at, wall, at + unit, wall] : [wall, at, wall, at + unit] };
}
