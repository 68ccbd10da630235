// Carries solutions between the P3SAT formula and the polygon.
import { isTrue, type Assignment } from '../formula/cnf.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import type { GadgetShape, GadgetState } from '../gadgets/gadget.js';
import type { CompiledInstance } from './instance.js';
import { posePoint } from '../gadgets/pose.js';
import { carryBack } from '../formula/formula-map.js';
import { visibilityRegion } from '../geometry/sight/visibility.js';
import { TRUE_PORT } from '../gadgets/file.js';
import { closeGadget } from '../gadgets/geometry.js';
import { clearance } from '../gadgets/ports.js';

/**
 * The guards, as vertices, for an assignment of the P3SAT formula. They keep their distance whatever the assignment;
 * each violated clause leaves one of its wires unseen.
 */
export function guardsForAssignment({ polygon, provenance }: CompiledInstance, assignment: Assignment): number[] {
  const { shapes, gadgets, wires } = provenance;
  if (gadgets.length === 0) return [0]; // The empty formula's lone room.
  const duties = new Uint8Array(gadgets.length);
  for (const wire of wires) {
    if (wire.literal !== 0 && isTrue(wire.literal, assignment)) duties[wire.from] |= 1 << wire.fromPort;
    else duties[wire.to] |= 1 << wire.toPort;
  }
  const vertexAt = vertexFinder(polygon);
  return gadgets.flatMap((gadget, index) => {
    const guards = bestState(shapes[gadget.shape], duties[index])?.guards ?? [];
    return guards.map(([x, y]) => vertexAt(...posePoint(gadget, x, y))).filter((vertex) => vertex >= 0);
  });
}

function bestState(shape: GadgetShape, duties: number): GadgetState | undefined {
  const met = (state: GadgetState): number => state.covers.filter((port) => duties & (1 << port)).length;
  return shape.states.reduce((best, state) => (met(state) > met(best) ? state : best), shape.states[0]);
}

/** The source formula's assignment. A P3SAT variable is true if a guard of its gadget sees the wire at port t. */
export function assignmentForGuards({ polygon, provenance }: CompiledInstance, guards: readonly number[]): Assignment {
  const { shapes, gadgets, formula, map } = provenance;
  const isGuard = new Uint8Array(polygon.xs.length);
  for (const guard of guards) isGuard[guard] = 1;
  const vertexAt = vertexFinder(polygon);
  const watchers = shapes.map((shape) => (shape.kind === 'variable' ? watchersOfTrue(shape, polygon.scale) : []));

  const values = Array.from({ length: formula.variables }, () => false);
  for (const gadget of gadgets) {
    if (gadget.variable === 0) continue;
    values[gadget.variable - 1] = watchers[gadget.shape].some(
      ([x, y]) => isGuard[vertexAt(...posePoint(gadget, x, y))] === 1,
    );
  }
  return carryBack(map, values);
}

function watchersOfTrue(shape: GadgetShape, scale: number): [x: number, y: number][] {
  const { polygon, vertices, wires } = closeGadget(shape, scale);
  return vertices
    .filter((vertex) => visibilityRegion(polygon, vertex).some((box) => clearance(box, wires[TRUE_PORT]) < 0))
    .map((vertex) => [polygon.xs[vertex], polygon.ys[vertex]]);
}
