// The bundled SAT solver, CaDiCaL in WebAssembly. Only this file and the reader of its trace know which solver it is.
import type { CadicalModule, ModuleOptions } from 'cadical-wasm';
import { LimitError, option } from '../support/errors.js';
import { keepAwake } from '../support/keep-awake.js';
import { isAbort } from './limits.js';
import type { Lemmas } from './proofs/lemmas.js';
import { tracingModule } from './proofs/solver-trace.js';

export type SatStatus = 'sat' | 'unsat' | 'unknown';

/** An incremental solver. Literals are as in DIMACS. A full heap is a `LimitError`. */
export interface SatSolver {
  addClause(literals: Iterable<number>): void;
  /** The answer is `'unknown'` only if `shouldStop` returned true or `maxConflicts` was reached. */
  solve(options?: { assumptions?: readonly number[]; shouldStop?: () => boolean; maxConflicts?: number }): SatStatus;
  /** The assumptions that the last `'unsat'` needed. */
  core(): number[];
  /** The variable's value in the model that `solve` just found. */
  value(variable: number): boolean;
  /** From now on the search tries this literal before its negation. */
  prefer(literal: number): void;
  dispose(): void;
}

export interface SatOptions {
  /** Receives the given clauses, and then each derived one with its reasons. This suits a single `solve`. */
  readonly lemmas?: Lemmas;
  /** Makes few variables true, and keeps each model close to the one before. */
  readonly steady?: boolean;
}

/** A WebAssembly heap never shrinks, so one that has grown past this many bytes is not used again. */
const REUSABLE_HEAP = 2 ** 28;

const STEADY = { phase: false, lucky: false, rephase: 0 };

let sharedModule: Promise<CadicalModule> | undefined;

export async function createSatSolver({ lemmas, steady }: SatOptions = {}): Promise<SatSolver> {
  const { Cadical, createModule } = await import('cadical-wasm');
  const create = (options?: ModuleOptions): Promise<CadicalModule> => createModule({ ...options, printErr: () => {} });
  if (!lemmas) sharedModule ??= create();
  const module = await keepAwake(lemmas ? tracingModule(create, lemmas) : sharedModule!);
  const solver = new Cadical(module, { quiet: true, ...(steady && STEADY) });

  let broken = false;
  const explain = (error: unknown): unknown => {
    // Whatever has unwound the solver's stack leaves it in no known state.
    broken = true;
    sharedModule = undefined;
    if (!isAbort(error)) return error;
    return new LimitError(`the bundled SAT solver ran out of its 2 GB of memory; ${option('solver')} runs another one`);
  };

  return {
    addClause(literals) {
      try {
        solver.addClause(literals);
      } catch (error) {
        throw explain(error);
      }
    },
    solve({ assumptions, shouldStop, maxConflicts } = {}) {
      if (shouldStop?.()) return 'unknown';
      try {
        solver.setTerminate(shouldStop ?? null);
        const status = solver.solve({ assumptions, conflicts: maxConflicts });
        return status === 'satisfiable' ? 'sat' : status === 'unsatisfiable' ? 'unsat' : 'unknown';
      } catch (error) {
        throw explain(error);
      }
    },
    core: () => solver.failedAssumptions(),
    value: (variable) => variable <= solver.vars() && solver.value(variable),
    prefer: (literal) => solver.phase(literal),
    dispose() {
      if (module.HEAP32.byteLength > REUSABLE_HEAP) sharedModule = undefined;
      if (!broken) solver.dispose();
    },
  };
}
