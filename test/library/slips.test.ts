import { expect, test, vi } from 'vitest';
import * as plain from '../../src/index.js';
import * as library from '../../src/library/index.js';
import * as libraryNode from '../../src/library/node.js';
import * as libraryTesting from '../../src/library/testing.js';
import * as plainNode from '../../src/node.js';
import * as plainTesting from '../../src/testing.js';

const { InputError, compile, polygonFromRings, renderSvg, solve, verify, writeInstance } = library;
const outer = [
  [0, 0],
  [4, 0],
  [4, 3],
  [0, 3],
];
const polygon = polygonFromRings({ outer });

async function warningsOf(call) {
  const lines: string[] = [];
  await call((line) => lines.push(line));
  return lines;
}

test('every exported function is checked, unless it takes only numbers', () => {
  const checked = { ...library, ...libraryNode, ...libraryTesting };
  const unchecked = Object.entries({ ...plain, ...plainNode, ...plainTesting })
    .filter(([name, value]) => typeof value === 'function' && checked[name] === value && !name.endsWith('Error'))
    .map(([name]) => name);
  expect(unchecked.toSorted()).toEqual([
    'cnfFormula',
    'optimumThreeOffice',
    'p3satFormula',
    'ratioHistogram',
    'ratioOffice',
  ]);
});

test.each([
  [(warn) => solve(polygon, { distnace: 10, warn }), 'solve: ignored "distnace"; did you mean distance?'],
  [(warn) => polygonFromRings({ outer, hole: [] }, { warn }), 'polygonFromRings: ignored "hole"; did you mean holes?'],
  [(warn) => renderSvg(polygon, { closest_pair: true, warn }), 'did you mean closestPair?'],
  [(warn) => renderSvg({ polygon, floorplan: {} }, { warn }), 'did you mean floorPlan?'],
  [(warn) => verify(polygon, [0], 1, { colour: 1, warn }), 'verify: ignored "colour"; it knows shouldStop'],
])('%s is named', async (call, warning) => expect(await warningsOf(call)).toEqual([expect.stringContaining(warning)]));

test('without the option warn, the process is warned once, or else the console', async () => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  for (let run = 0; run < 2; run++) expect(await solve(polygon, { methd: 'dp' })).toMatchObject({ status: 'optimal' });
  await solve(polygon, 10);
  expect(emit.mock.calls).toEqual([
    ['solve: ignored "methd"; did you mean method?'],
    [expect.stringContaining('ignored 10')],
  ]);
  emit.mockRestore();

  const log = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubGlobal('process', undefined);
  polygonFromRings({ outer, hols: [] });
  vi.unstubAllGlobals();
  expect(log).toHaveBeenCalledWith('polygonFromRings: ignored "hols"; did you mean holes?');
  log.mockRestore();
});

test('a value that holds the wanted one will do, and so will a polygon for an instance', async () => {
  const answer = await solve({ polygon });
  expect(answer).toEqual(await solve(polygon));
  expect(verify({ polygon }, answer)).toEqual(verify(polygon, answer.guards));
  expect(renderSvg(polygon)).toBe(renderSvg({ polygon }));
  expect([...writeInstance(polygon)]).toEqual([...writeInstance({ polygon })]);
});

test.each([
  [
    () => solve(Promise.resolve(polygon)),
    'solve: expected a polygon or an instance, as polygonFromRings and parseInstance give, but found a promise',
  ],
  [() => solve({ outer }), 'but found an object with outer'],
  [() => solve(polygon, { onProgress: 1 }), 'expected a function as onProgress, but found 1'],
  [() => compile('p cnf 1 0'), 'as parseDimacs gives, but found the text "p cnf 1 0"'],
  [async () => verify(polygon, { status: 'unsat' }), 'expected a list of guards, but found an object with status'],
  [async () => polygonFromRings(outer), 'expected { outer, holes }, but found a list'],
  [async () => polygonFromRings({ outer, holes: outer }), 'expected [x, y] as point 1 of hole 1, but found 0'],
  [async () => library.randomOffice(), 'expected an object with vertices'],
])('%s says what was expected', async (call, message) => {
  await expect(call()).rejects.toThrow(InputError);
  await expect(call()).rejects.toThrow(message);
});
