import { targetsWithin } from '../geometry/paths/geodesics.js';
import type { Box, GridPoint } from '../geometry/polygon.js';
import { portsIn, type PortSet } from '../gadgets/file.js';
import { closeGadget, type ClosedGadget, type Outline } from '../gadgets/geometry.js';
import type { Measures } from '../gadgets/library.js';
import { clearance } from '../geometry/box.js';
import { gridDistance } from '../solver/distance.js';
import { GuardSets, withConflicts } from '../solver/explain/guard-sets.js';
import type { SatSolver } from '../solver/sat.js';
import { listsOf, transpose, type Lists } from '../support/lists.js';
import { cellsOf, type Cell } from './sight.js';

/** Things that a guard set must see. Each entry lists the vertices that would do for one of them. */
export type Duty = readonly (readonly number[])[];

/** Answers questions about the guard sets of one gadget, at its family's distance. Guards index `points`. */
export class GadgetModel {
  readonly points: readonly GridPoint[];
  readonly cells: readonly Cell[];
  private duties = 0;

  private constructor(
    private readonly solver: SatSolver,
    readonly outline: Outline,
    readonly closed: ClosedGadget,
    /** By guard: the others that are too close, and how far they are. */
    readonly close: readonly ReadonlyMap<number, number>[],
    private readonly conflicts: Lists,
  ) {
    const { polygon, vertices } = closed;
    this.points = vertices.map((vertex) => [polygon.xs[vertex], polygon.ys[vertex]]);
    this.cells = cellsOf(outline, closed);
  }

  static async use<T>(outline: Outline, measures: Measures, work: (model: GadgetModel) => T | Promise<T>): Promise<T> {
    const closed = closeGadget(outline, measures.scale);
    const { polygon, vertices } = closed;
    const radius = gridDistance(polygon, measures.distance);
    const own = new Set(vertices);
    const close = vertices.map(
      (vertex) =>
        new Map(
          Array.from(targetsWithin(polygon, vertex, own, radius), ([near, length]) => [vertices.indexOf(near), length]),
        ),
    );
    const conflicts = listsOf(close.map((others) => others.keys()));
    return withConflicts(conflicts, (solver) => work(new GadgetModel(solver, outline, closed, close, conflicts)));
  }

  /** What "can cover" needs: all of the gadget and all of these wires, with no help. */
  strictDuty(ports: PortSet): Duty {
    return distinct(this.cells.filter(({ wire }) => wire < 0 || ports & (1 << wire)));
  }

  /** What "cannot cover" must rule out: neighbours see in wherever they could, and a glimpse of a wire counts. */
  lenientDuty(ports: PortSet): Duty {
    const glimpses = portsIn(ports).map((port) => [
      ...new Set(this.cells.filter(({ wire }) => wire === port).flatMap(({ viewers }) => viewers)),
    ]);
    return [...distinct(this.cells.filter(({ wire, exposed }) => wire < 0 && !exposed)), ...glimpses];
  }

  dutyToSee(boxes: readonly Box[]): Duty {
    return distinct(this.cells.filter((cell) => boxes.some((box) => clearance(cell.box, box) < 0)));
  }

  /** Those that do the duty. */
  guardSets(duty: Duty): GuardSets {
    const viewers = listsOf(duty);
    const covering = { viewers, seenBy: transpose(viewers, this.points.length) };
    this.duties++;
    return new GuardSets(this.solver, this.conflicts, { covering }, { switchedBy: this.points.length + this.duties });
  }
}

function distinct(cells: readonly Cell[]): Duty {
  return [...new Map(cells.map(({ viewers }) => [viewers.join(), viewers])).values()];
}
