import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInGadgets } from '../../../src/certify/built-in.js';
import type { Box } from '../../../src/geometry/polygon.js';
import { layoutOf, sketchOf } from '../../../src/app/playground/gadget-file.js';
import { EMPTY, painted, portAt, withPortToggled } from '../../../src/app/playground/sketch.js';

function cellsOf(boxes: readonly Box[]) {
  const cells: string[] = [];
  for (const [x0, y0, x1, y1] of boxes)
    for (let x = x0; x < x1; x++) for (let y = y0; y < y1; y++) cells.push(`${x} ${y}`);
  return cells.sort();
}

const [start, length] = [fc.integer({ min: -3, max: 4 }), fc.integer({ min: 1, max: 5 })];
const box = fc.tuple(start, start, length, length).map(([x, y, width, height]): Box => [x, y, x + width, y + height]);

test('strokes give the floor that painting cell by cell gives, with no cell twice', () => {
  const stroke = fc.tuple(box, fc.constantFrom('rooms' as const, 'corridors' as const, undefined));
  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 10 }), (strokes) => {
      const sketch = strokes.reduce((drawn, [where, part]) => painted(drawn, where, part), EMPTY);
      const colours = new Map(
        strokes.flatMap(([where, part]) => cellsOf([where]).map((cell) => [cell, part] as const)),
      );
      for (const part of ['rooms', 'corridors'] as const) {
        expect(cellsOf(sketch[part])).toEqual([...colours.keys()].filter((cell) => colours.get(cell) === part).sort());
      }
    }),
  );
});

test('a room is one box, even if it is drawn as a pinwheel', () => {
  const pinwheel: Box[] = [
    [0, 0, 2, 1],
    [2, 0, 3, 2],
    [1, 2, 3, 3],
    [0, 1, 1, 3],
    [1, 1, 2, 2],
  ];
  expect(pinwheel.reduce((drawn, where) => painted(drawn, where, 'rooms'), EMPTY).rooms).toEqual([[0, 0, 3, 3]]);
});

test('a click beside a wall opens a port, which goes with a second click, with its wall, or when floor blocks it', () => {
  const room = painted(EMPTY, [0, 0, 6, 4], 'rooms');
  const port = portAt(room, [2, 4, 4, 6], [3, 5])!;
  expect(port).toEqual({ name: 'a', side: 1, mouth: [2, 4, 4, 4] });
  expect(portAt(room, [2, 8, 4, 10], [3, 9])).toBeUndefined();

  const opened = withPortToggled(room, port);
  expect(portAt(opened, [-2, 0, 0, 2], [-1, 1])).toEqual({ name: 'b', side: 2, mouth: [0, 0, 0, 2] });
  expect(withPortToggled(opened, portAt(opened, [2, 4, 4, 6], [3, 5])!)).toEqual(room);
  expect(painted(opened, [2, 2, 4, 4]).ports).toEqual([]);
  expect(painted(opened, [2, 4, 4, 6], 'corridors').ports).toEqual([]);
  expect(painted(opened, [0, -2, 6, 0], 'rooms').ports).toEqual([port]);
});

test('every built-in gadget with ports comes back from the grid with the coordinates of its file', () => {
  const plain = (rows: readonly unknown[] = []) =>
    rows.map((row) => String(row).replace(/(^|,)0\+?(?=-?\d*τ)/g, '$1')).sort();
  const gadgets = builtInGadgets().filter(({ ports }) => ports?.length);
  expect(new Set(gadgets.map(({ family }) => family)).size).toBe(3);
  for (const file of gadgets) {
    const layout = layoutOf(sketchOf(file));
    const portsOf = ({ ports, rooms }: typeof layout) =>
      ports!.map(({ name, side, at, room = 0 }) => [name, side, at, rooms![room]]);
    expect(plain(layout.rooms), file.name).toEqual(plain(file.rooms));
    expect(plain(layout.corridors), file.name).toEqual(plain(file.corridors));
    expect(plain(portsOf(layout)), file.name).toEqual(plain(portsOf(file)));
  }
});
