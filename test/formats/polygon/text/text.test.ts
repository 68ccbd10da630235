import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partsOf, reading, refusal } from '../../support.js';

const ROOM = '0 0, 7/2 0, 7/2 3, 0 3';
const HOLED = `${ROOM} | 1 1, 1 2, 2 2, 2 1`;
const [OUTER, HOLE] = ['0 0\n3.5 0\n3.5 3\n0 3\n', '1 1\n2 1\n2 2\n1 2\n'];
const eachLine = (text: string, rewrite: (x: string, y: string, row: number) => string) =>
  text
    .trim()
    .split('\n')
    .map((line, row) => `${rewrite(...(line.split(' ') as [string, string]), row)}\n`)
    .join('');
const comma = (number: string) => number.replace('.', ',');

function reads(shape: string, texts: string[]) {
  test.each(texts)('reads %j', async (text) => expect(await reading(text)).toEqual({ shape, warnings: [] }));
}

function refuses(cases: string[][]) {
  test.each(cases)('refuses %j', async (text, message) => expect(await refusal(text)).toContain(message));
}

describe('a table of points', () => {
  reads(ROOM, [
    ...[',', ', ', ';', '\t', '|', '   ', ' ; '].map((separator) => OUTER.replaceAll(' ', separator)),
    ...[';', '\t', ' '].map((separator) => comma(OUTER).replace('.', ',').replaceAll(' ', separator)),
    eachLine(OUTER, (x, y) => `"${comma(x)}","${y}"`),
    eachLine(OUTER, (x, y) => `${Number(x).toExponential(18)} ${Number(y).toExponential(18)} # a corner`),
    eachLine(OUTER, (x, y, row) => `${row + 1},${x},${y},0`),
    eachLine(OUTER, (x, y, row) => `${'ABCD'[row]}\t${x}\t${y}`),
    `sep=;\nPlan 7;\n\nname;Y [m];X [m];\n${eachLine(OUTER, (x, y) => `"a;\nb";${y};${comma(x)};`)};;;\n`,
    `Plan 2 of 2024\nx [m] y [m]\n${OUTER}`,
    `,x,y\n${eachLine(OUTER, (x, y, row) => `${row},${x},${y}`)}`,
    `"x" "y"\n${eachLine(OUTER, (x, y, row) => `"${row}" ${x} ${y}`)}`,
    `% mine\n${OUTER.replace('\n0 3', '\n\n# the last one\n0 3')}`,
    OUTER.replaceAll('\n', '\r\n\r\n'),
    `id,0,1\n${eachLine(OUTER, (x, y, row) => `${row},${x},${y}`)}`,
    `# y x\n${eachLine(OUTER, (x, y) => `${y} ${x}`)}`,
    `   0  1\n${eachLine(OUTER, (x, y, row) => `${row}  ${x}  ${y}`)}`,
    `x,y,note\n${eachLine(OUTER, (x, y) => `${x},${y},door 2 # west`)}`,
    `name;x;y\n${eachLine(OUTER, (x, y) => `hall 1 // a;${x};${y} # a corner`)}`,
  ]);
  reads(HOLED, [
    `${OUTER}\n${HOLE}`,
    `${HOLE}# the outline\n${OUTER}`,
    `${OUTER}NaN NaN\n${HOLE}`,
    `${OUTER}0 0\n${HOLE}`,
    `ring,x,y\n${eachLine(OUTER + HOLE, (x, y, row) => `${row >> 2},${x},${y}`)}`,
    `//walls\n//more\n${OUTER}//an obstacle\n${HOLE}`,
  ]);
  reads('-1200 0, 2469/2 0, 2469/2 1, -1200 1', [
    '−1.200;0\n1.234,5;0\n1 234,5;1\n-1.200;1',
    `"-1,200",0\n"1,234.5",0\n1'234.5,1\n"-1,200",1`,
  ]);
  reads('0 0, 617/500 0, 617/500 1, 0 1', ['0;0\n1,234;0\n1,234;1\n0;1', '0,0\n1.234,0\n1.234,1\n0,1']);

  reads('0 0, 10 0, 10 11, 0 11', [
    '10 11\n0 11\n0 0\n10 0',
    '10\n0 0\n0 0\n0 0\n0 0\n0 0\n10 0\n10 11\n0 11\n0 0\n0 0',
  ]);

  test('skips a total', async () => {
    const text = `name x y\n${eachLine(OUTER, (x, y) => `p ${x} ${y}`)}Total 7 6`;
    expect(await reading(text)).toEqual({ shape: ROOM, warnings: ['skipped line 6, "Total 7 6": it has no point'] });
  });

  test('says which captions it skips', async () => {
    expect(await reading(`outline\n${OUTER}pillar\n${HOLE}`)).toEqual({
      shape: HOLED,
      warnings: ['skipped line 1, "outline", and 1 more: it has no point'],
    });
  });

  refuses([
    ['0;0\n1.234;0\n1.234;1\n0;1', 'line 2: "1.234" may mean two things; write 1234 or 1,234'],
    ['0,0\n"1,234",0\n"1,234",1\n0,1', 'line 2: "1,234" may mean two things; write 1234 or 1.234'],
    ['x,y\n0,0\n3,5,0\n3,5,3\n0,3', 'line 3: expected no number in column 3'],
    [OUTER.replace('3.5 3', '3.5 e'), 'line 3: expected a number for y, but found "e"'],
    [OUTER.replace('3.5 3', '#DIV/0! 3'), 'line 3: expected a number for x, but found "#DIV/0!"'],
    ['x1,y1,x2,y2\n0,0,4,0\n4,0,4,3', 'line 1: x may be column 1, "x1", or column 3, "x2"'],
    ['x,y,hx,hy\n0,0,1,1\n4,0,2,1\n4,3,2,2\n0,3,1,2', '"hx" and the next column look like a ring too'],
    ['x,y,,\n0,0,1,1\n4,0,2,1', 'line 2: expected no number in column 3'],
    [`x y width height\n${eachLine(OUTER, (x, y) => `${x} ${y} 1 1`)}`, 'the lines may be rectangles'],
    [`${OUTER}\n${OUTER.replaceAll(' ', ';').slice(0, 4)}`, 'line 6: "0;0" looks like a point'],
    [`x y\n${OUTER}y x\n${HOLE}`, 'line 6: x and y change places'],
    ['id,x,y\na,0,0\n#2,4,0', 'line 3: this may be a comment or a point'],
    [`${OUTER}${'a\n'.repeat(1001)}`, '1000 lines in a row have no point'],
    ['x,y\n', 'no line has two numbers'],
    [OUTER.replace('0 0', 'O 0'), 'line 1: expected a number for x, but found "O"'],
    ['0,0\n3,0\n"3,3\n0,3', 'line 3: a quotation mark is not closed'],
    [eachLine(OUTER + HOLE, (x, y, row) => `${row >> 2} ${x} ${y}`), '3 columns of numbers; name x and y'],
    ['//a\n0 0\n4 0\n0 3\n//b\n1 1\n2 1\n1 2', 'the edge from (4, 0) to (0, 3) is slanted'],
  ]);
});

describe('nested lists', () => {
  reads(ROOM, [
    '[[0, 0, 9], ["7/2", 0, 9], [3.5, 3, 9], [0, 3, 9]]',
    'room = [\n  (0, 0),  # the door\n  (Fraction(7, 2), 0),\n  (np.float64(3.5), 3), (0, 3),\n]\n',
    'array([[0. , 0. ],\n [3.5, 0. ],\n [3.5, 3. ],\n [0. , 3. ]], dtype=float32)',
    '[[0.  0. ]\n [3.5 0. ]\n [3.5 3. ]\n [0.  3. ]]',
    '{{0, 0}, {7/2, 0}, {7/2, 3}, {0, 3}}',
    '[Vec(0, 0), Vec(3.5, 0), Vec(3.5, 3), Vec(0, 3)]',
    '(0,0) (3.5,0)\n(3.5,3), (0,3)',
    '[{"x": 0, "y": 0}, {"y": 0, "x": 3.5}, {"x": 3.5, "y": 3}, {"x": 0, "y": 3}]',
  ]);
  reads(HOLED, ['Polygon([(0, 0), (3.5, 0), (3.5, 3), (0, 3)], holes=[[(1, 1), (2, 1), (2, 2), (1, 2)], []])']);
  refuses([
    ['[(0, 0), (1, 0]', 'line 1, column 15: expected a number or a list, but found "]"'],
    ['[(0, 0), (1, 0)', 'line 1, column 16: expected "]", but the file ends'],
    ['[(0, 0), (sqrt(4), 0)]', 'column 11: "sqrt" may change the numbers'],
    ['np.fliplr([(0, 0), (1, 0)])', '"np.fliplr" may change the numbers'],
    ['[(0, 0), 1, 0]', 'line 1, column 10: expected a point, but found a number'],
    ['[(0, 0), (None, 0)]', 'line 1, column 11: expected a number or a list, but found "None"'],
    ['[0, 0, 2, 0, 2, 2, 0, 2]', 'line 1, column 1: a point has x and y, but this has 8 numbers'],
    ['[[0, 0], [1, 0], ..., [0, 1]]', 'line 1, column 18: coordinate: expected a number'],
  ]);
});

describe('AGPLIB', () => {
  const [outer, hole] = ['0/1 0/1 7/2 0/1 7/2 3/1 0/1 3/1', '1/1 1/1 1/1 2/1 2/1 2/1 2/1 1/1'];
  reads(ROOM, [`4 ${outer}`, `4\n${outer}\n0\n`, `4\n${OUTER}0\n`, '4 0 0 3.5 0 3.5 3 0 3']);
  reads(HOLED, [`4 ${outer} 1 4 ${hole}`, `4  ${outer}\n\n1\n4  ${hole}\n`, `4\n${OUTER}1\n4\n${HOLE}`]);
  refuses([
    [`5 ${outer}`, 'expected point 5 of 5, but the file ends'],
    [`3 ${outer}`, 'expected the number of holes, but found "0/1"'],
    [`4 ${outer} 2 4 ${hole}`, 'expected the number of points in a ring, but the file ends'],
    [`4 ${outer} 0 4 ${hole}`, 'expected the end of the file after the last ring'],
  ]);
});

describe('Triangle', () => {
  const poly = (points: string, seeds: string[], base = 1) => {
    const count = points.trim().split('\n').length;
    const segments = eachLine(
      points,
      (_, __, row) => `${row + base} ${row + base} ${(row & ~3) + ((row + 1) & 3) + base} 7`,
    );
    const vertices = eachLine(points, (x, y, row) => `${row + base} ${x} ${y} 0.5 1`);
    return `${count} 2 1 1 # vertices\n${vertices}\n${count} 1\n${segments}${seeds.length}\n${seeds.map((seed, row) => `${row} ${seed}\n`).join('')}`;
  };
  reads(ROOM, [
    poly(OUTER, []),
    poly(OUTER, ['9 9'], 0),
    `${poly(OUTER, [])}1\n1 1 1 5 0.1\n`,
    poly(OUTER, []).replace(' 1 1 #', ' #'),
  ]);
  reads(HOLED, [poly(OUTER + HOLE, ['1.5 1.3333333333333333']), poly(HOLE + OUTER, ['1.5 1.5', '1.1 1.9'], 0)]);
  refuses([
    ['0 2 0 1\n4 0\n', 'the vertices are in a separate .node file'],
    [poly(OUTER, []).replace('4 4 1 7', '4 4 5 7'), 'there is no vertex 5'],
    [poly(OUTER, []).replace('4 4 1 7', '4 4 2 7'), 'vertex 1 has 1 edges'],
    [poly(OUTER, []).replace('3 3.5 3', '5 3.5 3'), 'line 4, column 2: expected vertex 3, but found vertex 5'],
    [poly(OUTER + HOLE, ['1.5']), 'expected y, but the line ends'],
    [poly(OUTER + HOLE, ['1 1.5']), 'the hole point (1, 1.5) lies on a segment'],
    [poly(OUTER, ['1 1']), 'every region has a hole point'],
  ]);

  test('floor is what no hole point reaches', () => {
    // Two towers of nested squares stand side by side, and a third on top, in one frame.
    const squares = [
      [0, 0, 17],
      ...[
        [1, 1],
        [9, 1],
        [1, 9],
      ].flatMap(([x, y]) => [0, 1, 2].map((i) => [x + i, y + i, 7 - 2 * i])),
    ];
    const cell = fc.tuple(fc.nat(17), fc.nat(17));
    return fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray(squares, { minLength: 4 }),
        fc.array(cell, { maxLength: 3 }),
        async (drawn, seeds) => {
          const region = ([x, y]: number[]) =>
            drawn
              .filter(([x0, y0, size]) => x >= x0 && x < x0 + size && y >= y0 && y < y0 + size)
              .toSorted((a, b) => a[2] - b[2])[0];
          const isFloor = (at: number[]) =>
            region(at) !== undefined && !seeds.some((seed) => region(seed) === region(at));
          const rows = Array.from({ length: 17 }, (_, row) =>
            Array.from({ length: 17 }, (_, x) => (isFloor([x, 16 - row]) ? '#' : '.')).join(''),
          );
          const points = drawn.map(
            ([x, y, size]) => `${x} ${y}\n${x + size} ${y}\n${x + size} ${y + size}\n${x} ${y + size}\n`,
          );
          const expected = await partsOf(rows.join('\n'), '#');
          fc.pre(expected.length > 0);
          expect(
            await partsOf(
              poly(
                points.join(''),
                seeds.map(([x, y]) => `${x}.5 ${y}.5`),
              ),
            ),
          ).toEqual(expected);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('says that a ring without a hole point is no hole', async () => {
    expect(await reading(poly(OUTER + HOLE, []))).toEqual({
      shape: ROOM,
      warnings: [expect.stringMatching(/^ignored the segments with floor on both sides/)],
    });
  });
});

describe('cells', () => {
  const ELL = '0 0, 3 0, 3 1, 1 1, 1 2, 0 2';
  reads(ELL, [
    'type octile\nheight 2\nwidth 3\nmap\n.TW\nGS.\n',
    'type octile\r\nwidth 3\r\nheight 2\r\nmap\r\n.@O\r\n...',
  ]);
  test.each([
    ['#..\n###', '#'],
    ['\n\n#\r\n###\r\n\r\n', '#'],
    ['.##\n...', '.'],
    ['🟩⬛⬛\n🟩🟩🟩', '🟩'],
    ['100\n111', '1'],
    ['0 1 1\n0 0 0', '0'],
    ['X,.,.\nX,X,X', 'X'],
    ['S#+\n.G.', 'SG.'],
    ['type octile\nheight 2\nwidth 3\nmap\nW..\nWWW\n', 'W'],
  ])('reads %j with the floor %j', async (text, floor) =>
    expect(await reading(text, { floor })).toEqual({ shape: ELL, warnings: [] }),
  );

  test('leading spaces are cells', async () => {
    expect((await reading(' #\n##', { floor: '#' })).shape).toBe('0 0, 2 0, 2 2, 1 2, 1 1, 0 1');
  });

  test('a floor character does not turn other formats into rows', async () => {
    expect((await reading(`# a room\n${OUTER}`, { floor: '#' })).shape).toBe(ROOM);
    expect((await reading('0 0\n1 0\n1 1\n0 1', { floor: '#' })).shape).toBe('0 0, 1 0, 1 1, 0 1');
  });

  refuses([
    ['#..\n###', `rows of text with the characters "#", "."; say which one is floor, as in floor: '#'`],
    ['1,0,0\n1,1,1', 'say which one is floor'],
    ['100\n111', 'say which one is floor'],
    ['type octile\nheight 3\nwidth 3\nmap\n...\n...', 'the map has 2 rows, but its height is 3'],
    ['type octile\nheight 2\nwidth 3\nmap\n...\n..', 'row 2 of the map has 2 cells, but the width is 3'],
    ['type octile\nheight 1\nwidth 3\nmap\n.e.', 'row 1 of the map has the unknown terrain "e"'],
    ['type octile\nheight 1\nwidth 1\nmap\n@', 'there is no floor'],
  ]);
});
