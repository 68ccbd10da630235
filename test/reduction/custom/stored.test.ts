import { expect, test } from 'vitest';
import { pack, unpack } from '../../../src/app/data.js';
import { tabulate } from '../../../src/app/map-tables.js';
import { Model } from '../../../src/app/model.js';
import {
  compile,
  extract,
  parseInstance,
  renderHtml,
  renderSvg,
  renderTikz,
  writeInstance,
} from '../../../src/index.js';
import { readInstance, readSolution } from '../../../src/node.js';
import { storedPath, textOf } from '../../formats/support.js';
import { textsOf } from '../../render/svg-reader.js';
import { readText } from '../../support/read-text.js';
import { altered, ladder, SAT } from './support.js';

const version4 = (name: string) => storedPath(`../version-4/${name}`);

test.each([
  ['ladder', ladder],
  ['ladder-p3sat', { ...ladder, input: 'p3sat' }],
])(
  'the version 4 instance %s opens whole, and carries solutions once it has its reduction',
  async (name, reduction) => {
    const instance = await readInstance(version4(`${name}.json`), { warn: expect.unreachable });
    expect(textOf(writeInstance(instance))).toBe(await readText(version4(`${name}.json`)));
    const { guards } = await readSolution(version4(`${name}.solution.json`), instance.polygon);
    expect(() => extract(instance, guards)).toThrow('give reduction a reduction that has it');
    expect(() => renderSvg(instance, { assignment: [false, true] })).toThrow('needs the function "guards"');
    expect(extract(instance, guards, { reduction })).toEqual([false, true]);
    expect(renderSvg(instance, { assignment: [false, true], reduction })).toContain('see the whole polygon');
    const changed = altered({ ...reduction, formula: (given) => ({ ...given, clauses: given.clauses.toReversed() }) });
    expect(() => extract(instance, guards, { reduction: changed })).toThrow("does not give this instance's polygon");
  },
);

test('parts give labels and crops, from the stored file alone, and stay text', async () => {
  const odd = { kind: '<b>&\\relax', box: [0, 0, 9, '7/2'] };
  const reduction = altered({ name: 'hall', result: ({ parts }) => ({ parts: [...parts, odd] }) });
  const instance = await parseInstance(textOf(writeInstance(await compile(SAT, { reduction }))));
  expect(textsOf(renderSvg(instance))).toEqual(expect.arrayContaining(['x1', 'C2', 'x2 in C1']));
  expect(renderSvg(instance)).toContain('&lt;b&gt;&amp;');
  expect(renderTikz(instance)).not.toContain('&\\relax');
  expect(renderHtml(instance)).not.toContain('<b>&');
  const cropped = textsOf(renderSvg(instance, { crop: 'x2', legend: false }));
  expect(cropped.toSorted()).toEqual(['x2', 'x2 in C1']);
  expect(() => renderSvg(instance, { stage: 'graph' })).toThrow('no picture of that step');
  expect(renderSvg(instance, { stage: 'all' })).toBe(renderSvg(instance));
});

test('a page flips variables from a table, and without one leaves the guards alone', async () => {
  const instance = await compile(SAT, { reduction: ladder });
  const inPage = (maps) => new Model(unpack(JSON.parse(JSON.stringify({ ...pack(instance, {}), maps }))), {});
  const model = inPage(tabulate(instance, {}));
  expect(model.findings.verdict.valid).toBe(false);
  model.flip(2);
  expect([model.findings.verdict.valid, model.followsValues]).toEqual([true, true]);
  const bare = inPage(undefined);
  bare.flip(2);
  expect([bare.guards, bare.followsValues, bare.values.source]).toEqual([[], false, [false, true]]);
});
