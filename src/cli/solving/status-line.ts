import type { Phase, Progress } from '../../solver/engine.js';

/** A run that ends sooner shows nothing. */
const QUIET_MS = 1000;
const ERASE = '\r\u001B[K';

const ACTIVITIES: Record<Phase, string> = {
  witnesses: 'finding witnesses',
  bound: 'bounding the dispersion',
  conflicts: 'measuring distances',
  simplify: 'simplifying',
  search: 'searching',
  verify: 'verifying',
  'proof check': 'checking the proof',
};

/** One line on standard error that is redrawn as a run goes on. It appears only on a terminal. */
export class StatusLine {
  private shown = '';

  constructor(private readonly objective: string) {}

  show({ phase, lowerBound, upperBound }: Progress, stopping: boolean): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < QUIET_MS) return;
    const activity = stopping ? 'stopping' : phase ? ACTIVITIES[phase] : 'working';
    const bounds = lowerBound === undefined ? '' : `, ${this.objective} from ${lowerBound} to ${upperBound}`;
    const text = `${Math.floor(performance.now() / 1000)} s: ${activity}${bounds}`;
    if (text !== this.shown) process.stderr.write(ERASE + text.slice(0, (process.stderr.columns || 80) - 1));
    this.shown = text;
  }

  clear(): void {
    if (this.shown) process.stderr.write(ERASE);
    this.shown = '';
  }
}
