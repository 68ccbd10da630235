// What `dagp search` says while it runs, and at its end.
import type { SearchOptions, SearchProgress, SearchResult } from '../../search/search.js';
import { counted } from '../../support/counted.js';

export function describeProgress({ round, shapes, vertices }: SearchProgress, exhaustive = false): string {
  const sizes = Object.entries(vertices).map(([name, count]) => `${name} ${count ?? '?'}`);
  const million = (shapes / 1e6).toFixed(1);
  return `${exhaustive ? counted(round, 'cell') : `round ${round}`}, ${million}M shapes; ${sizes.join(', ')}`;
}

/** The last line of the report. `ending` says what cut the search short, if anything did. */
export function describeResult(result: SearchResult, { from, maxCells }: SearchOptions, ending: string): string {
  const { status, missing, cutShort, shapes, exhaustedCells, reason } = result;
  const effort = `${counted(shapes, 'shape')} tried${cutShort ? `, ${ending}` : ''}`;
  const lacking = missing.map((kind) => (kind === 'custom' ? 'gadget with this table' : kind)).join(' and no ');
  if (status === 'found') return `found (${effort})`;
  if (status === 'none') {
    return `none: among the thin polyominoes of up to ${counted(maxCells!, 'cell')} there is no ${lacking} (${effort})`;
  }
  if (reason) return `not found: ${reason} (${effort})`;
  const proven = exhaustedCells
    ? `; there is none of up to ${counted(exhaustedCells, 'cell')}`
    : '; one may still exist';
  return `not found: no ${from ? 'smaller ' : ''}${lacking} (${effort})${proven}`;
}
