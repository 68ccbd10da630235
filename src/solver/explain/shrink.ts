// From witnesses that cannot all be seen to some of which none can be left out.
//
// Each witness in turn is switched off. If the others still cannot be seen, it goes. If they can, it stays, and the
// guards that show this are worth more: move one of them so that it sees this witness, and if that leaves just one other
// witness unseen, that one must stay too. Most witnesses are settled by such moves, without the SAT solver (this is
// Belov and Marques-Silva's model rotation).
import { listAt, listCount, listsOf } from '../../support/lists.js';
import { Stopped, ticker, type Stoppable, type Tick } from '../../support/stop.js';
import type { GuardClauses } from '../encoding/clauses.js';
import type { SatSolver } from '../sat.js';
import type { Pair } from './groups.js';
import { withConflicts } from './guard-sets.js';

export interface ShrinkOptions extends Stoppable {
  /** So many of the last witnesses are taken for granted, and stay. */
  readonly granted?: number;
  /** Keeps to the order, at the price of one call of the SAT solver for each witness that goes. */
  readonly strictly?: boolean;
}

/** The earlier a witness stands, the sooner it goes. The result ascends, and is without the granted ones. */
export function shrink(clauses: GuardClauses, options: ShrinkOptions = {}): Promise<number[]> {
  const { viewers, conflicts } = clauses;
  const { granted = 0, strictly, shouldStop } = options;
  const count = listCount(viewers) - granted;
  const switchOf = (witness: number): number => listCount(conflicts) + 1 + witness;
  return withConflicts(conflicts, (solver) => {
    const open = new Set<number>();
    for (let witness = 0; witness < listCount(viewers); witness++) {
      solver.addClause([-switchOf(witness), ...listAt(viewers, witness).map((viewer) => viewer + 1)]);
      if (witness < count) open.add(witness);
      else solver.addClause([switchOf(witness)]);
    }
    const isGone = new Uint8Array(listCount(viewers));
    const settle = (witness: number, stays: boolean): void => {
      open.delete(witness);
      isGone[witness] = Number(!stays);
      solver.addClause([stays ? switchOf(witness) : -switchOf(witness)]);
    };

    const tick = ticker(shouldStop);
    for (const witness of open) {
      open.delete(witness);
      const assumptions = [...open].reverse().map(switchOf);
      const status = solver.solve({ assumptions, shouldStop });
      if (status === 'unknown') throw new Stopped();
      const guards = status === 'sat' ? guardsOf(solver, listCount(conflicts)) : undefined;
      const core = status === 'unsat' && !strictly ? new Set(solver.core()) : undefined;
      settle(witness, status === 'sat');
      if (core) for (const other of open) if (!core.has(switchOf(other))) settle(other, false);
      if (!guards) continue;
      for (const other of new Rotation(clauses, isGone, guards, tick).from(witness))
        if (open.has(other)) settle(other, true);
    }
    return [...isGone.keys()].filter((witness) => witness < count && !isGone[witness]);
  });
}

/** Of the conflicts that keep guards from meeting the needs, some of which none can be left out. The first go first. */
export function neededPairs(needs: readonly (readonly number[])[], pairs: readonly Pair[]): Promise<Pair[]> {
  const vertices = new Set(needs.flat());
  const relevant = pairs.filter((pair) => pair.every((vertex) => vertices.has(vertex)));
  const switches = relevant.map((_, index) => Math.max(...vertices) + 2 + index);
  return withConflicts(listsOf([]), (solver) => {
    for (const need of needs) solver.addClause(need.map((vertex) => vertex + 1));
    relevant.forEach(([a, b], index) => solver.addClause([-switches[index], -a - 1, -b - 1]));
    return relevant.filter((_, index) => {
      const stays = solver.solve({ assumptions: switches.slice(index + 1) }) === 'sat';
      if (stays) solver.addClause([switches[index]]);
      return stays;
    });
  });
}

function guardsOf(solver: SatSolver, vertices: number): number[] {
  return Array.from({ length: vertices }, (_, vertex) => vertex).filter((vertex) => solver.value(vertex + 1));
}

/** Guards without a conflict that see all witnesses but one, and that move to change which one. */
class Rotation {
  private readonly isGuard: Uint8Array;
  private readonly seers: Int32Array;
  private readonly unseen = new Set<number>();
  /** The vertices that were toggled, in order, so that moves can be taken back. */
  private readonly trail: number[] = [];

  constructor(
    private readonly clauses: GuardClauses,
    private readonly isGone: Uint8Array,
    guards: readonly number[],
    private readonly tick: Tick,
  ) {
    this.isGuard = new Uint8Array(listCount(clauses.conflicts));
    this.seers = new Int32Array(isGone.length);
    for (const guard of guards) this.move(guard);
  }

  /** The witnesses that moves can make the only unseen one, by a depth-first search. */
  from(first: number): Set<number> {
    const { viewers } = this.clauses;
    const reached = new Set([first]);
    const movesFor = (witness: number): { viewer: number; depth: number }[] =>
      Array.from(listAt(viewers, witness), (viewer) => ({ viewer, depth: this.trail.length }));
    this.unseen.add(first);
    for (const moves = movesFor(first); moves.length > 0;) {
      const { viewer, depth } = moves.pop()!;
      while (this.trail.length > depth) this.toggle(this.trail.pop()!);
      this.place(viewer);
      const [only] = this.unseen;
      if (this.unseen.size !== 1 || reached.has(only)) continue;
      reached.add(only);
      for (const move of movesFor(only)) moves.push(move);
    }
    return reached;
  }

  /** Evicts the guards that are too close, and lets vertices that are free take over what those saw. */
  private place(guard: number): void {
    const { viewers, conflicts } = this.clauses;
    for (const near of listAt(conflicts, guard)) if (this.isGuard[near]) this.move(near);
    this.move(guard);
    const isFree = (vertex: number): boolean => !listAt(conflicts, vertex).some((near) => this.isGuard[near]);
    for (const witness of this.unseen) {
      const free = listAt(viewers, witness).find(isFree);
      if (free !== undefined) this.move(free);
    }
  }

  private move(vertex: number): void {
    this.trail.push(vertex);
    this.toggle(vertex);
  }

  private toggle(vertex: number): void {
    this.isGuard[vertex] ^= 1;
    this.tick(10);
    for (const witness of listAt(this.clauses.seenBy, vertex)) {
      if (this.isGone[witness]) continue;
      this.seers[witness] += this.isGuard[vertex] ? 1 : -1;
      if (this.seers[witness] === 0) this.unseen.add(witness);
      else this.unseen.delete(witness);
    }
  }
}
