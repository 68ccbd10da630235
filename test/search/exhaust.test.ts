import { expect, test } from 'vitest';
import { inspectGadget } from '../../src/certify/inspect.js';
import { eachThinPolyomino } from '../../src/search/polyominoes.js';
import { searchGadgets } from '../../src/search/search.js';
import { SIDES } from '../../src/gadgets/gadget.js';
import { InputError } from '../../src/support/errors.js';

/** The same for all images of a shape. */
function nameOf(cells) {
  const images = [0, 1, 2, 3, 4, 5, 6, 7].map((flips) => {
    const moved = cells
      .map(([x, y]) => [flips & 1 ? -x : x, flips & 2 ? -y : y])
      .map((cell) => (flips & 4 ? cell.toReversed() : cell));
    const [x0, y0] = [0, 1].map((axis) => Math.min(...moved.map((cell) => cell[axis])));
    return JSON.stringify(moved.map(([x, y]) => [x - x0, y - y0]).toSorted((a, b) => a[0] - b[0] || a[1] - b[1]));
  });
  return images.toSorted()[0];
}

/** By size, from every way to add a cell to the smaller ones. */
const ALL: string[][] = [[], [nameOf([[0, 0]])]];
for (let size = 2; size <= 8; size++) {
  const grown = ALL[size - 1].flatMap((name) => {
    const cells = JSON.parse(name);
    const beside = cells.flatMap(([x, y]) => [
      [x + 1, y],
      [x - 1, y],
      [x, y + 1],
      [x, y - 1],
    ]);
    return beside.filter((cell) => !name.includes(JSON.stringify(cell))).map((cell) => nameOf([...cells, cell]));
  });
  ALL.push([...new Set(grown)]);
}
const isThin = (name: string) =>
  !JSON.parse(name).some(([x, y]) =>
    [
      [x + 1, y],
      [x, y + 1],
      [x + 1, y + 1],
    ].every((cell) => name.includes(JSON.stringify(cell))),
  );

test('every thin polyomino is listed once, in whichever parts', () => {
  expect(ALL.map((names) => names.length)).toEqual([0, 1, 1, 2, 5, 12, 35, 108, 369]);
  for (let size = 1; size <= 8; size++) {
    const listed: string[] = [];
    for (const part of [0, 1, 2])
      eachThinPolyomino(size, { part, parts: 3 }, (cells) => listed.push(nameOf(cells)) > 0);
    expect(listed.toSorted()).toEqual(ALL[size].filter(isThin).toSorted());
  }
});

test('an exhaustive search tries just the shapes that the certifier accepts, and finds what it does', async () => {
  const valid = [];
  for (const cells of ALL.slice(1, 5)
    .flat()
    .map((name) => JSON.parse(name))) {
    const rooms = cells.map(([x, y]) => [x, y, x + 1, y + 1]);
    const doors = cells.flatMap((cell, room) =>
      SIDES.map((side, index) => ({ side, room, at: cell[1 - (index % 2)] })),
    );
    for (const [index, a] of doors.entries()) {
      for (const b of doors.slice(0, index)) {
        const ports = [
          { ...a, name: 'a' },
          { ...b, name: 'b' },
        ];
        const found = await inspectGadget({ rooms, ports, distance: 5 }).catch((error) => {
          expect(error).toBeInstanceOf(InputError);
        });
        if (found?.faults.every(({ message }) => message.includes('with the help'))) valid.push(found);
      }
    }
  }
  for (const kind of ['2-clause', 'link']) {
    const { gadgets, shapes } = await searchGadgets({ kind, distance: 5, exhaustive: true, maxCells: 4 });
    expect(shapes).toBe(valid.length);
    const isStraight = ({ ports: [a, b] }) => SIDES.indexOf(a.side) === (SIDES.indexOf(b.side) ^ 2);
    const fitting = valid.filter(({ servesAs }) => servesAs.some((use) => use.kind === kind && isStraight(use)));
    expect((await inspectGadget(gadgets[0])).vertices).toBe(Math.min(...fitting.map(({ vertices }) => vertices)));
  }
});

test('"none" is said only of a size that was searched to its end', async () => {
  const options = { kind: 'variable', exhaustive: true };
  expect(await searchGadgets({ ...options, maxCells: 4 })).toMatchObject({
    status: 'none',
    missing: ['variable'],
    exhaustedCells: 4,
  });
  expect(await searchGadgets({ ...options, maxCells: 5 })).toMatchObject({
    status: 'found',
    gadgets: [{ kind: 'variable' }],
  });
  let round = 0;
  const stopped = {
    ...options,
    maxCells: 4,
    onProgress: (progress) => (round = progress.round),
    shouldStop: () => round >= 4,
  };
  expect(await searchGadgets(stopped)).toMatchObject({ status: 'not found', cutShort: true, exhaustedCells: 3 });
});
