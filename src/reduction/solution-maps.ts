// Carries solutions between a formula and its polygon, whatever the reduction.
import type { Assignment } from '../formula/cnf.js';
import { carryBack } from '../formula/formula-map.js';
import { parseExact, toGrid, type Exact } from '../geometry/exact.js';
import { pointAt, type Box, type Point, type Polygon } from '../geometry/polygon.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { InputError, option } from '../support/errors.js';
import { constructionBehind } from './constructions.js';
import { originName, type CompiledInstance, type Provenance } from './instance.js';
import { KNOWN_CLAIMS, type Builder, type Claims } from './reduction.js';

export function claimsAbout({
  polygon,
  provenance,
}: {
  polygon: Polygon;
  provenance: Provenance;
}): Claims & Pick<Builder, 'promises'> {
  if (!KNOWN_CLAIMS.has(provenance)) {
    const { promises, restore } = constructionBehind(provenance);
    KNOWN_CLAIMS.set(provenance, { promises, ...restore(provenance, polygon.scale) });
  }
  return KNOWN_CLAIMS.get(provenance)!;
}

/** One of the two solution maps. A user's reduction may lack either, and a stored instance of one lacks both. */
export function solutionMap<Way extends 'guards' | 'assignment'>(
  instance: CompiledInstance,
  way: Way,
): NonNullable<Claims[Way]> {
  const map = claimsAbout(instance)[way];
  if (map) return map;
  throw new InputError(
    `this needs the function "${way}" of the ${originName(instance.provenance)}, which made the instance; give ${option('reduction')} a reduction that has it`,
  );
}

/** A guard that stands on no vertex. Its place is in grid steps, and only near enough for a picture. */
export interface Stray {
  readonly point: Readonly<Point>;
  readonly place: Box;
}

/** The guards for an assignment of `provenance.formula`: those on vertices, and any others. */
export function locateGuards(
  instance: CompiledInstance,
  assignment: Assignment,
): { guards: number[]; strays: Stray[] } {
  const { scale } = instance.polygon;
  const steps = (value: Exact): number =>
    Number.isSafeInteger(value) ? Number(value) * scale : (toGrid(parseExact(value), scale) ?? Infinity);
  const vertexAt = vertexFinder(instance.polygon);
  const points = solutionMap(instance, 'guards')(assignment);
  const vertices = points.map(([x, y]) => vertexAt(steps(x), steps(y)));
  const strays = points
    .filter((_, index) => vertices[index] < 0)
    .map((point): Stray => {
      const [x, y] = point.map((value) => Number(parseExact(value)) * scale);
      return { point, place: [x, y, x, y] };
    });
  return { guards: vertices.filter((vertex) => vertex >= 0), strays };
}

/** For callers that verify the guards, or draw what they see. */
export function guardsForAssignment(instance: CompiledInstance, assignment: Assignment): number[] {
  return locateGuards(instance, assignment).guards;
}

/** The assignment of `provenance.formula` that these guards stand for. */
export function valuesForGuards(instance: CompiledInstance, guards: readonly number[]): Assignment {
  return solutionMap(instance, 'assignment')(guards.map((guard) => pointAt(instance.polygon, guard)));
}

/** The same for `provenance.source`. */
export function assignmentForGuards(instance: CompiledInstance, guards: readonly number[]): Assignment {
  return carryBack(instance.provenance.map, valuesForGuards(instance, guards));
}
