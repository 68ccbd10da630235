import type { Fraction } from 'fraction.js';
import { InputError, LimitError, option, within } from '../../support/errors.js';
import { describeExact, fromGrid, parseExact, toGrid, type Exact } from '../../geometry/exact.js';
import { GridNumbers } from '../../geometry/grid-numbers.js';
import type { Guard } from '../../geometry/guards.js';
import type { Point, Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { conditionsOf, type Conditions, type WhatIf } from '../../solver/conditions.js';
import { canonicalDistance } from '../distance.js';
import { outline, type Plan } from './outline.js';
import { readPair } from './rings.js';
import { OPEN_LIST, OPEN_OBJECT, type JsonScanner } from './scanner.js';
import { checkSchema, checkVersion } from './schema.js';
import type { ParseOptions } from '../source.js';
import { validate } from '../../generated/solution-validator.js';
import { SOLUTION_VERSION } from './solution-writer.js';

/** What a solution file says. Only the guards are checked, and only for being vertices. */
export interface Solution<G extends Guard = number> {
  /** Vertices of the polygon, or points with the option `pointGuards`, in the file's order. */
  readonly guards: G[];
  /** Set if the file says that it is about point guards. */
  readonly pointGuards?: boolean;
  /** `sat`, `unsat`, `optimal`, `feasible` or `unknown`, if `dagp solve` wrote the file. */
  readonly status?: string;
  /** What `optimal` refers to: `dispersion`, or the number of `guards`. */
  readonly objective?: string;
  /** The dispersion that was asked for. */
  readonly distance?: Exact;
  /** The dispersion that the file claims; `"infinity"` for a single guard. */
  readonly dispersion?: Exact;
  /** For each guard, the phase of the worst-case algorithm that placed it. */
  readonly phases?: number[];
  /** The vertices that were required and forbidden. If there are any, the status holds only under them. */
  readonly conditions?: Conditions;
  /** What `dagp solve --all` listed, and whether that was all. */
  readonly guardSets?: number[][];
  readonly complete?: boolean;
}

export interface SolutionOptions extends ParseOptions {
  /**
   * Gives the guards as points, which may be anywhere. Without it a solution for point guards is refused.
   * `'stated'` gives points only if the file says that it is about point guards.
   */
  readonly pointGuards?: boolean | 'stated';
}

const PLAN: Plan = {
  version: 'value',
  pointGuards: 'value',
  status: 'value',
  objective: 'value',
  roundedTo: 'value',
  distance: 'value',
  dispersion: 'value',
  guards: 'list',
  phases: 'list',
  conditions: 'value',
  guardSets: 'list',
  complete: 'value',
};

export function readSolutionJson(
  json: JsonScanner,
  polygon: Polygon,
  asked: SolutionOptions['pointGuards'],
): Solution<Guard> {
  const first = json.peek();
  if (first !== OPEN_OBJECT && first !== OPEN_LIST) throw json.expected('JSON');
  const fields = json.document();
  if (first === OPEN_LIST) return { guards: (asked === true ? readPoints : readGuards)(json.seek(0), polygon) };

  if (fields.has('version')) checkVersion(json.field(fields, 'version').value(), SOLUTION_VERSION, 'solution');
  const { data } = outline(json, fields, PLAN);
  checkSchema(validate, { guards: [], ...data }); // Missing guards get a better message below.
  const { status, objective, distance, dispersion, complete, pointGuards } = data as Omit<Solution, 'guards'>;
  if (pointGuards && !asked)
    throw new InputError('this is a solution for point guards, but one for vertex guards is needed here');
  if (!fields.has('guards')) {
    const hint = fields.has('outer') ? '; this is an instance, not a solution' : '';
    throw new InputError(status ? `there are no guards; the status is "${status}"` : `"guards" is missing${hint}`);
  }
  const read = pointGuards || asked === true ? readPoints : readGuards;
  const guards = read(json.field(fields, 'guards'), polygon, data.roundedTo as Exact | undefined);
  const conditions = within('conditions', () => conditionsOf(polygon, (data.conditions ?? {}) as WhatIf));
  return {
    guards,
    ...(pointGuards && { pointGuards }),
    ...(conditions && { conditions }),
    ...(fields.has('guardSets') && { guardSets: readGuardSets(json.field(fields, 'guardSets'), polygon) }),
    ...(complete !== undefined && { complete }),
    ...(status && { status: status.trim().toLowerCase() }),
    ...(objective && { objective: objective.trim().toLowerCase() }),
    ...(distance !== undefined && { distance: normalized(distance, 'distance') }),
    ...(dispersion !== undefined && { dispersion: normalized(dispersion, 'dispersion') }),
    ...(fields.has('phases') && { phases: readPhases(json.field(fields, 'phases'), guards.length) }),
  };
}

function normalized(length: Exact, what: string): Exact {
  return length === 'infinity' ? length : canonicalDistance(length, what);
}

function readGuards(json: JsonScanner, polygon: Polygon, roundedTo?: Exact): number[] {
  const vertexAt = vertexFinder(polygon);
  const numbers = new GridNumbers(polygon.scale);
  const readVertex = (): number => {
    try {
      readPair(json, numbers);
    } catch (error) {
      // A point that no grid can hold is not on this one.
      if (error instanceof LimitError) return -1;
      throw error;
    }
    return numbers.scale === polygon.scale ? vertexAt(numbers.at(-2), numbers.at(-1)) : -1;
  };
  // Guards that were copied from the polygon's file have its unrounded coordinates.
  const roundedVertex = (point: Exact[], step: Fraction): number => {
    const [x, y] = point.map((value) => toGrid(parseExact(value).roundTo(step), polygon.scale));
    return x === undefined || y === undefined ? -1 : vertexAt(x, y);
  };
  const refusal = (point: Exact[], start: number, guard: number): InputError => {
    const spelling = json.text(start, json.at).includes('/') ? {} : ({ decimal: true } as const);
    const place = point.map((value) => describeExact(value, spelling)).join(', ');
    const advice = roundingAdvice(polygon, roundedTo);
    return json.seek(start).error(`guard ${guard}, at (${place}), is not a vertex of the polygon${advice}`);
  };

  const guards: number[] = [];
  for (let more = json.openList('a list of points'); more; more = json.nextItem()) {
    const start = json.at;
    let vertex = readVertex();
    if (vertex < 0) {
      const point = json.seek(start).value() as Exact[];
      if (polygon.roundedTo !== undefined && point.length === 2)
        vertex = roundedVertex(point, parseExact(polygon.roundedTo));
      if (vertex < 0) throw refusal(point, start, guards.length + 1);
    }
    guards.push(vertex);
  }
  return guards;
}

function readPoints(json: JsonScanner, polygon: Polygon, roundedTo?: Exact): Point[] {
  const advice = roundingAdvice(polygon, roundedTo);
  if (advice) throw new InputError(`these guards are for another polygon${advice}`);
  const numbers = new GridNumbers();
  for (let more = json.openList('a list of points'); more; more = json.nextItem()) readPair(json, numbers);
  const exactAt = (index: number): Exact => fromGrid(numbers.at(index), numbers.scale);
  return Array.from({ length: numbers.length / 2 }, (_, guard) => [exactAt(2 * guard), exactAt(2 * guard + 1)]);
}

function roundingAdvice(polygon: Polygon, roundedTo?: Exact): string {
  if (roundedTo === undefined || roundedTo === polygon.roundedTo) return '';
  return `; it was solved with ${option('round', describeExact(roundedTo, { decimal: true }))}`;
}

function readGuardSets(json: JsonScanner, polygon: Polygon): number[][] {
  const sets = [];
  for (let more = json.openList('a list of guard sets'); more; more = json.nextItem())
    sets.push(readGuards(json, polygon));
  return sets;
}

function readPhases(json: JsonScanner, guards: number): number[] {
  const phases: number[] = [];
  for (let more = json.openList('a list'); more; more = json.nextItem()) phases.push(json.integer('a phase', 1, 3));
  if (phases.length === guards) return phases;
  throw new InputError(`phases: expected one for each of the ${guards} guards, but found ${phases.length}`);
}
