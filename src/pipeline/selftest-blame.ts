// Finds the placed gadgets that are to blame for a failed check.
import { describePorts } from '../certify/certify.js';
import { isSubset, portSetOf, REQUIRED_TABLES } from '../gadgets/file.js';
import type { GadgetShape } from '../gadgets/gadget.js';
import { bodyOf, wireViewersOf } from '../gadgets/geometry.js';
import { poseBox, posePoint } from '../gadgets/pose.js';
import { hull } from '../geometry/box.js';
import type { GridPoint } from '../geometry/polygon.js';
import type { PlacedGadget } from '../reduction/instance.js';
import type { Culprit } from './blame.js';
import type { CheckResult } from './check.js';

/**
 * First those at which the solver's guards cover more wires than the kind allows. Where no guards show the fault, such
 * as when a gadget covers too little, it is every copy of a shape for which `faultOf` names one.
 */
export function culpritsOf(
  { instance, guards = [] }: CheckResult,
  faultOf: (shape: GadgetShape) => string | undefined,
): Culprit[] {
  const { polygon, provenance } = instance;
  const { shapes, gadgets } = provenance;
  const guarded = new Set(guards.map((guard) => String([polygon.xs[guard], polygon.ys[guard]])));
  const viewers = shapes.map((shape) => wireViewersOf(shape, polygon.scale));

  const excessOf = (gadget: PlacedGadget): string | undefined => {
    const shape = shapes[gadget.shape];
    const isGuard = ([x, y]: GridPoint): boolean => guarded.has(String(posePoint(gadget, x, y)));
    const covers = [...shape.ports.keys()].filter((port) => viewers[gadget.shape][port].some(isGuard));
    const isAllowed = REQUIRED_TABLES[shape.kind].some((row) => isSubset(portSetOf(covers), row));
    return isAllowed ? undefined : `its guards cover ${describePorts(shape, covers)}`;
  };
  const blame = (chargeOf: (gadget: PlacedGadget) => string | undefined): Culprit[] =>
    gadgets.flatMap((gadget) => {
      const shape = shapes[gadget.shape];
      const charge = chargeOf(gadget);
      return charge ? [{ message: `${shape.name}: ${charge}`, box: poseBox(gadget, hull(bodyOf(shape))) }] : [];
    });

  const caught = blame(excessOf);
  return caught.length > 0 ? caught : blame((gadget) => faultOf(shapes[gadget.shape]));
}
