import { constants } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { compile } from '../../src/pipeline/compile.js';
import { writeOutput } from '../../src/cli/output.js';
import { readInstance } from '../../src/files/read.js';
import { writeCgshop } from '../../src/formats/polygon/cgshop.js';
import { writeGeojson } from '../../src/formats/polygon/geojson.js';
import { writeGraphml } from '../../src/formats/polygon/graphml.js';
import { writeInstance } from '../../src/formats/json/instance-writer.js';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { writeWkt } from '../../src/formats/polygon/wkt.js';
import { generateFormula } from '../../src/formula/generate.js';
import { textOf } from '../formats/support.js';
import { scratch, shared } from '../support/cli.js';

const rows = readFileSync(join(shared, 'polygons/optima.tsv'), 'utf8').trim().split('\n').slice(1);

test.each(rows.map((row) => row.split('\t')))(
  '%s has %s vertices, and survives every format',
  async (file, vertices) => {
    const { polygon } = await readInstance(join(shared, 'polygons', file), { warn: expect.unreachable });
    expect(polygon.xs).toHaveLength(Number(vertices));
    const written = [writeGraphml, writeCgshop, writeGeojson, writeWkt].map((write) => write(polygon));
    for (const pieces of [...written, writeInstance({ polygon })]) {
      expect(isDeepStrictEqual((await parseInstance(textOf(pieces))).polygon, polygon)).toBe(true);
    }
  },
);

// Node's comparison, as vitest's takes minutes for millions of numbers.
test('a compiled instance of millions of vertices comes back unchanged, with its provenance', async () => {
  const { variables, clauses } = generateFormula({ variables: 6000, seed: 2 });
  const { size, ...instance } = await compile({ variables, clauses }, { epsilon: '1/97' });
  expect(size.vertices).toBeGreaterThan(2e6);
  const path = join(scratch(), 'compiled.json');
  await writeOutput(path, writeInstance(instance));
  expect(isDeepStrictEqual(await readInstance(path), instance)).toBe(true);
});

test('ten million vertices, in a file longer than the longest string, come back unchanged', async () => {
  const [side, unit, scale] = [1600, 3 * 2 ** 24 + 1, 2 ** 24];
  const count = 4 + 4 * side * side;
  const [xs, ys, rooms] = [0, 1, 2].map(() => new Float64Array(count));
  const width = (2 * side + 1) * unit;
  xs.set([0, width, width, 0]);
  ys.set([0, 0, width, width]);
  rooms.set([0, 0, width, width]);
  for (let hole = 0; hole < side * side; hole++) {
    const [x, y] = [(2 * Math.floor(hole / side) + 1) * unit, (2 * (hole % side) + 1) * unit];
    xs.set([x, x, x + unit, x + unit], 4 + 4 * hole);
    ys.set([y, y + unit, y + unit, y], 4 + 4 * hole);
    rooms.set([x, y, x + unit, y + unit], 4 + 4 * hole);
  }
  const polygon = { xs, ys, scale, ringStarts: Int32Array.from({ length: count / 4 + 1 }, (_, ring) => 4 * ring) };

  const path = join(scratch(), 'large.json');
  await writeOutput(path, writeInstance({ polygon, floorPlan: { rooms, corridors: new Float64Array() } }));
  expect(statSync(path).size).toBeGreaterThan(constants.MAX_STRING_LENGTH);
  const instance = await readInstance(path);
  expect(isDeepStrictEqual(instance.polygon, polygon)).toBe(true);
  expect(rooms.every((steps, i) => steps === instance.floorPlan!.rooms[i])).toBe(true);
});
