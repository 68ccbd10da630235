import { fromGrid, type Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { RunOptions } from '../engine.js';

/** What is known of the largest dispersion so far, in grid steps. Each gain is reported as progress. */
export class Standing {
  /** The best guards. They see the whole polygon. */
  guards?: number[];
  /** Those guards are at least this far apart. */
  low = 0;
  /** No guard set has a larger dispersion. */
  high = Infinity;

  constructor(
    private readonly polygon: Polygon,
    private readonly onProgress: RunOptions['onProgress'],
  ) {}

  get upperBound(): Exact {
    return this.high === Infinity ? 'infinity' : fromGrid(this.high, this.polygon.scale);
  }

  /** Takes guards that are at least `dispersion` apart, unless they are no better than those it has. */
  raise(guards: number[], dispersion: number): void {
    if (this.guards && dispersion <= this.low) return;
    this.low = dispersion;
    const isNew = guards !== this.guards;
    this.guards = guards;
    this.report(isNew ? { guards } : {});
  }

  lower(bound: number): void {
    if (bound >= this.high) return;
    this.high = bound;
    this.report({});
  }

  private report(news: { guards?: number[] }): void {
    if (this.high === Infinity) return this.onProgress?.(news);
    this.onProgress?.({ lowerBound: fromGrid(this.low, this.polygon.scale), upperBound: this.upperBound, ...news });
  }
}
