import type { Phase, Progress } from '../../solver/engine.js';
import { ProgressLine } from '../progress-line.js';

/** A run that ends sooner shows nothing. */
const QUIET_MS = 1000;

const ACTIVITIES: Record<Phase, string> = {
  witnesses: 'finding witnesses',
  bound: 'bounding the dispersion',
  conflicts: 'measuring distances',
  simplify: 'simplifying',
  search: 'searching',
  verify: 'verifying',
  'proof check': 'checking the proof',
  reason: 'looking for a reason',
  'guard sets': 'going through the guard sets',
};

/** Says on a terminal what the solver is doing. */
export class StatusLine {
  private readonly line = new ProgressLine();

  constructor(private readonly objective: string) {}

  show({ phase, lowerBound, upperBound }: Progress, stopping: boolean): void {
    if (performance.now() < QUIET_MS) return;
    const activity = stopping ? 'stopping' : phase ? ACTIVITIES[phase] : 'working';
    const bounds = lowerBound === undefined ? '' : `, ${this.objective} from ${lowerBound} to ${upperBound}`;
    this.line.show(activity + bounds);
  }

  clear(): void {
    this.line.clear();
  }
}
