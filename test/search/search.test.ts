import { expect, test } from 'vitest';
import { certifyGadgets } from '../../src/certify/certificates.js';
import { certifyLibrary } from '../../src/certify/certified-library.js';
import { areInOrder } from '../../src/gadgets/ports.js';
import { mirrorsOf } from '../../src/search/mirror.js';
import { wantedBy } from '../../src/search/plan.js';
import { searchGadgets } from '../../src/search/search.js';
import { compile } from '../../src/pipeline/compile.js';
import { selfTest } from '../../src/pipeline/selftest.js';
import { InputError, LimitError } from '../../src/support/errors.js';
import { builtIn, mutant } from '../support/gadgets.js';
import { expectSoundPlacement } from '../support/placement.js';

test('a whole family for distance 7 makes a reduction, with wires to match', async () => {
  const { status, gadgets, cutShort } = await searchGadgets({ distance: 7, patience: 0 });
  expect([status, cutShort]).toEqual(['found', false]);
  const result = await selfTest({ gadgets, runs: 8 });
  expect(result.passed).toBe(true);
  expect(Math.min(result.satisfiable, result.unsatisfiable)).toBeGreaterThan(0);

  const library = await certifyLibrary({ gadgets });
  const instance = await compile(
    {
      variables: 5,
      clauses: [
        [1, 2, 3],
        [-1, -2],
        [4, 5],
      ],
    },
    { gadgets },
  );
  expect([instance.distance, library.wire]).toEqual([7, 7]);
  expectSoundPlacement(instance, library);

  const empty = { variables: 0, clauses: [] };
  const lacking = gadgets.filter(({ kind }) => kind !== 'link' && kind !== 'bend');
  await expect(compile(empty, { gadgets: lacking })).rejects.toThrow(/at distance 7 still needs .*: link, bend$/);
  await expect(compile(empty, { gadgets: [gadgets[0], builtIn('polyomino/bend')] })).rejects.toThrow(
    'variable has distance 7 and bend has distance 4',
  );
  await expect(compile(empty, { gadgets, distance: 6 })).rejects.toThrow('gadgets are for 7, not 6');
});

test('any table is found, with its ports in the order of their names', async () => {
  const { gadgets } = await searchGadgets({
    table: [
      ['a', 'c'],
      ['b', 'c', 'd'],
    ],
    distance: 6,
    patience: 0,
  });
  const { shape, faults } = (await certifyLibrary({ gadgets })).gadgets[0];
  expect([faults, shape.states.map(({ covers }) => covers)]).toEqual([
    [],
    [
      [0, 2],
      [1, 2, 3],
    ],
  ]);
  expect(areInOrder(shape.ports)).toBe(true);
  expect(areInOrder([0, 2, 1, 3].map((port) => shape.ports[port]))).toBe(false);
});

test('a crossover is found, with a port on each side', async () => {
  const { gadgets } = await searchGadgets({ kind: 'crossover', distance: 6, patience: 0 });
  expect(await certifyGadgets({ gadgets })).toMatchObject([{ kind: 'crossover', certified: true }]);
  expect(gadgets[0].ports.map(({ side }) => side)).toEqual(['right', 'up', 'left', 'down']);
});

test('a table is mirrored only in the ways that keep it, and its sides', () => {
  const mirrors = (target) => mirrorsOf(wantedBy(target)[0]).map((mirror) => mirror.join(''));
  expect(mirrors({ kind: 'crossover' })).toEqual(['2103']);
  expect(mirrors({ table: ['ab', 'bc', 'cd', 'ad'].map((row) => row.split('')) })).toHaveLength(4);
  expect(
    mirrors({
      table: [
        ['a', 'c'],
        ['b', 'c', 'd'],
      ],
    }),
  ).toEqual(['0321']);
  expect(mirrors({ table: [['a'], ['b', 'c'], ['b', 'd']] })).toEqual([]);
});

test('an office shrinks, and keeps the sides of its ports', async () => {
  const from = mutant('integer/link', {
    rooms: [
      [-1, 0, 7, 1],
      [4, 2, 7, 3],
    ],
    corridors: [[5, 1, 6, 2]],
  });
  let jobs = 0;
  const { gadgets } = await searchGadgets({ from, onProgress: () => jobs++, shouldStop: () => jobs > 0 });
  expect(await certifyGadgets({ gadgets })).toMatchObject([{ name: 'link-small', vertices: 8, certified: true }]);
  expect(gadgets[0].ports.map(({ side }) => side)).toEqual(['up', 'down']);
});

test('a gadget that cannot shrink is not found', async () => {
  const result = await searchGadgets({ from: builtIn('polyomino/link'), patience: 0 });
  expect(result).toMatchObject({ status: 'not found', gadgets: [], missing: ['link'], cutShort: false });
});

test.each([
  [{ family: 'rational' }, InputError, 'for the polyomino and integer families'],
  [{ distance: 4.5 }, InputError, 'distance: expected a whole number from 1 up'],
  [{ distance: 51 }, LimitError, 'limit of 50'],
  [{ kind: 'banning' }, InputError, 'kind: expected one of variable'],
  [{ kind: 'bend', table: [['a']] }, InputError, 'kind and table cannot be combined'],
  [{ table: ['a b c d e f'.split(' ')] }, InputError, 'expected 1 to 5 ports, but found 6'],
  [{ from: builtIn('integer/banning') }, InputError, 'it has no ports'],
  [{ from: builtIn('integer/bend'), family: 'polyomino' }, InputError, 'is of the integer family'],
  [{ exhaustive: true }, InputError, 'exhaustive and maxCells must be given together'],
  [{ exhaustive: true, maxCells: 5, family: 'integer' }, InputError, 'polyomino family only'],
  [{ timeLimit: 0 }, InputError, 'timeLimit: expected a positive number'],
])('%j is refused', async (options, kind, words) => {
  const error = await searchGadgets(options).catch((thrown) => thrown);
  expect([error.constructor, error.message]).toEqual([kind, expect.stringContaining(words)]);
});
