import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { certifyGadgets } from '../../src/certify/certificates.js';
import { certifyLibrary } from '../../src/certify/certified-library.js';
import { certify } from '../../src/certify/certify.js';
import { compile } from '../../src/pipeline/compile.js';
import { GadgetModel } from '../../src/certify/model.js';
import { CheckError, InputError } from '../../src/support/errors.js';
import { familyRules } from '../../src/gadgets/family.js';
import { putOnGrid } from '../../src/gadgets/grid.js';
import { GADGET_FAMILIES, SIDES } from '../../src/gadgets/gadget.js';
import { BROKEN, builtIn, mutant } from '../support/gadgets.js';
import { slowly } from './slow.js';

const faultsOf = async (gadget) => (await certifyGadgets({ gadgets: [gadget] }))[0].faults;

test.each(GADGET_FAMILIES)('every %s gadget is certified', async (family) => {
  const certificates = await certifyGadgets({ family });
  expect(certificates.length).toBeGreaterThan(5);
  expect(certificates.filter(({ certified }) => !certified)).toEqual([]);
});

test('the packings have 2, 1 and 0 corridor guard sets, and the banning subpolygon its two diagonals', async () => {
  const all = [...(await certifyGadgets({ epsilon: '3/10' })), ...(await certifyGadgets())];
  const sets = (name: string) =>
    all.find((each) => each.name === name)!.states.map(({ guards }) => guards.map(String).toSorted());
  expect([9, 10, 11].map((c) => sets(`packing-${c}`).length)).toEqual([2, 1, 0]);
  expect(sets('packing-10')[0]).toEqual(expect.arrayContaining(['0,0', '43/40,2']));
  expect(sets('banning').map(String).toSorted()).toEqual(['0,1,3,2', '0,2,3,1']);
});

test('the outer vertices of f1 and f2 are banned', async () => {
  const library = await certifyLibrary();
  const variable = library.shapes.find(({ name }) => name === 'variable')!;
  await GadgetModel.use(variable, library, (model) => {
    const never = (ports: number, placed: boolean) =>
      [...model.guardSets(model.lenientDuty(ports)).eachSettled()].flatMap(({ vertex, isGuard }) =>
        isGuard === placed ? [] : String(model.points[vertex]),
      );
    expect(never(0, true)).toEqual(expect.arrayContaining(['0,1', '7,1']));
    expect(never(0b101, false)).toEqual(expect.arrayContaining(['1,1', '6,1']));
  });
});

test('port tables and their guard sets agree with brute force on random polyominoes', async () => {
  const port = fc.record({ side: fc.constantFrom(...SIDES), at: fc.nat(4), room: fc.nat(1) });
  const tables = new Set<string>();
  const sizes = fc.tuple(fc.integer({ min: 2, max: 6 }), fc.nat(1), fc.integer({ min: 2, max: 5 }));
  await fc.assert(
    fc.asyncProperty(sizes, fc.array(port, { minLength: 2, maxLength: 3 }), async ([width, stem, height], picks) => {
      const rooms = [
        [0, 0, width, 1],
        [stem, 1, stem + 1, height],
      ];
      const ports = picks.map((pick, i) => {
        const axis = 1 - (SIDES.indexOf(pick.side) % 2);
        const room = rooms[pick.room];
        return { ...pick, name: 'abc'[i], at: room[axis] + (pick.at % (room[axis + 2] - room[axis])) };
      });
      const file = { ...builtIn('polyomino/bend'), rooms, ports };
      let grid;
      try {
        grid = putOnGrid([file], familyRules('polyomino'));
      } catch (error) {
        fc.pre(!(error instanceof InputError));
        throw error;
      }
      const { shape } = await certify(file, grid.outlines[0], grid.measures);
      const { duty, can, polygon, dispersion } = slowly(shape, 1);
      for (let set = 0; set < 1 << ports.length; set++) {
        const covers = [...ports.keys()].filter((i) => set & (1 << i));
        expect(shape.states.some((state) => covers.every((i) => state.covers.includes(i)))).toBe(can(duty(covers), 4));
      }
      for (const state of shape.states) {
        const guards = state.guards.map(([x, y]) =>
          polygon.xs.findIndex((each, v) => each === x && polygon.ys[v] === y),
        );
        expect(dispersion(guards)).toBeGreaterThanOrEqual(4);
        expect(duty([...state.covers]).filter((list) => !list.some((v) => guards.includes(v)))).toEqual([]);
      }
      tables.add(shape.states.map(({ covers }) => covers.join('')).join());
    }),
    { numRuns: 300 },
  );
  expect(tables.size).toBeGreaterThan(4);
});

describe('the certifier catches', () => {
  test.each(Object.entries(BROKEN))('a broken %s, with the guard set that shows it', async (_, gadget) => {
    const [fault] = await faultsOf(gadget);
    expect(fault.message).toMatch(/^it (declares|does not declare) \{/);
    expect(fault.guards?.length).toBeGreaterThan(0);
    await expect(compile({ variables: 0, clauses: [] }, { gadgets: [gadget] })).rejects.toThrow(CheckError);
  });

  test('a broken banning subpolygon or packing', async () => {
    const loose = mutant('integer/banning', {
      rooms: [
        [-1, 0, 5, 1],
        [-1, 2, 5, 3],
      ],
      corridors: [
        [0, 1, 1, 2],
        [3, 1, 4, 2],
      ],
    });
    expect((await faultsOf(loose))[0].message).toMatch('it declares 2 corridor guard sets, but there are more');
    const short = mutant('rational/packing-10', { corridors: builtIn('rational/packing-9').corridors });
    expect((await faultsOf(short))[0].message).toMatch('it declares 1 corridor guard sets, but there are more');
  });

  test('a set of ports that can be covered only because a neighbour looks in', async () => {
    // With guards for f1 and t, nobody within can see the stem, but the neighbour at f2 can.
    const rooms = [
      [0, 0, 4, 1],
      [1, -1, 2, 0],
    ];
    const ports = [
      { name: 'f1', side: 'left', at: 0 },
      { name: 't', side: 'up', at: 3 },
      { name: 'f2', side: 'down', at: 1, room: 1 },
    ];
    const [{ states, faults }] = await certifyGadgets({ gadgets: [mutant('polyomino/variable', { rooms, ports })] });
    expect(states.filter(({ covers }) => covers.includes('f1') && covers.includes('t'))).toEqual([]);
    expect(faults.map(({ message }) => message)).toContainEqual(
      expect.stringMatching('declare {f1, t}.* with the help of neighbours'),
    );
  });

  test('a true table that is not the one of its kind', async () => {
    const gadget = mutant('polyomino/bend', { kind: 'link', name: 'link' });
    expect((await faultsOf(gadget)).map(({ message }) => message)).toEqual(['a link needs the table {a, b}']);
  });

  test('ports that see each other', async () => {
    const messages = (await faultsOf(mutant('integer/link', {}, ['b', 0]))).map(({ message }) => message);
    expect(messages).toContainEqual(expect.stringMatching('can be seen from the wire of another port'));
    expect(messages).toContainEqual(expect.stringMatching('are not independent'));
  });

  test.each([
    ['not office-like', mutant('integer/link', { rooms: [[0, 0, 4, 1]] })],
    ['not thin', mutant('polyomino/link', { rooms: [[0, 0, 3, 2]] })],
    ['closer than 1', mutant('rational/link', { rooms: [['-tau', 0, 4, 1]] })],
    [
      'not the rectangles listed',
      mutant('integer/link', {
        rooms: [
          [-1, 0, 4, 1],
          [4, 0, 5, 1],
        ],
      }),
    ],
  ])('a gadget that is out of its class: %s', async (words, gadget) => {
    expect((await faultsOf(gadget)).map(({ message }) => message)).toContainEqual(expect.stringMatching(words));
  });
});

test.each([
  [{ version: 4 }, 'this gadget has version 4'],
  [{ name: '../x' }, 'name: expected a name of up to 64'],
  [{ rooms: [[0, 0, 3]] }, 'rooms[0]: expected a rectangle'],
  [{ rooms: [[3, 0, 0, 8]] }, 'rooms[0]: expected x0 < x1'],
  [{ rooms: [[0, 0, 3.5, 8]] }, 'rooms[0]: the integer family needs integers'],
  [{ rooms: [[0, 0, 1e9, 8]] }, 'beyond the limit of 10000'],
  [{ corridors: [[-1, 4, 1, 5]] }, 'corridors[0] overlaps rooms[0]'],
  [{ corridors: [] }, 'is not connected'],
  [{ ports: [] }, 'a bend has 2, but found 0'],
  [
    {
      ports: [
        { name: 'a', side: 'up', at: 7 },
        { name: 'b', side: 'left', at: 1 },
      ],
    },
    'port a is not on a wall of rooms[0]',
  ],
  [
    {
      ports: [
        { name: 'a', side: 'down', at: 1 },
        { name: 'b', side: 'left', at: 5 },
      ],
    },
    'the wire of port b runs into',
  ],
  [{ table: [['a'], ['z']] }, 'there is no port "z"'],
  [{ table: undefined }, 'the field "table" is missing'],
  [{ family: 'rational', rooms: [[0, 0, 'τ3', 8]] }, 'expected a sum such as "3+2τ"'],
])('a malformed gadget is refused: %j', async (fields, message) => {
  await expect(faultsOf({ ...builtIn('integer/bend'), ...fields })).rejects.toThrow(message);
});

test.each(['4 + 2*tau', '2τ+4', '3+τ+1+τ', '4.25', '17/4', '5−6τ', '4+4τ/2'])('"%s" is a coordinate', (value) => {
  const file = mutant('rational/link', { rooms: [[-1, 0, value, 1]] });
  const { measures, outlines } = putOnGrid([file], familyRules('rational'));
  expect(outlines[0].rooms[0][2] / measures.scale).toBe(4.25);
});
