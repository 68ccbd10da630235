import type { Compilation } from '../check/compile.js';

/** Lines that say where a polygon's size comes from. */
export function sizeReport({ size, provenance, distance }: Compilation): string {
  const gadgets = Object.entries(size.gadgets).map(([kind, number]) => `${number.toLocaleString('en')} ${kind}`);
  return table([
    ['source', `${count(size.sourceVariables, 'variable')}, ${count(size.sourceClauses, 'clause')}`],
    [
      'P3SAT',
      `${count(size.p3satVariables, 'variable')}, ${count(size.p3satClauses, 'clause')}, ${count(size.crossings, 'crossing')}`,
    ],
    ['gadgets', `${gadgets.join(', ') || 'none'}; ${count(size.extraBends, 'bend')} only to turn`],
    [
      'instance',
      `${count(size.vertices, 'vertex', 'vertices')}, ${count(size.holes, 'hole')}, ${provenance.family} family, distance ${distance}`,
    ],
  ]);
}

export function table(rows: readonly (readonly [label: string, text: string])[]): string {
  return rows.map(([label, text]) => `${label.padEnd(10)}${text}\n`).join('');
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}
