import type { Exact } from '../geometry/exact.js';
import type { Point } from '../geometry/polygon.js';
import type { Stoppable } from '../support/stop.js';
import type { GuardClauses } from './encoding/clauses.js';
import type { Unknown } from './limits.js';
import type { ProofLog } from './proofs/proof.js';

export type Decision = { status: 'sat'; guards: number[] } | { status: 'unsat' } | Unknown;

export type Phase =
  'witnesses' | 'bound' | 'conflicts' | 'simplify' | 'search' | 'verify' | 'proof check' | 'reason' | 'guard sets';

/** What has changed in a run: the phase that starts, the bounds on the objective, or the best guards. */
export interface Progress {
  readonly phase?: Phase;
  readonly lowerBound?: Exact;
  readonly upperBound?: Exact;
  /** Not verified yet. */
  readonly guards?: readonly number[];
  /** A run for point guards says so at its start, and gives `points` in place of `guards`. */
  readonly pointGuards?: boolean;
  readonly points?: readonly Point[];
  /** The outside solver whose "no" has been taken on trust. */
  readonly onWordOf?: string;
}

/** Reports guards, if there are new ones, and the best that any guard set can do. */
export type Narrow = (guards: number[] | undefined, bound: number) => void;

export interface RunOptions extends Stoppable {
  readonly onProgress?: (progress: Progress) => void;
}

export interface EngineOptions extends RunOptions {
  /** Receives the makings of a proof if the answer is `'unsat'`. */
  readonly proof?: ProofLog;
  /** Allows the answer `'unknown'` if the clauses turn out to be hard. */
  readonly glance?: boolean;
}

/** Decides the clauses. When stopped, it answers `'unknown'` or throws `Stopped`. */
export type Engine = (clauses: GuardClauses, options: EngineOptions) => Promise<Decision>;
