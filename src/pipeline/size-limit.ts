// Refuses a formula whose polygon would be too large, as early as that can be told.
import type { Cnf } from '../formula/cnf.js';
import { CROSSOVER_VARIABLES } from '../formula/crossovers.js';
import type { Budget } from '../formula/normalize.js';
import { hallVertices } from '../reduction/hall/reduction.js';
import type { Builder, Prices } from '../reduction/reduction.js';
import { counted } from '../support/counted.js';
import { LimitError, option } from '../support/errors.js';

export const DEFAULT_MAX_VERTICES = 20_000_000;
/** However small its gadget, a crossing takes time to route and nine variables to hold, so their number has a limit too. */
const VERTICES_PER_CROSSING = 100;

/** For a reduction that states none. A variable needs at least a rectangle. */
const LEAST_PRICES: Prices = { variable: 4, crossing: 4 * CROSSOVER_VARIABLES, saving: 0 };

/** The size is a lower bound while preparing, an estimate while routing and untangling, and exact while placing. */
export interface CompileProgress {
  readonly step: 'preparing' | 'routing' | 'untangling' | 'placing';
  readonly vertices: number;
  /** How much of the step is done, from 0 to 1, where that is known. */
  readonly share?: number;
}

/** @internal */
export class VertexBudget implements Budget {
  readonly maxVariables: number;
  private readonly prices: Prices;
  private readonly maxCrossings: number;

  constructor(
    private readonly builder: Pick<Builder, 'input' | 'prices'>,
    private readonly source: Cnf,
    private readonly maxVertices: number,
    private readonly onProgress?: (progress: CompileProgress) => void,
  ) {
    this.prices = builder.prices ?? LEAST_PRICES;
    this.maxVariables = maxVertices / this.prices.variable;
    this.maxCrossings = Math.floor(Math.max(maxVertices, DEFAULT_MAX_VERTICES) / VERTICES_PER_CROSSING);
  }

  crossingsBeside(variables: number): number {
    const { variable, crossing, saving } = this.prices;
    return Math.min((this.maxVertices - variables * variable) / Math.max(1, crossing - saving), this.maxCrossings);
  }

  refusal(variables: number, crossings: number): LimitError {
    const vertices = this.estimate(variables, crossings);
    if (vertices > this.maxVertices) return this.withHall(tooLarge(vertices, this.maxVertices, true));
    const limit = this.maxCrossings.toLocaleString('en');
    return this.withHall(
      `the formula would have an estimated ${roughly(crossings)} crossings or more, but the limit is ${limit}; ${option('maxVertices')} raises it by one for every ${VERTICES_PER_CROSSING} vertices`,
    );
  }

  onEstimate(variables: number, crossings: number, step: CompileProgress['step'], share?: number): void {
    const saved = step === 'preparing' ? crossings * this.prices.saving : 0;
    this.onProgress?.({ step, share, vertices: this.estimate(variables, crossings) - Math.ceil(saved) });
  }

  checkExact(vertices: number): void {
    if (vertices > this.maxVertices) throw this.withHall(tooLarge(vertices, this.maxVertices));
    this.onProgress?.({ step: 'placing', vertices });
  }

  private estimate(variables: number, crossings: number): number {
    return variables * this.prices.variable + crossings * this.prices.crossing;
  }

  private withHall(message: string): LimitError {
    if (this.builder.input === 'cnf') return new LimitError(message);
    return new LimitError(
      `${message}, and ${option('family', 'hall')} would give ${inWords(hallVertices(this.source))}`,
    );
  }
}

function tooLarge(vertices: number, limit: number, isEstimate = false): string {
  const size = isEstimate ? `an estimated ${roughly(vertices)} vertices or more` : inWords(vertices);
  return `the polygon would have ${size}, but the limit is ${limit.toLocaleString('en')}; ${option('maxVertices')} raises it`;
}

function inWords(vertices: number): string {
  return counted(vertices, 'vertex', 'vertices');
}

function roughly(count: number): string {
  return count.toLocaleString('en', { maximumSignificantDigits: 3 });
}
