import type { Compilation } from '../pipeline/compile.js';
import { counted } from '../support/counted.js';

/** Lines that say where a polygon's size comes from. */
export function sizeReport({ size, provenance, distance }: Compilation): string {
  const gadgets = Object.entries(size.gadgets).map(([kind, number]) => `${number.toLocaleString('en')} ${kind}`);
  return table([
    ['source', `${counted(size.sourceVariables, 'variable')}, ${counted(size.sourceClauses, 'clause')}`],
    [
      'P3SAT',
      `${counted(size.p3satVariables, 'variable')}, ${counted(size.p3satClauses, 'clause')}, ${counted(size.crossings, 'crossing')}`,
    ],
    ['gadgets', `${gadgets.join(', ') || 'none'}; ${counted(size.extraBends, 'bend')} only to turn`],
    [
      'instance',
      `${counted(size.vertices, 'vertex', 'vertices')}, ${counted(size.holes, 'hole')}, ${provenance.family} family, distance ${distance}`,
    ],
  ]);
}

export function table(rows: readonly (readonly [label: string, text: string])[]): string {
  return rows.map(([label, text]) => `${label.padEnd(10)}${text}\n`).join('');
}
