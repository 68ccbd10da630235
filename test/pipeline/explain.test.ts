import { expect, test } from 'vitest';
import { parseDimacs, writeDimacs } from '../../src/formats/dimacs/dimacs.js';
import { writeInstance } from '../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { check } from '../../src/pipeline/check.js';
import { compile } from '../../src/pipeline/compile.js';
import { explain } from '../../src/pipeline/explain.js';
import { selfTest } from '../../src/pipeline/selftest.js';
import { renderSvg } from '../../src/render/writers/svg.js';
import { renderTikz } from '../../src/render/writers/tikz.js';
import { reportOf } from '../../src/solver/explain/report.js';
import { altered, SAT, UNSAT } from '../reduction/custom/support.js';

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

test('a check or a self-test that finds no guards where there should be some says why', async () => {
  const reduction = altered({
    formula: (given) => ({ ...given, clauses: [...given.clauses, [-2]] }),
    result: () => ({ parts: [] }),
  });
  const checked = await check(SAT, { reduction });
  expect(checked).toMatchObject({ equivalent: false, explanation: { status: 'unsat', minimal: true } });
  expect(checked.explanation!.clauses).toBeUndefined();
  expect((await selfTest({ reduction, formula: SAT })).failure!.check.explanation).toEqual(checked.explanation);
  expect((await check(UNSAT, { family: 'hall' })).explanation).toBeUndefined();
});

test("pictures have the letters of the text, a shape for each group, and the user's names as text", async () => {
  const instance = await compile(parseDimacs(NAMED), { family: 'hall' });
  const explanation = await explain(instance);
  const texts = (svg) =>
    svg.match(/<text.*?<\/text>/g).map((text) => text.replace(/<[^>]*>/g, '').replaceAll('\u200b', ''));
  const svg = renderSvg(instance, { explanation });
  const names = [...explanation.witnesses!.map(({ name }) => name), ...Object.keys(explanation.letters!), 'rain', 'C3'];
  expect(texts(svg)).toEqual(expect.arrayContaining(names));
  expect(
    svg
      .match(/class="conflicts".*?<\/g>/gs)!
      .join()
      .match(/z/gi),
  ).toHaveLength(explanation.groups!.length);
  for (const options of [{ explanation }, { formula: true }, { crop: 'rain', formula: true }]) {
    expect(renderSvg(instance, options)).toContain('&lt;b&gt;p_{1,2}&lt;/b&gt; &amp; $50%');
    expect(renderTikz(instance, options)).toContain('p\\_\\{1,2\\}');
  }
});
