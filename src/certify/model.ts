import { verticesWithin } from '../geometry/paths/geodesics.js';
import type { Box } from '../geometry/polygon.js';
import { portsIn, type PortSet } from '../gadgets/file.js';
import { closeGadget, type ClosedGadget, type Outline } from '../gadgets/geometry.js';
import type { Measures } from '../gadgets/library.js';
import { clearance } from '../geometry/box.js';
import { gridDistance } from '../solver/distance.js';
import { createSatSolver, type SatSolver } from '../solver/sat.js';
import { cellsOf, type Cell } from './sight.js';

/** Things that a guard set must see. Each entry lists the vertices that would do for one of them. */
export type Duty = readonly (readonly number[])[];

export type GridPoint = readonly [x: number, y: number];

/** Answers questions about the guard sets of one gadget, at its family's distance. Guards index `points`. */
export class GadgetModel {
  readonly closed: ClosedGadget;
  readonly points: readonly GridPoint[];
  readonly cells: readonly Cell[];
  private readonly switches = new Map<Duty, number>();

  private constructor(
    private readonly solver: SatSolver,
    readonly outline: Outline,
    measures: Measures,
  ) {
    this.closed = closeGadget(outline, measures.scale);
    const { polygon, vertices } = this.closed;
    this.points = vertices.map((vertex) => [polygon.xs[vertex], polygon.ys[vertex]]);
    this.cells = cellsOf(outline, this.closed);
    const radius = gridDistance(polygon, measures.distance);
    vertices.forEach((vertex, guard) => {
      for (const near of verticesWithin(polygon, vertex, radius).keys()) {
        const other = vertices.indexOf(near);
        if (other > guard) solver.addClause([-guard - 1, -other - 1]);
      }
    });
  }

  static async use<T>(outline: Outline, measures: Measures, work: (model: GadgetModel) => T): Promise<T> {
    const solver = await createSatSolver();
    try {
      return work(new GadgetModel(solver, outline, measures));
    } finally {
      solver.dispose();
    }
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

  /** Whether some guard set does the duty with this guard placed, or with it absent. */
  allows(duty: Duty, guard: number, placed: boolean): boolean {
    return this.solver.solve({ assumptions: [this.switchFor(duty), placed ? guard + 1 : -guard - 1] }) === 'sat';
  }

  /** A guard set that does the duty with no guard to spare. */
  find(duty: Duty): number[] | undefined {
    if (this.solver.solve({ assumptions: [this.switchFor(duty)] }) !== 'sat') return undefined;
    const guards = new Set([...this.points.keys()].filter((guard) => this.solver.value(guard + 1)));
    for (const guard of guards) {
      if (duty.every((viewers) => viewers.some((other) => other !== guard && guards.has(other)))) guards.delete(guard);
    }
    return [...guards];
  }

  /** Up to `most` of the guard sets that do the duty with no guard to spare. */
  enumerate(duty: Duty, most: number): number[][] {
    const own = duty.slice();
    const found: number[][] = [];
    for (let guards; found.length < most && (guards = this.find(own)); found.push(guards)) {
      this.solver.addClause([-this.switchFor(own), ...guards.map((guard) => -guard - 1)]);
    }
    return found;
  }

  /** The variable that, when assumed, imposes the duty. */
  private switchFor(duty: Duty): number {
    let variable = this.switches.get(duty);
    if (variable === undefined) {
      variable = this.points.length + this.switches.size + 1;
      this.switches.set(duty, variable);
      for (const viewers of duty) this.solver.addClause([-variable, ...viewers.map((guard) => guard + 1)]);
    }
    return variable;
  }
}

function distinct(cells: readonly Cell[]): Duty {
  return [...new Map(cells.map(({ viewers }) => [viewers.join(), viewers])).values()];
}
