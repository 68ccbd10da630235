// What a page carries, as JSON. Both ends are in the same file, so this is no format to keep stable.
import type { Assignment } from '../../formula/cnf.js';
import type { Exact } from '../../geometry/exact.js';
import type { Instance, Provenance } from '../../reduction/instance.js';

export interface PageOptions {
  readonly title?: string;
  /** The guards to start with, as vertices. */
  readonly guards?: readonly number[];
  /** For each guard, the phase (1 to 3) in which the worst-case algorithm placed it. */
  readonly phases?: readonly number[];
  /** The distance ℓ to start with, in place of the instance's. */
  readonly distance?: Exact;
  /** The values of the formula's variables to start with, if there are no `guards`. */
  readonly assignment?: Assignment;
  /** Says on the page that the formula is unsatisfiable. The page does not decide that itself. */
  readonly unsatisfiable?: boolean;
}

export interface PageData extends Omit<PageOptions, 'title'> {
  readonly xs: number[];
  readonly ys: number[];
  readonly ringStarts: number[];
  readonly ringVertices?: number[];
  readonly scale: number;
  readonly plan?: { rooms: number[]; corridors: number[] };
  readonly provenance?: Provenance;
  /** The instance's own. */
  readonly asked?: Exact;
}

export function pack({ polygon, floorPlan, provenance, distance }: Instance, options: PageOptions): PageData {
  const plan = provenance ? undefined : floorPlan;
  return {
    xs: Array.from(polygon.xs),
    ys: Array.from(polygon.ys),
    ringStarts: Array.from(polygon.ringStarts),
    ringVertices: polygon.ringVertices && Array.from(polygon.ringVertices),
    scale: polygon.scale,
    plan: plan && { rooms: Array.from(plan.rooms), corridors: Array.from(plan.corridors) },
    provenance,
    guards: options.guards,
    phases: options.phases,
    assignment: options.assignment,
    unsatisfiable: options.unsatisfiable,
    asked: distance,
    distance: options.distance,
  };
}

export function unpack({ xs, ys, ringStarts, ringVertices, scale, plan, provenance, asked }: PageData): Instance {
  return {
    polygon: {
      xs: Float64Array.from(xs),
      ys: Float64Array.from(ys),
      ringStarts: Int32Array.from(ringStarts),
      ...(ringVertices && { ringVertices: Int32Array.from(ringVertices) }),
      scale,
    },
    floorPlan: plan && { rooms: Float64Array.from(plan.rooms), corridors: Float64Array.from(plan.corridors) },
    provenance,
    distance: asked,
  };
}
