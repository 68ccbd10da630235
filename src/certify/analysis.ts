// Why a gadget's table holds, in a form that a picture can show.
//
// To cover some ports, a guard set must hold a viewer of each of their wires and of each piece of the gadget's floor.
// If none can, a few of these needs already contradict each other through a few pairs of vertices that are too close.
// They are found as the reason for any polygon is.
import { claimsOf, portSetOf, portsIn, type PortSet } from '../gadgets/file.js';
import type { GadgetShape, GadgetState } from '../gadgets/gadget.js';
import { bodyOf, closeGadget } from '../gadgets/geometry.js';
import type { Measures } from '../gadgets/library.js';
import { clearance, overlap } from '../geometry/box.js';
import type { Box, GridPoint } from '../geometry/polygon.js';
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { excerptOf } from '../solver/explain/excerpt.js';
import { neededPairs, shrink } from '../solver/explain/shrink.js';
import { GadgetModel, type Duty } from './model.js';

/** A proof that no guard set covers these ports: one viewer of each need cannot be chosen without a clash. */
export interface Obstruction {
  readonly ports: readonly number[];
  /** In a gadget without ports, the vertex that is shown to hold no guard. It is one of the needs. */
  readonly vertex?: GridPoint;
  /** The gadget's own floor that must be seen, besides the wires. */
  readonly floor: readonly Box[];
  /** The viewers of each wire and piece of floor, less those in `banned`. */
  readonly needs: readonly (readonly GridPoint[])[];
  /** Viewers of that floor that no guard set of the gadget has, whatever it covers. */
  readonly banned: readonly GridPoint[];
  /** Pairs of viewers that are too close. */
  readonly clashes: readonly (readonly [GridPoint, GridPoint])[];
}

export interface Analysis {
  /** The guards that every guard set of the gadget has. */
  readonly forced: readonly GridPoint[];
  /** One for each smallest set of ports that no state covers. */
  readonly obstructions: readonly Obstruction[];
}

export function analyse(shape: GadgetShape, measures: Measures): Promise<Analysis> {
  return GadgetModel.use(shape, measures, async (model) => {
    const { ports, corridors } = shape;
    const own = ports.length === 0 && corridors.length > 0 ? model.dutyToSee(corridors) : model.lenientDuty(0);
    const sets = model.guardSets(own);
    const settled = sets.find() ? [...sets.eachSettled()].sort((a, b) => a.vertex - b.vertex) : [];
    const [forced, banned] = [true, false].map((isGuard) =>
      settled.filter((each) => each.isGuard === isGuard).map(({ vertex }) => vertex),
    );
    return {
      forced: forced.map((guard) => model.points[guard]),
      obstructions: await obstructionsOf(model, shape, own, banned),
    };
  });
}

async function obstructionsOf(
  model: GadgetModel,
  { ports, states }: GadgetShape,
  own: Duty,
  banned: readonly number[],
): Promise<Obstruction[]> {
  // In a faulty gadget, a set may be out of reach only for guards that get no help from the neighbours.
  const impossible = (lenient: Duty, set: PortSet): Duty =>
    model.guardSets(lenient).find() ? model.strictDuty(set) : lenient;
  if (states.length === 0) return [await refute(model, impossible(own, 0), [], [])];
  if (ports.length === 0) {
    const proofs = [];
    for (const guard of banned)
      proofs.push({ ...(await refute(model, [...own, [guard]], [], [])), vertex: model.points[guard] });
    return proofs.sort((a, b) => a.clashes.length - b.clashes.length).slice(0, 1);
  }
  const { forbidden } = claimsOf(
    states.map(({ covers }) => portSetOf(covers)),
    ports.length,
  );
  return Promise.all(
    forbidden.map((set) => refute(model, impossible(model.lenientDuty(set), set), portsIn(set), banned)),
  );
}

/** No guard set may do the duty. Bans are taken for granted, except on the viewers of the wires. */
async function refute(
  model: GadgetModel,
  duty: Duty,
  ports: readonly number[],
  bans: readonly number[],
): Promise<Obstruction> {
  const { cells, points, close } = model;
  const atWires = new Set(cells.filter(({ wire }) => ports.includes(wire)).flatMap(({ viewers }) => viewers));
  const isOpen = (guard: number): boolean => atWires.has(guard) || !bans.includes(guard);
  const openIn = (lists: Duty): Duty => lists.map((viewers) => viewers.filter(isOpen));
  const sorted = duty.toSorted((a, b) => b.length - a.length);
  const excerpt = excerptOf(openIn(sorted), (guard) => close[guard].keys());
  const kept = (await shrink(excerpt, { strictly: true })).map((need) => sorted[need]);

  const pairs = close.flatMap((others, guard) =>
    [...others.keys()].filter((other) => guard < other).map((other) => [guard, other] as const),
  );
  // The longest are the first to be dropped.
  pairs.sort(([a, b], [c, d]) => close[c].get(d)! - close[a].get(b)!);
  const onFloor = new Set(kept.filter((viewers) => !viewers.every((guard) => atWires.has(guard))).map(String));
  return {
    ports,
    floor: cells.filter(({ wire, viewers }) => wire < 0 && onFloor.has(String(viewers))).map(({ box }) => box),
    needs: openIn(kept).map((viewers) => viewers.map((guard) => points[guard])),
    banned: [...new Set(kept.flat())].filter((guard) => !isOpen(guard)).map((guard) => points[guard]),
    clashes: (await neededPairs(openIn(kept), pairs)).map(([one, other]) => [points[one], points[other]]),
  };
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
