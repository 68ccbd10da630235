// Checks a reason from the definitions. Sight is taken from the walls alone, and distances as the verifier measures them.
// Nothing here comes from the solver's witnesses, conflicts or clauses.
import Flatbush from 'flatbush';
import { clearance, hull, meet } from '../../geometry/box.js';
import { wallBoxes } from '../../geometry/outline.js';
import { targetsWithin } from '../../geometry/paths/geodesics.js';
import { boundsOf, describeBox, describeVertex, type Box, type Polygon } from '../../geometry/polygon.js';
import { listsOf } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import { findCore } from '../proofs/core.js';
import { checkLrat } from '../proofs/lrat-checker.js';
import { trim } from '../proofs/trim.js';
import { needsOf, type Evidence, type Reason, type Step, type Witness } from './reason.js';

/** By vertex: the others that share a group with it, and how far they are. */
export type Distances = ReadonlyMap<number, ReadonlyMap<number, number>>;

/** Whether the reason rules out all guard sets without a forbidden vertex whose guards are `radius` or more apart. */
export function checkReason(
  polygon: Polygon,
  radius: number,
  forbidden: readonly number[],
  reason: Reason,
  tick: Tick,
): { distances: Distances } | { problem: string } {
  const walls = new Walls(polygon);
  for (const witness of reason.witnesses) {
    tick(100);
    if (!walls.confirms(witness))
      return { problem: `the viewers of the area ${describeBox(witness.box, polygon)} are others` };
  }

  const partners = new Map<number, Set<number>>();
  for (const group of reason.groups) {
    for (const vertex of group) partners.set(vertex, new Set([...(partners.get(vertex) ?? []), ...group]));
  }
  const distances = new Map<number, Map<number, number>>();
  for (const [vertex, others] of partners) {
    tick(100);
    const close = targetsWithin(polygon, vertex, others, radius);
    if (close.size < others.size - 1)
      return { problem: `${describeVertex(polygon, vertex)} is not close to all of its groups` };
    distances.set(vertex, close);
  }

  const needs = needsOf(reason).map((need) => need.filter((vertex) => !forbidden.includes(vertex)));
  const { evidence, groups } = reason;
  const holds =
    evidence.by === 'steps'
      ? refutes(evidence.steps, needs, distances, [])
      : evidence.by === 'count'
        ? outnumber(needs, groups)
        : proves(evidence, needs, distances, tick);
  return holds ? { distances } : { problem: 'the conflicts do not lead to a contradiction' };
}

type Needs = readonly (readonly number[])[];

function refutes(steps: readonly Step[], needs: Needs, distances: Distances, before: readonly number[]): boolean {
  const banned = new Set(before);
  for (const step of steps) {
    const guards = 'among' in step ? step.among : needs[step.need].filter((vertex) => !banned.has(vertex));
    if (guards.length === 0) return 'need' in step;
    if (!guards.every((guard) => step.bans.every((other) => distances.get(guard)?.has(other)))) return false;
    if ('among' in step && !refutes(step.steps, needs, distances, [...banned, ...step.bans])) return false;
    for (const vertex of 'among' in step ? step.among : step.bans) banned.add(vertex);
  }
  return false;
}

function outnumber(needs: Needs, groups: Needs): boolean {
  const [vertices, grouped] = [needs.flat(), new Set(groups.flat())];
  const areApart = new Set(vertices).size === vertices.length;
  return areApart && needs.length > groups.length && vertices.every((vertex) => grouped.has(vertex));
}

function proves(
  { draft, vertices }: Evidence & { by: 'proof' },
  needs: Needs,
  distances: Distances,
  tick: Tick,
): boolean {
  const variableOf = new Map(vertices.map((vertex, index) => [vertex, index + 1]));
  const clauses = needs.map((need) => need.map((vertex) => variableOf.get(vertex)!));
  for (const [a, close] of distances) {
    for (const b of close.keys()) if (a < b) clauses.push([-variableOf.get(a)!, -variableOf.get(b)!]);
  }
  if (!clauses.every((clause) => clause.every(Boolean))) return false;
  const formula = listsOf(clauses);
  const core = findCore(formula, draft, tick);
  if ('problem' in core) return false;
  const proof = trim(core, tick);
  return checkLrat(formula, proof, proof.hints!, tick).valid;
}

/** A vertex sees a box in the polygon exactly if no wall enters the rectangle around both. */
class Walls {
  private readonly walls: Box[];
  private readonly index: Flatbush;
  private readonly bounds: Box;
  private readonly vertexOf: (corner: number) => number;

  constructor(private readonly polygon: Polygon) {
    this.walls = wallBoxes(polygon);
    this.index = new Flatbush(this.walls.length);
    for (const wall of this.walls) this.index.add(...wall);
    this.index.finish();
    this.bounds = boundsOf(polygon);
    this.vertexOf = (corner) => polygon.ringVertices?.[corner] ?? corner;
  }

  /** The viewers see all of the box, and no other vertex sees even the grid square in its corner. */
  confirms({ box, viewers }: Witness): boolean {
    const { xs, ys } = this.polygon;
    const square: Box = [box[0], box[1], box[0] + 1, box[1] + 1];
    const window = this.windowAround(square);
    if (!window || !meet(square, box)) return false;
    const corners = this.index.search(...window);
    const near = corners
      .map((corner) => this.walls[corner])
      .sort((a, b) => clearance(a, square) - clearance(b, square));
    const around = (vertex: number, target: Box): Box =>
      hull([target, [xs[vertex], ys[vertex], xs[vertex], ys[vertex]]]);
    const isClear = (view: Box): boolean =>
      String(hull([view, window])) === String(window) && !near.some((wall) => meet(wall, view));
    const listed = new Set(viewers);
    const others = corners.map(this.vertexOf).filter((vertex) => !listed.has(vertex));
    return (
      viewers.every((viewer) => isClear(around(viewer, box))) && !others.some((other) => isClear(around(other, square)))
    );
  }

  /** From the square to the first wall in each direction. There is none if the square is outside the polygon. */
  private windowAround(square: Box): Box | undefined {
    const window: [...Box] = [...square];
    for (const side of [0, 1, 2, 3]) {
      const ray = square.with(side, this.bounds[side] + (side < 2 ? -1 : 1)) as [...Box];
      const crossed = this.index.search(...ray).map((corner) => this.walls[corner]);
      const levels = crossed.filter((wall) => meet(wall, ray)).map((wall) => wall[side]);
      if (levels.length % 2 === 0) return undefined;
      window[side] = levels.reduce((a, b) => (side < 2 ? Math.max(a, b) : Math.min(a, b)));
    }
    return window;
  }
}
