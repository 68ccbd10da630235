// Why a gadget's table holds, in a form that a picture can show.
//
// To cover some ports, a guard set must hold a viewer of each of their wires and of each piece of the gadget's floor.
// If none can, a few of these needs already contradict each other through a few pairs of vertices that are too close.
// They are found by dropping one need or pair after another for as long as the SAT solver still sees a contradiction.
import { claimsOf, portSetOf, portsIn } from '../gadgets/file.js';
import type { GadgetShape, GadgetState } from '../gadgets/gadget.js';
import { bodyOf, closeGadget } from '../gadgets/geometry.js';
import type { Measures } from '../gadgets/library.js';
import { clearance, overlap } from '../geometry/box.js';
import { verticesWithin } from '../geometry/paths/geodesics.js';
import type { Box, GridPoint } from '../geometry/polygon.js';
import { unseenBoxes } from '../geometry/sight/coverage.js';
import { vertexFinder } from '../geometry/vertex-finder.js';
import { gridDistance } from '../solver/distance.js';
import { createSatSolver, type SatSolver } from '../solver/sat.js';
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

type Pair = readonly [number, number];

export async function analyse(shape: GadgetShape, measures: Measures): Promise<Analysis> {
  const solver = await createSatSolver();
  try {
    return await GadgetModel.use(shape, measures, (model) =>
      analyseModel(model, shape, new Refuter(solver, model, measures)),
    );
  } finally {
    solver.dispose();
  }
}

function analyseModel(model: GadgetModel, { ports, corridors, states }: GadgetShape, refuter: Refuter): Analysis {
  const onlyCorridors = ports.length === 0 && corridors.length > 0;
  const own = onlyCorridors ? model.dutyToSee(corridors) : model.lenientDuty(0);
  const possible = model.find(own) !== undefined;
  const never = (placed: boolean): number[] =>
    [...model.points.keys()].filter((guard) => possible && !model.allows(own, guard, placed));
  const [forced, banned] = [never(false).map((guard) => model.points[guard]), never(true)];
  if (states.length === 0) {
    return { forced, obstructions: [refuter.refute(possible ? model.strictDuty(0) : own, [], [])] };
  }
  if (ports.length === 0) {
    const proofs = banned.map((guard) => ({
      ...refuter.refute([...own, [guard]], [], []),
      vertex: model.points[guard],
    }));
    return { forced, obstructions: proofs.sort((a, b) => a.clashes.length - b.clashes.length).slice(0, 1) };
  }
  const { forbidden } = claimsOf(
    states.map(({ covers }) => portSetOf(covers)),
    ports.length,
  );
  const obstructions = forbidden.map((set) => {
    // In a faulty gadget, a set may be out of reach only for guards that get no help from the neighbours.
    const lenient = model.lenientDuty(set);
    return refuter.refute(model.find(lenient) ? model.strictDuty(set) : lenient, portsIn(set), banned);
  });
  return { forced, obstructions };
}

/** Guard `g` is the solver's variable `g + 1`. Each need and each pair has a further variable that switches it on. */
class Refuter {
  private readonly pairs = new Map<number, Pair>();
  private variables: number;

  constructor(
    private readonly solver: SatSolver,
    private readonly model: GadgetModel,
    { distance }: Measures,
  ) {
    const { polygon, vertices } = model.closed;
    this.variables = vertices.length;
    const radius = gridDistance(polygon, distance);
    const close = vertices.flatMap((vertex, guard) =>
      Array.from(verticesWithin(polygon, vertex, radius), ([near, length]) => ({
        guard,
        other: vertices.indexOf(near),
        length,
      })),
    );
    // The longest are the first to be dropped.
    for (const { guard, other } of close.sort((a, b) => b.length - a.length)) {
      if (guard < other) this.pairs.set(this.switched([-guard - 1, -other - 1]), [guard, other]);
    }
  }

  /** No guard set may do the duty. Bans are taken for granted, except on the viewers of the wires. */
  refute(duty: Duty, ports: readonly number[], bans: readonly number[]): Obstruction {
    const { cells, points } = this.model;
    const atWires = new Set(cells.filter(({ wire }) => ports.includes(wire)).flatMap(({ viewers }) => viewers));
    const isOpen = (guard: number): boolean => atWires.has(guard) || !bans.includes(guard);
    const needs = new Map(
      duty
        .toSorted((a, b) => b.length - a.length)
        .map((viewers) => [this.switched(viewers.filter(isOpen).map((guard) => guard + 1)), viewers]),
    );
    const needed = this.fewest([...needs.keys()], [...this.pairs.keys()]);
    const clashes = this.fewest([...this.pairs.keys()], needed).map((pair) => this.pairs.get(pair)!);
    const kept = needed.map((need) => needs.get(need)!);
    const onFloor = new Set(kept.filter((viewers) => !viewers.every((guard) => atWires.has(guard))).map(String));
    return {
      ports,
      floor: cells.filter(({ wire, viewers }) => wire < 0 && onFloor.has(String(viewers))).map(({ box }) => box),
      needs: kept.map((viewers) => viewers.filter(isOpen).map((guard) => points[guard])),
      banned: [...new Set(kept.flat())].filter((guard) => !isOpen(guard)).map((guard) => points[guard]),
      clashes: clashes.map(([one, other]) => [points[one], points[other]]),
    };
  }

  private switched(clause: readonly number[]): number {
    this.variables++;
    this.solver.addClause([-this.variables, ...clause]);
    return this.variables;
  }

  /** Drops, in order, each switch that the contradiction can do without. */
  private fewest(switches: readonly number[], fixed: readonly number[]): number[] {
    const contradicts = (chosen: readonly number[]): boolean =>
      this.solver.solve({ assumptions: [...fixed, ...chosen] }) === 'unsat';
    const kept: number[] = [];
    // Most can go, so they are tried in runs that double in length until one fails.
    for (let next = 0, run = 1; next < switches.length;) {
      if (contradicts([...kept, ...switches.slice(next + run)])) [next, run] = [next + run, 2 * run];
      else if (run > 1) run = 1;
      else {
        kept.push(switches[next]);
        next++;
      }
    }
    return kept;
  }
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
