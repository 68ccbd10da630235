// Questions about all guard sets at once. The pruner and the eliminator keep only whether there is one, so these go to
// the SAT solver with the clauses as they are. Variable `v + 1` says that vertex `v` is a guard.
import { listAt, listCount, type Lists } from '../../support/lists.js';
import { Stopped, type ShouldStop } from '../../support/stop.js';
import { eachConflict, withoutRedundant, type Covering } from '../encoding/clauses.js';
import { createSatSolver, type SatSolver } from '../sat.js';

/** What the guards must see. A `Floor` is one. */
export interface Sights {
  readonly covering: Covering;
  /** If the witnesses are a sample: adds some that these guards miss, or returns false if they miss nothing. */
  addUnseen?(guards: readonly number[]): boolean;
}

/** Lends `work` a solver that holds the conflicts. */
export async function withConflicts<T>(conflicts: Lists, work: (solver: SatSolver) => T | Promise<T>): Promise<T> {
  const solver = await createSatSolver();
  try {
    for (const [a, b] of eachConflict(conflicts)) solver.addClause([-a - 1, -b - 1]);
    return await work(solver);
  } finally {
    solver.dispose();
  }
}

export interface GuardSetsOptions {
  readonly shouldStop?: ShouldStop;
  readonly forbidden?: readonly number[];
  /** A variable of its own, if the solver serves other guard sets too. */
  readonly switchedBy?: number;
}

/** The guard sets that see the same witnesses. */
export class GuardSets {
  private readonly vertices: number[];
  private readonly switches: number[];
  /** The solver has the witnesses before this one. */
  private given = 0;

  constructor(
    private readonly solver: SatSolver,
    private readonly conflicts: Lists,
    private readonly sights: Sights,
    private readonly options: GuardSetsOptions = {},
  ) {
    this.vertices = Array.from({ length: listCount(conflicts) }, (_, vertex) => vertex);
    this.switches = options.switchedBy ? [options.switchedBy] : [];
    for (const vertex of options.forbidden ?? []) this.add([-vertex - 1]);
    this.giveWitnesses();
  }

  /** One with no guard to spare. */
  find(): number[] | undefined {
    return this.search([], (guards) => withoutRedundant(this.sights.covering, guards));
  }

  /** Each one with no guard to spare, once. This uses the object up. */
  *eachMinimal(first = this.find()): Generator<number[]> {
    for (let guards = first; guards; guards = this.find()) {
      yield guards;
      this.add(guards.map((guard) => -guard - 1));
    }
  }

  /**
   * Each vertex that is in all of them, and each that is in none, provided that there are any. A vertex is tried both
   * ways, unless a guard set that was found for another has shown the way already.
   */
  *eachSettled(): Generator<{ vertex: number; isGuard: boolean }> {
    const unshown = new Set(this.vertices.flatMap((vertex) => [vertex + 1, -vertex - 1]).sort((a, b) => a - b));
    for (const literal of unshown) {
      const guards = this.search([literal]);
      if (guards) for (const shown of this.possibleNear(guards)) unshown.delete(shown);
      else {
        this.add([-literal]);
        yield { vertex: Math.abs(literal) - 1, isGuard: literal < 0 };
      }
      unshown.delete(literal);
      if (guards)
        for (const vertex of this.vertices) this.solver.prefer(unshown.has(vertex + 1) ? vertex + 1 : -vertex - 1);
    }
  }

  /** The literals that hold in this guard set, or in one that differs by a guard more, a guard less or a guard moved. */
  private *possibleNear(guards: readonly number[]): Generator<number> {
    const { viewers, seenBy } = this.sights.covering;
    const isGuard = new Uint8Array(this.vertices.length);
    const seers = new Int32Array(listCount(viewers));
    const blockers = new Int32Array(this.vertices.length);
    for (const vertex of this.options.forbidden ?? []) blockers[vertex] = 2;
    for (const guard of guards) {
      isGuard[guard] = 1;
      for (const witness of listAt(seenBy, guard)) seers[witness]++;
      for (const near of listAt(this.conflicts, guard)) blockers[near]++;
    }
    for (const vertex of this.vertices) {
      if (!isGuard[vertex]) yield -vertex - 1;
      if (blockers[vertex] === 0) yield vertex + 1;
    }
    // A sample does not tell what else a guard is needed for.
    if (this.sights.covering.witnesses) return;
    for (const guard of guards) {
      const own = listAt(seenBy, guard).filter((witness) => seers[witness] === 1);
      for (const near of listAt(this.conflicts, guard)) {
        if (blockers[near] > 1 || !own.every((witness) => listAt(seenBy, near).includes(witness))) continue;
        yield near + 1;
        yield -guard - 1;
      }
    }
  }

  private search(literals: number[], thin = (guards: number[]): number[] => guards): number[] | undefined {
    const { solver, sights, options } = this;
    for (;;) {
      const status = solver.solve({ assumptions: [...this.switches, ...literals], shouldStop: options.shouldStop });
      if (status === 'unknown') throw new Stopped();
      if (status === 'unsat') return undefined;
      const guards = thin(this.vertices.filter((vertex) => solver.value(vertex + 1)));
      if (!sights.addUnseen?.(guards)) return guards;
      this.giveWitnesses();
    }
  }

  private giveWitnesses(): void {
    const { viewers, witnesses } = this.sights.covering;
    for (let witness = this.given; witness < listCount(viewers); witness++) {
      this.add(Array.from(listAt(viewers, witness), (viewer) => viewer + 1));
    }
    // A sample grows at its own end, which the required vertices follow.
    this.given = (witnesses?.length ?? 0) / 2;
  }

  private add(literals: readonly number[]): void {
    this.solver.addClause([...this.switches.map((variable) => -variable), ...literals]);
  }
}
