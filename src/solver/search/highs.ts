// The bundled MIP solver, HiGHS in WebAssembly. It is loaded on first use.
import type { Highs } from 'highs';
import { LimitError } from '../../support/errors.js';
import type { Stoppable } from '../../support/stop.js';
import { keepAwake } from '../../support/keep-awake.js';
import { isAbort, OUT_OF_MEMORY } from '../limits.js';

/** Minimises over integer variables from 0 up. */
export class IntegerProgram {
  readonly costs: number[] = [];
  readonly maxima: number[] = [];
  readonly starts = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];

  addVariable(most: number, cost: number): void {
    this.maxima.push(most);
    this.costs.push(cost);
  }

  /** Coefficients that are not given are 1. */
  addRow(least: number, variables: ArrayLike<number>, most: number, coefficients?: readonly number[]): void {
    for (let i = 0; i < variables.length; i++) {
      this.indices.push(variables[i]);
      this.values.push(coefficients?.[i] ?? 1);
    }
    if (this.indices.length > MAX_COEFFICIENTS) {
      throw new LimitError(`the MIP model has more than the limit of ${MAX_COEFFICIENTS} coefficients`);
    }
    this.starts.push(this.indices.length);
    this.lower.push(least);
    this.upper.push(most);
  }
}

export interface MipOptions extends Stoppable {
  /** Receives each improving solution, rounded. */
  readonly onSolution: (values: Float64Array) => void;
  /** Receives each better lower bound on the cost. */
  readonly onBound?: (bound: number) => void;
}

type MipStatus = 'optimal' | 'infeasible' | 'stopped';

const MAX_COEFFICIENTS = 5_000_000;
/** HiGHS's kMemoryLimit, which the package has no name for. */
const STATUS_MEMORY_LIMIT: number = 18;
/** Costs are integers, so a bound is rounded up; but not by so much that rounding errors could matter. */
const SLACK = 0.01;

let loaded: Promise<Highs> | undefined;

export async function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build, in which the loader lies one level deeper.
  const { default: loader } = (await import('highs')) as unknown as { default: () => Promise<Highs> };
  return (loaded ??= keepAwake(loader()));
}

export async function minimize(program: IntegerProgram, options: MipOptions): Promise<MipStatus> {
  const highs = await loadHighs();
  try {
    return minimizeWith(highs, program, options);
  } catch (error) {
    loaded = undefined;
    throw isAbort(error) ? new LimitError(OUT_OF_MEMORY) : error;
  }
}

function minimizeWith(
  highs: Highs,
  program: IntegerProgram,
  { shouldStop, onSolution, onBound }: MipOptions,
): MipStatus {
  const { callbackType, modelStatus, variableType } = highs.constants;
  const size = { numCols: program.costs.length, numRows: program.lower.length };
  const model = highs.createModel({
    ...size,
    colCost: program.costs,
    colLower: program.costs.map(() => 0),
    colUpper: program.maxima,
    rowLower: program.lower,
    rowUpper: program.upper,
    matrix: { ...size, format: 'csr', starts: program.starts, indices: program.indices, values: program.values },
    integrality: program.costs.map(() => variableType.integer),
  });
  let best = -Infinity;
  const raiseBound = (bound = -Infinity): void => {
    const whole = Math.ceil(bound - SLACK) + 0; // + 0 turns -0 into 0
    if (whole > best && whole < Infinity) onBound?.((best = whole));
  };
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        onSolution(data.mip_solution!.map(Math.round));
      },
      [callbackType.mipInterrupt](event) {
        raiseBound(event.data.mip_dual_bound);
        if (shouldStop?.()) event.interrupt();
      },
    });
    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) return 'infeasible';
    if (status === modelStatus.interrupted) return 'stopped';
    if (status === STATUS_MEMORY_LIMIT) throw new LimitError(OUT_OF_MEMORY);
    if (status !== modelStatus.optimal) throw new Error(`HiGHS ended with model status ${status}`);
    onSolution(model.getSolution().colValue.map(Math.round));
    raiseBound(model.getObjectiveValue());
    return 'optimal';
  } finally {
    model.dispose();
  }
}
