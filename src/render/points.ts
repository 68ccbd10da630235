// Guards and other marked vertices. Each meaning has its own shape as well as its own colour.
import type { Polygon } from '../geometry/polygon.js';
import { COLOURS } from './palette.js';
import { clamp, type Flat, type Gauge, type Symbols } from './scene.js';

const LOOKS = {
  guard: { shape: 'disc', colour: COLOURS.guard },
  forced: { shape: 'square', colour: COLOURS.ink },
  banned: { shape: 'cross', colour: COLOURS.darkPurple },
  closest: { shape: 'diamond', colour: COLOURS.ink },
  viewpoint: { shape: 'diamond', colour: COLOURS.darkPurple },
  secondPhase: { shape: 'square', colour: COLOURS.blue },
  thirdPhase: { shape: 'triangle', colour: COLOURS.green },
} as const;

export function pointMark(look: keyof typeof LOOKS, points: Flat, { unit, pixel }: Gauge, legend?: string): Symbols {
  const { shape, colour } = LOOKS[look];
  const radius = clamp(0.3 * unit, 2.7 * pixel, 5.5 * pixel);
  const style =
    shape === 'cross'
      ? { stroke: colour, lineWidth: 0.38 * radius }
      : { fill: colour, stroke: COLOURS.paper, lineWidth: 0.22 * radius };
  return { kind: 'symbols', layer: 'guards', shape, radius, points, style, legend };
}

/** Circles that lead the eye to unseen spots, however small those are. */
export function ringMark(points: Flat, { unit, pixel }: Gauge): Symbols {
  const radius = clamp(unit, 13 * pixel, 22 * pixel);
  const style = { stroke: COLOURS.unseen, lineWidth: 2 * pixel };
  return { kind: 'symbols', layer: 'unseen', shape: 'disc', radius, points, style };
}

export function pointsOf({ xs, ys }: Polygon, vertices: Iterable<number>): number[] {
  const points: number[] = [];
  for (const vertex of vertices) points.push(xs[vertex], ys[vertex]);
  return points;
}

/** `phases` has the phase, from 1 to 3, in which the worst-case algorithm placed each guard. */
export function guardMarks(
  polygon: Polygon,
  gauge: Gauge,
  guards: readonly number[],
  phases?: readonly number[],
): Symbols[] {
  if (!phases) return [pointMark('guard', pointsOf(polygon, guards), gauge, 'guard')];
  return (['guard', 'secondPhase', 'thirdPhase'] as const).map((look, index) => {
    const placed = guards.filter((_, i) => phases[i] === index + 1);
    return pointMark(look, pointsOf(polygon, placed), gauge, `guard of phase ${index + 1}`);
  });
}
