// Carries solutions between a formula and its polygon, whatever the reduction.
import type { Assignment } from '../formula/cnf.js';
import { carryBack } from '../formula/formula-map.js';
import { parseExact, toGrid, type Exact } from '../geometry/exact.js';
import { pointAt, type Point, type Polygon } from '../geometry/polygon.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { constructionOf } from './constructions.js';
import type { CompiledInstance, Provenance } from './instance.js';
import { KNOWN_CLAIMS, type Claims } from './reduction.js';

export function claimsAbout({ polygon, provenance }: { polygon: Polygon; provenance: Provenance }): Claims {
  const claims = KNOWN_CLAIMS.get(provenance) ?? constructionOf(provenance.family).restore(provenance, polygon.scale);
  KNOWN_CLAIMS.set(provenance, claims);
  return claims;
}

/** The vertex at each point, or -1 where there is none. */
export function verticesAt(polygon: Polygon, points: readonly Readonly<Point>[]): number[] {
  const { scale } = polygon;
  const steps = (value: Exact): number =>
    Number.isSafeInteger(value) ? Number(value) * scale : (toGrid(parseExact(value), scale) ?? Infinity);
  const vertexAt = vertexFinder(polygon);
  return points.map(([x, y]) => vertexAt(steps(x), steps(y)));
}

/** The guards, as vertices, for an assignment of `provenance.formula`. A boundary that was edited may lack some. */
export function guardsForAssignment(instance: CompiledInstance, assignment: Assignment): number[] {
  return verticesAt(instance.polygon, claimsAbout(instance).guards!(assignment)).filter((vertex) => vertex >= 0);
}

/** The assignment of `provenance.formula` that these guards stand for. */
export function valuesForGuards(instance: CompiledInstance, guards: readonly number[]): Assignment {
  return claimsAbout(instance).assignment!(guards.map((guard) => pointAt(instance.polygon, guard)));
}

/** The same for `provenance.source`. */
export function assignmentForGuards(instance: CompiledInstance, guards: readonly number[]): Assignment {
  return carryBack(instance.provenance.map, valuesForGuards(instance, guards));
}
