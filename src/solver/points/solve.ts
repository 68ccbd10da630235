// The entrance for point guards: one distance or the largest dispersion, and then the proof.
import { Fraction } from 'fraction.js';
import { parseExact, type Exact } from '../../geometry/exact.js';
import type { Point, Polygon } from '../../geometry/polygon.js';
import { gridDistance } from '../distance.js';
import { withinLimits } from '../limits.js';
import type { Answer, SolveOptions } from '../solve.js';
import { confirm } from '../verify.js';
import { PointClauses } from './clauses.js';
import { Demand } from './demand.js';
import { Gallery } from './gallery.js';
import { Search, type Outcome } from './optimize.js';

export async function solveForPoints(polygon: Polygon, options: SolveOptions): Promise<Answer<Point>> {
  const { distance } = options;
  const outcome = await withinLimits(() =>
    distance === undefined ? new Search(polygon, options).run() : reach(polygon, distance, options),
  );
  if ('status' in outcome) return { ...outcome, cutShort: true };
  const { answer, refuted } = outcome;
  if (!options.proof || !refuted || answer.cutShort) return answer;
  options.onProgress?.({ phase: 'proof check' });
  const { certify } = await import('./proofs/certify.js');
  const proof = await withinLimits(() => certify(refuted, options));
  if ('status' in proof) return { ...answer, cutShort: true, reason: proof.reason };
  return { ...answer, proof: { ...proof, distance: distance ?? proof.distance } };
}

async function reach(polygon: Polygon, distance: Exact, options: SolveOptions): Promise<Outcome> {
  const wholeSteps = gridDistance(polygon, distance);
  options.onProgress?.({ phase: 'witnesses' });
  const gallery = new Gallery(polygon, options);
  const { beyond } = gallery.sites.geometry;
  const steps = wholeSteps > beyond ? new Fraction(beyond) : parseExact(distance).mul(polygon.scale);
  options.onProgress?.({ phase: 'search' });
  // Even at the distance 0, no two guards are put on one point.
  const found = await gallery.decide(new Demand(steps, wholeSteps === 0));
  if (found instanceof PointClauses) return { answer: { status: 'unsat' }, refuted: found };
  options.onProgress?.({ phase: 'verify' });
  return { answer: { status: 'sat', ...confirm(polygon, found.points(polygon.scale), distance) } };
}
