// Guards and other marked vertices. Each meaning has its own shape as well as its own colour.
import { InputError } from '../../support/errors.js';
import { describeGuard, isOnFloor, placeOf, type Guard } from '../../geometry/guards.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Frame } from './frame.js';
import { COLOURS } from './palette.js';
import { clamp, type Flat, type Gauge, type Symbols } from './scene.js';

const LOOKS = {
  guard: { shape: 'disc', colour: COLOURS.guard, size: 1 },
  forced: { shape: 'square', colour: COLOURS.ink, size: 1 },
  banned: { shape: 'cross', colour: COLOURS.darkPurple, size: 0.85 },
  viewer: { shape: 'disc', colour: COLOURS.blue, size: 0.8 },
  // Large enough to show from under a guard.
  viewpoint: { shape: 'diamond', colour: COLOURS.regionEdge, size: 1.7 },
  'phase 2': { shape: 'square', colour: COLOURS.ink, size: 1 },
  'phase 3': { shape: 'triangle', colour: COLOURS.blue, size: 1 },
} as const;

export function guardRadius({ unit, pixel }: Gauge): number {
  // Where corridors are thinner than a guard, guards shrink too, or else they would hide the floor.
  return clamp(0.34 * unit, Math.min(2.7 * pixel, 0.9 * unit), 6.2 * pixel);
}

/** The gauge at which a guard is at least 2.7 points wide. */
export function inPrint({ unit, pixel }: Gauge): Gauge {
  return { unit: Math.max(unit, 2.5 * pixel), pixel };
}

/** The share of a picture that guards may cover, unless they are few. */
const MOST_COVERED = 0.15;
const FEW_GUARDS = 200;

/** Whether guards at these points would hide the polygon. Those of their natural size never do. */
export function wouldBlot(points: readonly number[], gauge: Gauge, frame: Frame): boolean {
  if (guardRadius(gauge) === guardRadius(frame.gauge)) return false;
  const [x0, y0, x1, y1] = frame.window;
  const places = frame.warp?.(points) ?? points;
  const shown = places.filter(
    (x, i) => i % 2 === 0 && x0 <= x && x <= x1 && y0 <= places[i + 1] && places[i + 1] <= y1,
  );
  const covered = shown.length * Math.PI * guardRadius(gauge) ** 2;
  return shown.length > FEW_GUARDS && covered > MOST_COVERED * (x1 - x0) * (y1 - y0);
}

/** Where guards show only to a reader who zooms in, a translucent disc round each shows from afar. */
export function haloMarks(points: readonly number[], frame: Frame): Symbols[] {
  const afar = inPrint(frame.glance);
  const radius = guardRadius(afar);
  if (radius < 2 * guardRadius(frame.gauge) || wouldBlot(points, afar, frame)) return [];
  const style = { name: 'distant guard', fill: COLOURS.guard, opacity: 0.6 };
  return [{ kind: 'symbols', layer: 'overview', shape: 'disc', radius, points, style }];
}

export function pointMark(look: keyof typeof LOOKS, points: Flat, gauge: Gauge, legend?: string): Symbols {
  const { shape, colour, size } = LOOKS[look];
  const radius = size * guardRadius(gauge);
  const style =
    look === 'viewer'
      ? { name: look, fill: COLOURS.paper, stroke: colour, lineWidth: 0.42 * radius }
      : shape === 'cross'
        ? { name: look, stroke: colour, lineWidth: 0.4 * radius }
        : { name: look, fill: colour, stroke: COLOURS.paper, lineWidth: 0.22 * radius };
  return { kind: 'symbols', layer: 'guards', shape, radius, points, style, legend };
}

export function pointsOf(polygon: Polygon, guards: Iterable<Guard>): number[] {
  const points: number[] = [];
  for (const guard of guards) points.push(...placeOf(polygon, guard));
  return points;
}

/** `phases` has the phase, from 1 to 3, in which the worst-case algorithm placed each guard. */
export function guardMarks(
  polygon: Polygon,
  gauge: Gauge,
  guards: readonly Guard[],
  phases?: readonly number[],
): Symbols[] {
  if (!phases) return [pointMark('guard', pointsOf(polygon, guards), gauge, 'guard')];
  return (['guard', 'phase 2', 'phase 3'] as const).map((look, index) => {
    const placed = guards.filter((_, i) => phases[i] === index + 1);
    return pointMark(look, pointsOf(polygon, placed), gauge, `guard of phase ${index + 1}`);
  });
}

export function checkPlace(polygon: Polygon, guard: Guard, what: string): void {
  if (!Array.isArray(guard)) checkVertex(polygon, guard, what);
  else if (!isOnFloor(polygon, guard))
    throw new InputError(`${what}: ${describeGuard(polygon, guard)} is outside the polygon`);
}

function checkVertex({ xs }: Polygon, vertex: number, what: string): void {
  if (Number.isInteger(vertex) && vertex >= 0 && vertex < xs.length) return;
  throw new InputError(
    `${what}: expected a vertex index from 0 to ${xs.length - 1}, but found ${JSON.stringify(vertex)}`,
  );
}

export function checkGuards(polygon: Polygon, guards: readonly Guard[] = [], phases?: readonly number[]): void {
  for (const guard of guards) if (!Array.isArray(guard)) checkVertex(polygon, guard, 'guards');
  if (!phases || (phases.length === guards.length && phases.every((phase) => [1, 2, 3].includes(phase)))) return;
  throw new InputError(`phases: expected 1, 2 or 3 for each of the ${guards.length} guards`);
}
