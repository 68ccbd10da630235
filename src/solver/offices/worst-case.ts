import { InputError } from '../../support/errors.js';
import { isPolyomino } from '../../geometry/classes/classify.js';
import { recoverOffice } from '../../geometry/classes/office.js';
import type { Polygon } from '../../geometry/polygon.js';
import { threePhases } from './three-phases.js';
import { wallWalk } from './wall-walk.js';

export interface Placement {
  /** Vertex indices. */
  readonly guards: number[];
  /** For three phases, the phase (1, 2 or 3) that placed each guard. */
  readonly phases?: number[];
}

/**
 * Guards an office in near-linear time, without search. The dispersion is at least 3 if the vertices are integers, and
 * otherwise at least twice the least distance between two vertices. Any other polygon is refused with the reason.
 */
export function placeGuards(polygon: Polygon): Placement {
  const { office, reason } = recoverOffice(polygon);
  if (!office) throw new InputError(`the worst-case algorithms need an office-like polygon, but ${reason}`);
  if (!isPolyomino(polygon)) return { guards: wallWalk(office) };
  const byPhase = threePhases(polygon, office);
  return {
    guards: byPhase.flat(),
    phases: byPhase.flatMap((guards, index) => guards.map(() => index + 1)),
  };
}
