// Compiling as the commands do it: with a line of progress, and within `--time-limit`.
import { inputName } from '../files/bytes.js';
import type { Cnf } from '../formula/cnf.js';
import { compileWith, type Compilation, type CompileOptions } from '../pipeline/compile.js';
import { trustedConstruction } from '../pipeline/construction.js';
import type { CompileProgress } from '../pipeline/size-limit.js';
import { isReductionFault } from '../reduction/custom/faults.js';
import { ProgressLine } from './progress-line.js';
import { beforeDeadline, patienceWithin } from './time-limit.js';

const STEPS: Record<CompileProgress['step'], { size: string; activity: string }> = {
  preparing: { size: 'at least ', activity: 'preparing the formula' },
  routing: { size: 'about ', activity: 'routing edges' },
  untangling: { size: 'about ', activity: 'reducing crossings' },
  placing: { size: '', activity: 'laying out the polygon' },
};

/** Such as `about 2,400,000 vertices; reducing crossings, 40%`. */
export function describeCompiling({ step, vertices, share }: CompileProgress): string {
  const { size, activity } = STEPS[step];
  const count = Math.round(vertices).toLocaleString('en', { maximumSignificantDigits: size ? 2 : undefined });
  return `${size}${count} vertices; ${activity}${share === undefined ? '' : `, ${Math.floor(100 * share)}%`}`;
}

/** Undefined if the time limit came first. */
export async function compileInTime(
  formula: Cnf,
  options: CompileOptions,
  timeLimit: number | undefined,
): Promise<Compilation | undefined> {
  const construction = await trustedConstruction({ ...options, patience: patienceWithin(timeLimit) });
  const line = new ProgressLine();
  const onCompileProgress = (progress: CompileProgress): void => line.show(describeCompiling(progress));
  try {
    const watched = process.stderr.isTTY ? { ...options, onCompileProgress } : options;
    return beforeDeadline(timeLimit, () => compileWith(construction, formula, watched));
  } finally {
    line.clear();
  }
}

/** A fault of a user's reduction names the formula's file too. */
export async function aboutFormula<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (isReductionFault(error)) error.message = `${inputName(path)}: ${error.message}`;
    throw error;
  }
}
