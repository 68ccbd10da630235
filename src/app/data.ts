// What a page carries, as JSON. Both ends are in the same file, so this is no format to keep stable.
import type { Assignment } from '../formula/cnf.js';
import type { Exact } from '../geometry/exact.js';
import { canonical, type Guard } from '../geometry/guards.js';
import type { FloorPlan, Polygon } from '../geometry/polygon.js';
import type { ReductionOptions } from '../reduction/custom/builder.js';
import type { Instance, Provenance } from '../reduction/instance.js';
import type { Explanation } from '../solver/explain/explanation.js';
import { reportOf } from '../solver/explain/report.js';
import type { Warned } from '../support/errors.js';
import { adopt, type MapTables } from './map-tables.js';

export interface PageOptions extends ReductionOptions, Warned {
  readonly title?: string;
  /** The guards to start with, as vertices or points. */
  readonly guards?: readonly Guard[];
  /** Lets the visitor place guards anywhere. The default is whether the instance or the first guards are of that kind. */
  readonly pointGuards?: boolean;
  /** For each guard, the phase (1 to 3) in which the worst-case algorithm placed it. */
  readonly phases?: readonly number[];
  /** The distance ℓ to start with, in place of the instance's. */
  readonly distance?: Exact;
  /** The values of the formula's variables to start with, if there are no `guards`. */
  readonly assignment?: Assignment;
  /** Says on the page that the formula is unsatisfiable. The page does not decide that itself. */
  readonly unsatisfiable?: boolean;
  /** What `explain` says of a "no". The page tells it, and can draw it. */
  readonly explanation?: Explanation;
}

/** An explanation's text, and as much of it as its picture needs. */
export interface ShownReason {
  readonly report: string;
  readonly drawn?: Explanation;
}

export function shownReason(polygon: Polygon, told: Explanation): ShownReason {
  const drawn = told.witnesses && { ...told, conflicts: undefined, groups: told.steps && told.groups };
  return { report: reportOf(told, polygon), drawn };
}

export function hasPointGuards({ polygon, pointGuards }: Instance, options: PageOptions): boolean {
  const isOffVertices = (guard: Guard): boolean => typeof canonical(polygon, guard) !== 'number';
  return !!(options.pointGuards ?? pointGuards) || !!options.guards?.some(isOffVertices);
}

type Plain<T> = { readonly [Field in keyof T]: NonNullable<T[Field]> extends ArrayBufferView ? number[] : T[Field] };

export interface PageData extends Omit<PageOptions, 'title' | 'explanation' | keyof ReductionOptions> {
  readonly polygon: Plain<Polygon>;
  readonly plan?: Plain<FloorPlan>;
  readonly provenance?: Provenance;
  readonly maps?: MapTables;
  readonly reason?: ShownReason;
  /** The instance's own distance. */
  readonly asked?: Exact;
  /** The instance's own kind of guards. */
  readonly isForPoints?: boolean;
}

export function pack(instance: Instance, options: PageOptions): PageData {
  const { polygon, floorPlan, provenance, distance } = instance;
  const { guards, pointGuards, phases, assignment, unsatisfiable } = options;
  return {
    polygon: plain(polygon),
    plan: floorPlan && !provenance?.gadgets.length ? plain(floorPlan) : undefined,
    provenance,
    asked: distance,
    isForPoints: instance.pointGuards,
    guards,
    pointGuards,
    phases,
    assignment,
    unsatisfiable,
    reason: options.explanation && shownReason(polygon, options.explanation),
    distance: options.distance,
  };
}

function plain<T extends object>(value: T): Plain<T> {
  const fields = Object.entries(value).map(([name, field]) => [
    name,
    ArrayBuffer.isView(field) ? [...(field as Int32Array)] : field,
  ]);
  return Object.fromEntries(fields) as Plain<T>;
}

export function unpack({ polygon, plan, provenance, asked, isForPoints, maps }: PageData): Instance {
  if (maps) adopt(maps, provenance!);
  const { xs, ys, ringStarts, ringVertices } = polygon;
  return {
    polygon: {
      ...polygon,
      xs: Float64Array.from(xs),
      ys: Float64Array.from(ys),
      ringStarts: Int32Array.from(ringStarts),
      ringVertices: ringVertices && Int32Array.from(ringVertices),
    },
    floorPlan: plan && { rooms: Float64Array.from(plan.rooms), corridors: Float64Array.from(plan.corridors) },
    provenance,
    distance: asked,
    pointGuards: isForPoints,
  };
}
