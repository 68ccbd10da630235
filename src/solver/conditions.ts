// "What if": vertices that must be guards, and vertices that must not.
//
// Both become part of the covering, so that every search and bound honours them unawares: a forbidden vertex is no
// witness's viewer, and a required one is the only viewer of one more witness.
import { describeVertex, pointAt, type Box, type Point, type Polygon } from '../geometry/polygon.js';
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { vertexAtPoint } from '../geometry/vertex-finder.js';
import { InputError, option } from '../support/errors.js';
import { eachList, listCount, listsOf, transpose } from '../support/lists.js';
import type { Stoppable } from '../support/stop.js';
import type { Covering } from './encoding/clauses.js';

export interface WhatIf {
  /** Vertices that must be guards, as indices or as points. */
  readonly require?: readonly (number | Readonly<Point>)[];
  /** Vertices that must not be guards. */
  readonly forbid?: readonly (number | Readonly<Point>)[];
}

/** Vertex indices, ascending. At least one of the lists is not empty. */
export interface Conditions {
  readonly require: readonly number[];
  readonly forbid: readonly number[];
}

export const hasConditions = ({ require, forbid }: WhatIf): boolean => Boolean(require?.length || forbid?.length);

export function conditionsOf(polygon: Polygon, whatIf: WhatIf): Conditions | undefined {
  const [require, forbid] = (['require', 'forbid'] as const).map((name) => verticesOf(polygon, whatIf[name], name));
  const both = require.find((vertex) => forbid.includes(vertex));
  if (both !== undefined) {
    throw new InputError(`${option('require')} and ${option('forbid')} both name ${describeVertex(polygon, both)}`);
  }
  return hasConditions({ require, forbid }) ? { require, forbid } : undefined;
}

function verticesOf(polygon: Polygon, given: WhatIf['require'] = [], name: string): number[] {
  const refusal = (found: unknown): InputError =>
    new InputError(
      `${option(name)}: expected a list of points [x, y], or of vertex indices from 0 to ${polygon.xs.length - 1}, ` +
        `but found ${JSON.stringify(found)}`,
    );
  if (!Array.isArray(given)) throw refusal(given);
  const vertices = given.map((item: number | Point) => {
    if (Array.isArray(item) && item.length === 2) return vertexAtPoint(polygon, item, option(name));
    if (typeof item === 'number' && item in polygon.xs) return item;
    throw refusal(item);
  });
  return [...new Set(vertices)].sort((a, b) => a - b);
}

export function conditionsAsPoints(
  polygon: Polygon,
  { require, forbid }: Conditions,
): Record<keyof Conditions, Point[]> {
  const point = (vertex: number): Point => pointAt(polygon, vertex);
  return { require: require.map(point), forbid: forbid.map(point) };
}

/** The witnesses keep their numbers, and those for the required vertices follow them. */
export function underConditions(covering: Covering, conditions?: Conditions): Covering {
  if (!conditions) return covering;
  const forbidden = new Set(conditions.forbid);
  const allowed = Array.from(eachList(covering.viewers), (list) => list.filter((viewer) => !forbidden.has(viewer)));
  const viewers = listsOf([...allowed, ...conditions.require.map((vertex) => [vertex])]);
  return { ...covering, viewers, seenBy: transpose(viewers, listCount(covering.seenBy)) };
}

/** Some floor that only forbidden vertices see. The searches take for granted that there is none. */
export function hiddenFloor(polygon: Polygon, conditions: Conditions | undefined, run: Stoppable): Box | undefined {
  if (!conditions?.forbid.length) return undefined;
  const forbidden = new Set(conditions.forbid);
  const allowed = [...polygon.xs.keys()].filter((vertex) => !forbidden.has(vertex));
  const [hidden]: Iterable<Box | undefined> = unseenBoxes(polygon, allowed, run);
  return hidden;
}

/** In words, a condition that the guards break. */
export function brokenCondition(
  polygon: Polygon,
  guards: readonly number[],
  conditions?: Conditions,
): string | undefined {
  const isGuard = new Set(conditions && guards);
  const missing = conditions?.require.find((vertex) => !isGuard.has(vertex));
  if (missing !== undefined) return `${describeVertex(polygon, missing)} is required, but is no guard`;
  const extra = conditions?.forbid.find((vertex) => isGuard.has(vertex));
  return extra === undefined ? undefined : `${describeVertex(polygon, extra)} is forbidden, but is a guard`;
}
