// Carries solutions between a formula and its polygon, whatever the reduction.
import type { Assignment } from '../formula/cnf.js';
import { carryBack } from '../formula/formula-map.js';
import { canonical, placeOf, pointOf, type Guard } from '../geometry/guards.js';
import { type Box, type Point, type Polygon } from '../geometry/polygon.js';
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

/** The guards for an assignment of `provenance.formula`, and those that are off the vertices but may not be. */
export function locateGuards(instance: CompiledInstance, assignment: Assignment): { guards: Guard[]; strays: Stray[] } {
  const { polygon, pointGuards } = instance;
  const all = solutionMap(instance, 'guards')(assignment).map((point) => canonical(polygon, point as Point));
  if (pointGuards) return { guards: all, strays: [] };
  const strays = all
    .filter((guard) => typeof guard !== 'number')
    .map((point): Stray => ({ point, place: [...placeOf(polygon, point), ...placeOf(polygon, point)] }));
  return { guards: all.filter((guard) => typeof guard === 'number'), strays };
}

/** For callers that verify the guards, or draw what they see. */
export function guardsForAssignment(instance: CompiledInstance, assignment: Assignment): Guard[] {
  return locateGuards(instance, assignment).guards;
}

/** The assignment of `provenance.formula` that these guards stand for. */
export function valuesForGuards(instance: CompiledInstance, guards: readonly Guard[]): Assignment {
  return solutionMap(instance, 'assignment')(guards.map((guard) => pointOf(instance.polygon, guard)));
}

/** The same for `provenance.source`. */
export function assignmentForGuards(instance: CompiledInstance, guards: readonly Guard[]): Assignment {
  return carryBack(instance.provenance.map, valuesForGuards(instance, guards));
}
