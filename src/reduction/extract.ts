import { carryBack } from '../formula/formula-map.js';
import type { Assignment } from '../formula/cnf.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { visibilityRegion } from '../geometry/sight/visibility.js';
import { TRUE_PORT } from '../gadgets/file.js';
import { closeGadget } from '../gadgets/geometry.js';
import type { GadgetShape } from '../gadgets/gadget.js';
import type { CompiledInstance } from './instance.js';
import { clearance } from '../gadgets/ports.js';
import { posePoint } from '../gadgets/pose.js';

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
