import type { Compilation } from '../pipeline/compile.js';
import { constructionBehind } from '../reduction/constructions.js';
import { originName } from '../reduction/instance.js';
import { counted } from '../support/counted.js';
import { table, type Row } from './table.js';

/** Lines that say where a polygon's size comes from. */
export function sizeReport({ size, provenance, distance }: Compilation): string {
  const { input, describeSize } = constructionBehind(provenance);
  const counts = (variables: number, clauses: number): string =>
    `${counted(variables, 'variable')}, ${counted(clauses, 'clause')}`;
  const normal: Row = [
    'P3SAT',
    `${counts(size.p3satVariables, size.p3satClauses)}, ${counted(size.crossings, 'crossing')}`,
  ];
  return table([
    ['source', counts(size.sourceVariables, size.sourceClauses)],
    ...(input === 'p3sat' ? [normal] : []),
    ...(describeSize ? [describeSize(size)] : []),
    [
      'instance',
      `${counted(size.vertices, 'vertex', 'vertices')}, ${counted(size.holes, 'hole')}, ${originName(provenance)}, distance ${distance}`,
    ],
  ]);
}
