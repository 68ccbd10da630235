import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeInstance } from '../../../src/formats/json/instance-writer.js';
import { writeCgshop } from '../../../src/formats/polygon/cgshop.js';
import { writeGeojson } from '../../../src/formats/polygon/geojson.js';
import { writeGraphml } from '../../../src/formats/polygon/graphml.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { writeWkt } from '../../../src/formats/polygon/wkt.js';
import type { Polygon } from '../../../src/geometry/polygon.js';
import { polygonFromRings } from '../../../src/geometry/rings.js';
import { InputError, LimitError } from '../../../src/support/errors.js';
import { smallPolygon, touchingPolygon } from '../../support/polygons.js';
import { fixture, reading, ringsOf, shapeOf, textOf } from '../support.js';

const YARD = [
  [
    [0, 0],
    [12, 0],
    [12, 4],
    [7, 4],
    [7, 9],
    [0, 9],
  ],
  [
    [1, 1],
    [1, '5/2'],
    ['7/2', '5/2'],
    ['7/2', 1],
  ],
];
const SQUARE = [
  [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ],
];
const SQUARE_JSON = JSON.stringify(SQUARE[0]);
const SQUARE_WKT = '((0 0, 2 0, 2 2, 0 2, 0 0))';
const GRAPHML = fixture('yard.graphml');

const read = async (text: string) => ringsOf((await parseInstance(text, { warn: expect.unreachable })).polygon);

describe.each(['json', 'cgshop.json', 'geojson', 'wkt', 'line', 'graphml'])('a .%s file', (ending) => {
  const text = fixture(`yard.${ending}`);

  test.each([
    ['as it is', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with blank lines and trailing space', `\n\n${text.replaceAll('\n', ' \t\n\n')}`],
    ['with no final line end', text.trimEnd()],
    ['with exponents', text.replaceAll('2.5', '25E-1').replaceAll('3.5', '0.35e+01')],
    ['with trailing zeros', text.replaceAll('2.5', '2.500000000000000000000')],
  ])('%s', async (_, variant) => expect(await read(variant)).toEqual(YARD));

  test('has its decimals read exactly', async () => {
    expect((await read(text.replaceAll('2.5', '2.3')))[1][1]).toEqual([1, '23/10']);
    const tooFine = text.replaceAll('2.5', '2.50000000000000000001');
    await expect(parseInstance(tooFine, { round: 'none' })).rejects.toThrow(LimitError);
    expect(ringsOf((await parseInstance(tooFine)).polygon)).toEqual(YARD);
  });
});

test.each([
  `{"outer": ${SQUARE_JSON}, "holes": null, "name": "a", "comment": ["b"], "$schema": "c"}`,
  `{"\\u006futer": [["0", "-0"], ["4\\/2", 0], [" 2 ", 2.0], [0, 2]]}`,
  `{"type": "MultiPolygon", "coordinates": [[${SQUARE_JSON}]]}`,
  `{"type": "GeometryCollection", "geometries": [{"type": "Polygon", "coordinates": [${SQUARE_JSON}]}]}`,
  '{"type": "Polygon", "coordinates": [[[0,0,7.5],[2,0,7.5],[2,2,7.5],[0,2,7.5],[0,0,7.5]]]}',
  `polygon${SQUARE_WKT}`,
  `SRID=4326;MULTIPOLYGON (${SQUARE_WKT});`,
  `GEOMETRYCOLLECTION (POLYGON EMPTY, GEOMETRYCOLLECTION (MULTIPOLYGON (EMPTY, ${SQUARE_WKT})))`,
  'LINEARRING (0 0, 2 0, 2 2, 0 2, 0 0)',
  '{"points_x": [2, 0, 0, 2], "points_y": [2, 0, 2, 0], "region_boundary": [1, 3, 0, 2]}',
  'POLYGON Z ((0 0 1, +2 0 1, 2. 2 -1.5, .0 2 1))',
  '# a square\n4 # points\n0\t0\n0 2\n2 2\n2 0',
])('reads %s', async (text) => expect(await read(text)).toEqual(SQUARE));

test('GraphML may have prefixes, defaults, CDATA and padded numbers', async () => {
  const text = GRAPHML.replace('x" attr.type="double"/>', 'x"><default>0</default></key>')
    .replaceAll('<data key="d1">0.0</data>', '')
    .replaceAll('>12.0<', '>\n <![CDATA[12]]> <')
    .replace(/<(\/?)(?=[a-z])/g, '<$1g:');
  expect(await read(text)).toEqual(YARD);
});

test.each([
  [`{"outer": ${SQUARE_JSON}, "hole": []}`, 'ignored unknown fields: "hole"'],
  [fixture('yard.cgshop.json').replace('"n": 10', '"n": 14'), '"n" is 14, but there are 10 points'],
  [
    fixture('yard.geojson').replace('"features": [', '$&{"type": "Feature", "geometry": {"type": "Point"}},'),
    'ignored 1 of the geometries: they are points or lines',
  ],
  [`MULTIPOINT ((1 1), EMPTY, 2 2)\nPOLYGON ${SQUARE_WKT}`, 'ignored 1 of the geometries: they are points or lines'],
  [
    '{"points_x": [0, 2, 2, 0, 1], "points_y": [0, 0, 2, 2, 1], "region_boundary": [0, 1, 2, 3]}',
    'ignored 1 point inside the region',
  ],
  [
    fixture('inputs/cgshop-2025.json').replace('[]', '[[1, 4]]'),
    'ignored "additional_constraints": they are edges of a triangulation, not walls',
  ],
])('warns %#', async (text, message) => {
  const warnings: string[] = [];
  await parseInstance(text, { name: 'P', warn: (line) => warnings.push(line) });
  expect(warnings).toEqual([`P: ${message}`]);
});

test.each([
  [' \n', 'the file is empty'],
  ['```json\n{}\n```', 'line 1, column 1: remove the Markdown code fence'],
  ['// mine\n{}', 'line 1, column 1: JSON allows no comments'],
  ['{"outer": [], /* soon */ "holes": []}', 'line 1, column 15: JSON allows no comments'],
  [
    'POLYGON ((0\u00a00, 2 0))',
    'line 1, column 11: coordinate: expected a number such as 4, 0.25 or 1/4, but found "0<U+00A0>0"',
  ],
  ['{"outer":\u200b[]}', 'line 1, column 10: expected a JSON value, but found "<U+200B>"'],
  ['p cnf 1 1\n1 0', 'this looks like a DIMACS formula'],
  ['{"guards": []}', 'this is a solution'],
  ['[[0, 0]]', 'the outer ring has fewer than 4 corners'],
  ['{"rings": []}', 'this looks like JSON without the field "outer"'],
  ['{"version": 5, "rings": []}', 'this instance has version 5, but this release reads only up to version 4'],
  ['{"version": 1}', 'the field "outer" is missing'],
  ['{"outer": [\n  [0, 0],\n]}', 'line 3, column 1: JSON allows no comma after the last item'],
  ['{"outer": [[0, 0], [1', 'line 1, column 22: expected "," or "]", but the file ends'],
  ['{"outer": [[0, NaN]]}', 'line 1, column 16: expected a JSON value, but found "NaN"'],
  ['{"outer": [[0, "1/0"]]}', 'line 1, column 16: coordinate: "1/0" divides by zero'],
  ['{"outer": [[0, 0, 0]]}', 'line 1, column 17: too many numbers for a point [x, y]'],
  ['{"outer": [], "outer": []}', 'line 1, column 15: the field "outer" is given twice'],
  ['{"outer": []} {}', 'line 1, column 15: expected the end of the file'],
  [
    `{"outer": ${SQUARE_JSON}, "distance": "far"}`,
    'distance: expected a number such as 4, 0.25 or "1/4", but found "far"',
  ],
  [`{"outer": ${SQUARE_JSON}, "distance": -1}`, 'distance: expected a number from 0 up'],
  ['{"outer_boundary": [{"x": 1}]}', 'line 1, column 21: the field "y" is missing'],
  ['{"type": "MultiPolygon", "coordinates": [[], []]}', 'the GeoJSON holds no polygon'],
  ['{"type": "Topology"}', 'line 1, column 10: "Topology" is no GeoJSON type'],
  ['POLYGON EMPTY', 'line 1, column 14: the polygon is empty'],
  ['LINESTRING (0 0, 1 1)', 'line 1, column 1: expected POLYGON or MULTIPOLYGON, but found "LINESTRING"'],
  ['POLYGON ((0 0, 2 0 2 2, 0 2))', 'line 1, column 16: this point has 4 numbers, but the first one has 2'],
  [`MULTIPOLYGON (${SQUARE_WKT}, ${SQUARE_WKT})`, 'the file holds 2 separate polygons'],
  ['5\n0 0\n2 0\n', 'line 4, column 1: expected point 3 of 5, but the file ends'],
  ['4\n0,5 0\n', 'line 2, column 2: expected a number, but found ","'],
  ['4\n0 0\n2 0\n2 2\n0 2\n4 4\n', 'line 6, column 3: expected the number of points in a ring, alone on its line'],
  ['<kml/>', 'this looks like XML with the root element "kml"; the polygon formats that are read are instance JSON, '],
  ['1 -2 0\n2 3 0\n', 'this looks like a DIMACS formula'],
  ['c a comment\n-1 0\n', 'this looks like a DIMACS formula'],
  ['[main] Reading a.c\np cnf\n1 0', 'this looks like a DIMACS formula'],
  ['  0\nSECTION\n  2\nHEADER', 'this looks like a DXF drawing'],
  ['OFF\n4 1 0\n0 0 0\n1 0 0', 'this looks like a mesh'],
  ['%PDF-1.5\n1 0 obj', 'this looks like a PDF file'],
  ['Dear reader,\nhello.', 'this looks like text that starts with "Dear reader,"'],
  ['{"version": 1, "name": "a", "family": "integer"}', 'this is a gadget'],
  [
    '{"points_x": [0, 1], "points_y": [0], "region_boundary": []}',
    'line 1, column 18: "points_x" and "points_y" differ',
  ],
  ['{"points_x": [0], "points_y": [0], "region_boundary": [1]}', 'line 1, column 56: expected an index from 0 to 0'],
  ['GEOMETRYCOLLECTION (CIRCULARSTRING (0 0))', 'line 1, column 21: this is a CIRCULARSTRING'],
  [GRAPHML.replace('</graphml>', ''), 'line 30, column 0: bad XML: unclosed tag: graphml'],
  [GRAPHML.replace('<edge source="d" target="c"/>', ''), 'the node "c" at (12.0, 4.0) has 1 edges'],
  [GRAPHML.replace('<node id="f">', '<node id="e">'), 'line 17, column 17: the node "e" is given twice'],
  [GRAPHML.replace('</graph>', '<edge source="y" target="z"/>$&'), 'an edge names the node "y", which is not there'],
  [GRAPHML.replace('vertex-coordinate-x', 'x'), 'the node "g" has no data under a key named "vertex-coordinate-x"'],
  [GRAPHML.replace('>12.0<', '>12,0<'), 'the node "b": coordinate: expected a number'],
])('refuses bad input %#', async (text, message) => {
  const error = await parseInstance(text, { name: 'P' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(`P: ${message}`);
});

describe('writers', () => {
  const writeJson = (polygon: Polygon) => writeInstance({ polygon });
  test.each([
    [writeJson, [1, 3, 8, 97]],
    [writeGraphml, [1, 8, 250]],
    [writeGeojson, [1, 8, 250]],
    [writeWkt, [1, 8, 250]],
    [writeCgshop, [1]],
  ])('%o gives the same polygon back', (write, scales) =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(smallPolygon(), touchingPolygon()),
        fc.constantFrom(...scales),
        async (shape, scale) => {
          const polygon = { ...shape, scale };
          const text = textOf(write(polygon));
          // These formats cannot lead a ring on through every touching point, so its corners may come in another order.
          if ([writeGraphml, writeWkt, writeGeojson].includes(write) && shape.ringVertices)
            expect((await reading(text)).shape).toBe(shapeOf(polygon));
          else expect(await read(text)).toEqual(ringsOf(polygon));
        },
      ),
      { numRuns: 50 },
    ),
  );

  const rectangle = (width: string) =>
    polygonFromRings({
      outer: [
        ['-1/8', 0],
        [width, 0],
        [width, 1],
        ['-1/8', 1],
      ],
    });

  test('decimals are exact and as short as they can be', () => {
    expect(textOf(writeWkt(rectangle('5/2')))).toBe('POLYGON ((-0.125 0, 2.5 0, 2.5 1, -0.125 1, -0.125 0))\n');
    expect(JSON.parse(textOf(writeGeojson(rectangle('5/2'))))).toEqual({
      type: 'Polygon',
      coordinates: [
        [
          [-0.125, 0],
          [2.5, 0],
          [2.5, 1],
          [-0.125, 1],
          [-0.125, 0],
        ],
      ],
    });
  });

  test('a coordinate that does not fit is refused before anything is written', () => {
    for (const write of [writeWkt, writeGeojson, writeGraphml]) {
      expect(() => write(rectangle('7/3'))).toThrow('cannot hold the coordinate 7/3 exactly; scale: 24 makes');
    }
    expect(() => writeCgshop(rectangle('2'))).toThrow('cannot hold the coordinate -1/8 exactly; scale: 8 makes');
  });
});
