import { expect } from 'vitest';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { satisfies } from '../../../src/formula/cnf.js';
import { checkInstance } from '../../../src/pipeline/check.js';
import { compile } from '../../../src/pipeline/compile.js';
import { extract } from '../../../src/pipeline/extract.js';
import { bookVertices } from '../../../src/reduction/book/layout.js';
import { bookOf, officeOf } from '../../../src/reduction/book/reduction.js';

export const stored = (instance) => [...writeInstance(instance)].join('');

/** The walk along the spine may start anywhere, which can cost turns. Gives their number for each start. */
export async function expectRightBook(formula, status: string, distance: number, starts: number[]) {
  const { size, ...compiled } = await compile(formula, { family: 'book', distance });
  expect(size).toMatchObject({ holes: 0, vertices: bookVertices(bookOf(compiled.provenance)) });
  expect(await parseInstance(stored(compiled), { warn: expect.unreachable })).toEqual(compiled);
  const { layout } = compiled.provenance;
  const turns = [];
  for (const start of starts) {
    const provenance = { ...compiled.provenance, layout: [...layout.slice(start), ...layout.slice(0, start)] };
    const read = await parseInstance(stored({ distance, provenance, ...officeOf(bookOf(provenance)) }));
    const result = await checkInstance(read);
    expect(result).toMatchObject({ polygon: status, equivalent: true });
    if (status === 'sat') expect(satisfies(formula, extract(read, result.guards))).toBe(true);
    turns.push(bookOf(provenance).left.filter(({ kind }) => kind === 'arc').length);
  }
  return turns;
}
