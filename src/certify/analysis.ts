// What the gallery says about a gadget beyond its table: which vertices are always guards, and which never.
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { overlap, type Box } from '../geometry/polygon.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { bodyOf, closeGadget } from '../gadgets/geometry.js';
import type { GadgetShape, GadgetState } from '../gadgets/gadget.js';
import type { Measures } from '../gadgets/library.js';
import { clearance } from '../gadgets/ports.js';
import { GadgetModel, type GridPoint } from './model.js';

export interface Constraints {
  readonly forced: readonly GridPoint[];
  readonly banned: readonly GridPoint[];
}

/** Over all guard sets that cover these ports, even with help from outside. Nothing is listed if there are none. */
export function constraintsOf(shape: GadgetShape, covers: readonly number[], measures: Measures): Promise<Constraints> {
  return GadgetModel.use(shape, measures, (model) => {
    const ports = covers.reduce((set, port) => set | (1 << port), 0);
    const duty = shape.ports.length > 0 ? model.lenientDuty(ports) : model.dutyToSee(shape.corridors);
    const possible = model.find(duty) !== undefined;
    const never = (placed: boolean): GridPoint[] =>
      model.points.filter((_, guard) => possible && !model.allows(duty, guard, placed));
    return { forced: never(false), banned: never(true) };
  });
}

/** The parts of a gadget that a state leaves to its neighbours. */
export function unseenIn(shape: GadgetShape, state: GadgetState, scale: number): Box[] {
  const { polygon } = closeGadget(shape, scale);
  const vertexAt = vertexFinder(polygon);
  const unseen = [
    ...unseenBoxes(
      polygon,
      state.guards.map(([x, y]) => vertexAt(x, y)),
    ),
  ];
  return bodyOf(shape).flatMap((box) =>
    unseen.filter((gap) => clearance(gap, box) < 0).map((gap) => overlap(gap, box)),
  );
}
