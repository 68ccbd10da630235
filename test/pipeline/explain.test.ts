import { expect, test } from 'vitest';
import { parseDimacs, writeDimacs } from '../../src/formats/dimacs/dimacs.js';
import { writeInstance } from '../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { compile } from '../../src/pipeline/compile.js';
import { explain } from '../../src/pipeline/explain.js';
import { reportOf } from '../../src/solver/explain/report.js';

const NAMED = `c varname 1 rain
c varname 2 <b>p_{1,2}</b> & $50%
p cnf 4 5
3 4 0
1 0
-1 2 0
-3 4 0
-2 0
`;

test('names are read, written and stored, and those that would mislead are skipped with a warning', async () => {
  const formula = parseDimacs(NAMED);
  expect(formula.names).toEqual({ 1: 'rain', 2: '<b>p_{1,2}</b> & $50%' });
  expect(parseDimacs([...writeDimacs(formula)].join(''))).toEqual(formula);
  const stored = await parseInstance([...writeInstance(await compile(formula, { family: 'hall' }))].join(''));
  expect(stored.provenance!.source).toEqual(formula);

  const warnings = [];
  const odd = `${NAMED}c varname 9 far\r\nc varname 3 rain\r\nc varname 1 snow\r\nc varname 1 rain \r\n`;
  expect(parseDimacs(odd, { warn: (line) => warnings.push(line) })).toEqual(formula);
  expect(warnings).toEqual([
    'formula:9: skipped 1 line of names for variables that the formula does not have',
    'formula:10: skipped 2 lines of names that repeat a variable or a name',
  ]);
  await expect(compile({ ...formula, names: { 5: 'more' } })).rejects.toThrow('variables from 1 to 4');
});

test.each(['hall', 'integer'])(
  'the reason in the %s family names its parts, and the clauses that clash',
  async (family) => {
    const instance = await compile(parseDimacs(NAMED), { family });
    const told = await explain(instance);
    expect(told.clauses!.map(({ number }) => number)).toEqual([2, 3, 5]);
    const report = reportOf(told);
    expect(report).toContain('C3: ¬rain ∨ <b>p_{1,2}</b> & $50%');
    expect(report).toMatch(/the (switch|gadget) of rain/);
    expect(report).not.toMatch(/of ¬?x[34]/);
  },
);

test('a "no" that is not the formula\'s blames no clauses, and point guards are refused', async () => {
  const instance = await compile({ variables: 1, clauses: [[1]] }, { family: 'hall' });
  const { status, parts, clauses } = await explain(instance, { distance: 30 });
  expect([status, parts!.length > 0, clauses]).toEqual(['unsat', true, undefined]);
  await expect(explain({ ...instance, pointGuards: true })).rejects.toThrow('only for guards on vertices');
});
