import { expect, test } from 'vitest';
import { builtInGadgets } from '../../src/certify/built-in.js';
import { certifyGadgets } from '../../src/certify/certificates.js';
import { inspectGadget } from '../../src/certify/inspect.js';
import { readGadgets } from '../../src/files/gadgets.js';
import { parseGadget } from '../../src/formats/json/gadget.js';
import { writeGadget } from '../../src/formats/json/gadget-writer.js';
import { compile } from '../../src/pipeline/compile.js';
import { root } from '../support/cli.js';
import { builtIn } from '../support/gadgets.js';

const kindsOf = async (draft) => (await inspectGadget(draft)).servesAs.map(({ kind }) => kind);

test('what a shape could serve as depends on the distance, and on the sides of its ports', async () => {
  const rows = ['..b', '###', 'a..'];
  expect(await kindsOf({ rows })).toEqual(['link']);
  expect(await kindsOf({ rows, distance: 5 })).toEqual(['2-clause', 'widening']);
  expect(await kindsOf({ ...builtIn('rational/bend'), kind: undefined })).toEqual(['2-clause', 'bend', 'widening']);
  expect(await kindsOf({ rows: ['..b', '###', '###', 'a..'] })).toEqual([]);
});

test("an office in rows gets a variable's port names, and its file is read back as it was", async () => {
  const rows = ['...#####.', '...#####a', '...#####.', '.c..+.+..', '##########', '........b'];
  const { table, vertices, servesAs } = await inspectGadget({ family: 'integer', rows });
  expect([table, vertices]).toEqual([[['b'], ['a', 'c']], 22]);
  expect(await parseGadget(writeGadget(servesAs[0]))).toEqual(servesAs[0]);
  expect(servesAs).toMatchObject([
    { version: 1, kind: 'variable', ports: [{ side: 'right' }, { name: 't', at: 8 }, { side: 'up' }] },
  ]);
  expect(await certifyGadgets({ gadgets: servesAs })).toMatchObject([{ certified: true }]);
});

test('a crossover is known by its table round the shape, whatever its ports are called', async () => {
  const rows = ['b#...#a', '.#.c.#.', '.#####.', '.#...#.', '.#####.', '...d...'];
  const { servesAs } = await inspectGadget({ rows });
  expect(servesAs).toMatchObject([{ version: 3, kind: 'crossover' }]);
  expect(servesAs[0].ports.map(({ name }) => name).join('')).toBe('acbd');
  expect(await certifyGadgets({ gadgets: servesAs })).toMatchObject([{ certified: true }]);
});

test('only a file that the first release could not read is written as version 2', async () => {
  const files = [{}, { distance: 4 }, { distance: 5 }, { kind: 'custom' }].map((fields) =>
    JSON.parse(writeGadget({ ...builtIn('polyomino/bend'), version: 2, ...fields })),
  );
  expect(files.map(({ version, distance }) => [version, distance])).toEqual([
    [1, undefined],
    [1, undefined],
    [2, 5],
    [2, undefined],
  ]);
});

test('the version 2 gadgets open whole, and are certified', async () => {
  const read = (name: string) => readGadgets(`${root}/test/formats/fixtures/gadgets-version-2/${name}.gadget.json`);
  const gadgets = [...(await read('rows')), ...(await read('custom'))];
  expect(gadgets.map(({ distance }) => distance)).toEqual([5, 5]);
  expect(await certifyGadgets({ gadgets })).toMatchObject([
    { kind: 'custom', certified: true, states: [{ covers: ['a', 'c'] }, { covers: ['b', 'c', 'd'] }] },
    { kind: 'variable', certified: true, vertices: 8 },
  ]);
});

test.each([
  [{ rows: ['#a', '##'] }, 'row 1, column 2: the wire of port a must start beside one #, but has 2'],
  [{ rows: ['#*'] }, 'row 1, column 2: expected # for floor'],
  [{ rows: ['...'] }, 'the rows have no floor'],
  [{ rows: ['a#a'] }, 'ports: two have the same name'],
  [{ rows: ['a#'], rooms: [[0, 0, 1, 1]] }, 'a gadget with "rows" has no field "rooms"'],
  [{ rows: ['a#'], distance: 0 }, 'distance: expected a whole number from 1 to 1000'],
  [{ rows: ['a#'], distance: 5, family: 'rational' }, 'a rational gadget has no field "distance"'],
])('%j is refused', (draft, words) => expect(inspectGadget(draft)).rejects.toThrow(words));

test("the paper's gadgets can be chosen by name, in any family", async () => {
  const gadgets = await readGadgets('paper');
  const formula = {
    variables: 3,
    clauses: [
      [1, 2, 3],
      [-1, -2, -3],
      [-1, -2, -3],
    ],
  };
  for (const family of [undefined, 'polyomino']) {
    const { provenance } = await compile(formula, { gadgets, family });
    expect(provenance.family).toBe(family ?? 'integer');
    expect(provenance.shapes.map(({ name }) => name)).toEqual(provenance.shapes.map(({ kind }) => kind));
  }
  const classic = builtInGadgets('classic').map(({ name }) => name);
  expect(
    builtInGadgets()
      .map(({ name }) => name)
      .filter((name) => !classic.includes(name)),
  ).toEqual(['crossover', 'variable-fork-small', 'crossover']);
});
