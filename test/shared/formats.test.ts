import { constants } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeOutput } from '../../src/cli/output.js';
import { readInstance } from '../../src/files/read.js';
import { writeCgshop } from '../../src/formats/cgshop.js';
import { writeGeojson } from '../../src/formats/geojson.js';
import { writeGraphml } from '../../src/formats/graphml.js';
import { writeInstance } from '../../src/formats/instance-json.js';
import { parseInstance } from '../../src/formats/parse-instance.js';
import { writeWkt } from '../../src/formats/wkt.js';
import type { Polygon } from '../../src/geometry/polygon.js';
import { textOf } from '../formats/support.js';
import { scratch, shared } from '../support/cli.js';

const rows = readFileSync(join(shared, 'polygons/optima.tsv'), 'utf8').trim().split('\n').slice(1);

/** Far quicker than a deep comparison of millions of numbers. */
function samePolygon(a: Polygon, b: Polygon) {
  const same = (key: 'xs' | 'ys' | 'ringStarts') =>
    a[key].length === b[key].length && a[key].every((v, i) => v === b[key][i]);
  return a.scale === b.scale && same('xs') && same('ys') && same('ringStarts');
}

test.each(rows.map((row) => row.split('\t')))(
  '%s has %s vertices, and survives every format',
  async (file, vertices) => {
    const { polygon } = await readInstance(join(shared, 'polygons', file), { warn: expect.unreachable });
    expect(polygon.xs).toHaveLength(Number(vertices));
    const written = [writeGraphml, writeCgshop, writeGeojson, writeWkt].map((write) => write(polygon));
    for (const pieces of [...written, writeInstance({ polygon })]) {
      expect(samePolygon((await parseInstance(textOf(pieces))).polygon, polygon)).toBe(true);
    }
  },
);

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
  expect(samePolygon(instance.polygon, polygon)).toBe(true);
  expect(rooms.every((steps, i) => steps === instance.floorPlan!.rooms[i])).toBe(true);
});
