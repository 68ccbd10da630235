import type { Compilation } from '../pipeline/compile.js';
import type { Size } from '../reduction/size.js';
import { counted } from '../support/counted.js';
import { table, type Row } from './table.js';

/** Lines that say where a polygon's size comes from. */
export function sizeReport({ size, provenance, distance }: Compilation): string {
  return table([
    ['source', `${counted(size.sourceVariables, 'variable')}, ${counted(size.sourceClauses, 'clause')}`],
    ...(size.hall ? hallRows(size.hall) : gadgetRows(size)),
    [
      'instance',
      `${counted(size.vertices, 'vertex', 'vertices')}, ${counted(size.holes, 'hole')}, ${provenance.family} family, distance ${distance}`,
    ],
  ]);
}

function hallRows({ rows, columns, hooks }: NonNullable<Size['hall']>): Row[] {
  return [['hall', `${counted(rows, 'row')}, ${counted(columns, 'column')}, ${counted(hooks, 'hook')}`]];
}

function gadgetRows({ p3satVariables, p3satClauses, crossings, gadgets, extraBends }: Size): Row[] {
  const kinds = Object.entries(gadgets).map(([kind, number]) => `${number.toLocaleString('en')} ${kind}`);
  return [
    [
      'P3SAT',
      `${counted(p3satVariables, 'variable')}, ${counted(p3satClauses, 'clause')}, ${counted(crossings, 'crossing')}`,
    ],
    ['gadgets', `${kinds.join(', ') || 'none'}; ${counted(extraBends, 'bend')} only to turn`],
  ];
}
